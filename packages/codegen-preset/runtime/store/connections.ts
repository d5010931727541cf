import type { ConnectionFilter, Placement } from '../common/entities.ts';
import { nodeOf, pageJoiner } from './join-page.ts';
import { EmbeddedRecord, fieldsOf, rootKey, StoreRecord } from './record.ts';
import { forEachRecord, recordsMentioning } from './scan.ts';
import type { Store } from './store.ts';

/** The code that only a project with a `@connection` ships. */
export const connections = { pageJoiner, add, remove };

/** Calls `edit` for each list of the connections that a filter names, and stores what it gives. */
function editLists(
  store: Store,
  { key, where }: ConnectionFilter,
  parent: StoreRecord | undefined,
  edit: (items: unknown[], holder: StoreRecord, name: string) => unknown[],
): void {
  const prefix = `@${key}`;
  const visit = (record: StoreRecord): void => {
    for (const field of fieldsOf(record)) {
      const isRoot = !(record instanceof EmbeddedRecord) && record.$key.startsWith(rootKey(''));
      const name = isRoot ? record.$key.slice(rootKey('').length) : field;
      if (name !== prefix && !name.startsWith(`${prefix}(`)) continue;
      if (where && !where(JSON.parse(name.slice(prefix.length + 1, -1) || '{}'))) continue;
      const value = record[field];
      const [holder, names] =
        value instanceof StoreRecord
          ? [value, value.edges || value.nodes ? ['edges', 'nodes'] : fieldsOf(value)]
          : [record, [field]];
      for (const list of names) {
        const items = holder[list];
        const edited = Array.isArray(items) ? edit(items, holder, list) : undefined;
        if (!edited || edited.length === (items as unknown[]).length) continue;
        if (store.order.isContested) store.order.claim(record, field);
        store.set(holder, list, edited);
      }
    }
  };
  if (parent && parent !== store.root) visit(parent);
  else for (const record of recordsMentioning(store, prefix)) forEachRecord(record, visit);
}

/** The entity in a row. Where the type of the edges is known, so is that an edge with a key of its own is not the row. */
function entityIn(store: Store, item: unknown, list: string, edgeType: string | undefined): unknown {
  if (!edgeType || list !== 'edges' || !(item instanceof StoreRecord)) return nodeOf(item);
  store.load(item);
  return item.node;
}

/** Adds an entity to the lists that lack it. */
function add(
  store: Store,
  filter: ConnectionFilter,
  parent: StoreRecord | undefined,
  node: StoreRecord,
  { at, edge }: Placement,
  edgeType: string | undefined,
): void {
  editLists(store, filter, parent, (items, holder, name) => {
    if (items.some((item) => entityIn(store, item, name, edgeType) === node)) return items;
    const __typename = (items[0] as StoreRecord | undefined)?.__typename ?? edgeType ?? `${node.__typename}Edge`;
    const item =
      name === 'edges'
        ? Object.assign(new EmbeddedRecord(holder.$key), { __typename, cursor: '', ...edge, node })
        : node;
    return at === 'start' ? [item, ...items] : [...items, item];
  });
}

/** Takes an entity out of the lists. */
function remove(
  store: Store,
  filter: ConnectionFilter,
  parent: StoreRecord | undefined,
  node: StoreRecord,
  edgeType: string | undefined,
): void {
  editLists(store, filter, parent, (items, _holder, name) =>
    items.filter((item) => entityIn(store, item, name, edgeType) !== node),
  );
}
