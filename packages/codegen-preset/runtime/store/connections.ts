import { countRows, listsOf, sizeOf } from './count.ts';
import type { ConnectionFilter, Placement } from './entities.ts';
import { withRow } from './growth.ts';
import { ADDED, pageJoiner } from './join-page.ts';
import { EmbeddedRecord, fieldsOf, nodeOf, rootFieldOf, StoreRecord } from './record.ts';
import { forEachLink, forEachRecord, recordsMentioning } from './scan.ts';
import type { RecordSource } from './source.ts';

/** The code that only a project with a `@connection` ships. */
export const connections = { pageJoiner, add, remove };

/** The entities of a list. A list that is made by adding to another takes over its set, so no row is looked at twice. */
const members = new WeakMap<readonly unknown[], Set<unknown>>();

/** The fields of a record that hold a list with this key, and the arguments of each as JSON. */
function listsIn(record: StoreRecord, key: string): [field: string, args: string][] {
  const root = rootFieldOf(record);
  return (root === undefined ? fieldsOf(record) : ['value']).flatMap((field) => {
    const name = root ?? field;
    return name === `@${key}` || name.startsWith(`@${key}(`) ? [[field, name.slice(key.length + 2, -1) || '{}']] : [];
  });
}

/** The records that may have a list with this key. Only the first call looks at every record. */
function holdersOf(store: RecordSource, key: string): Set<StoreRecord> {
  const holders = store.listHolders.get(key) ?? new Set();
  if (store.listHolders.has(key)) return holders;
  store.listHolders.set(key, holders);
  const note = (record: StoreRecord): unknown => listsIn(record, key).length > 0 && holders.add(record);
  for (const record of recordsMentioning(store, `@${key}`)) forEachRecord(record, note);
  // What a layer has replaced comes back when that is taken off.
  for (const [record, fields] of store.undo) {
    if ([...fields.keys()].some((field) => field[0] === '@')) holders.add(record);
    forEachLink([...fields.values()], (old) => forEachRecord(old, note));
  }
  return holders;
}

/** Calls `edit` for each list of the connections that a filter names, and stores what it gives. */
function editLists(
  store: RecordSource,
  { key, where }: ConnectionFilter,
  parent: StoreRecord | undefined,
  edit: (items: unknown[], holder: StoreRecord, name: string) => unknown[],
): void {
  for (const record of parent && parent !== store.root ? [parent] : holdersOf(store, key)) {
    for (const [field, args] of listsIn(record, key)) {
      if (where && !where(JSON.parse(args))) continue;
      const value = record[field];
      const holder = value instanceof StoreRecord ? value : record;
      const before = sizeOf(holder);
      for (const name of holder === value ? listsOf(holder) : Array.isArray(value) ? [field] : []) {
        const items = holder[name] as unknown[];
        const edited = edit(items, holder, name);
        if (edited.length === items.length) continue;
        if (store.order.isContested) store.order.claim(record, field);
        store.set(holder, name, edited);
      }
      if (holder === value) countRows(store, holder, sizeOf(holder) - before);
    }
  }
}

/** The entity in a row. Where the type of the edges is known, so is that an edge with a key of its own is not the row. */
function entityIn(store: RecordSource, item: unknown, list: string, edgeType: string | undefined): unknown {
  if (!edgeType || list !== 'edges' || !(item instanceof StoreRecord)) return nodeOf(item);
  store.load(item);
  return item['node'];
}

/** Adds an entity to the lists that lack it. */
function add(
  store: RecordSource,
  filter: ConnectionFilter,
  parent: StoreRecord | undefined,
  node: StoreRecord,
  { at, edge }: Placement,
  edgeType: string | undefined,
): void {
  editLists(store, filter, parent, (items, holder, name) => {
    const listed = members.get(items) ?? new Set(items.map((item) => entityIn(store, item, name, edgeType)));
    if (listed.has(node)) return items;
    const __typename = (items[0] as StoreRecord | undefined)?.['__typename'] ?? edgeType ?? `${node['__typename']}Edge`;
    const item =
      name === 'edges'
        ? Object.assign(new EmbeddedRecord(holder.$key), { __typename, cursor: '', ...edge, node })
        : node;
    const info = holder['pageInfo'] as StoreRecord | undefined;
    if (!(info?.['endCursor'] || info?.['startCursor'])) store.set(holder, ADDED + name, addedTo(holder, name) + 1);
    const longer = withRow(items, item, at ?? 'end');
    members.delete(items);
    members.set(longer, listed.add(node));
    return longer;
  });
}

function addedTo(holder: StoreRecord, name: string): number {
  return Number(holder[ADDED + name] ?? 0);
}

/** The most rows that updaters have put into any one offset list with this key. */
export function mostAdded(store: RecordSource, key: string): number {
  let most = 0;
  editLists(store, { key }, undefined, (items, holder, name) => {
    most = Math.max(most, addedTo(holder, name));
    return items;
  });
  return most;
}

/** Takes an entity out of the lists. */
function remove(
  store: RecordSource,
  filter: ConnectionFilter,
  parent: StoreRecord | undefined,
  node: StoreRecord,
  edgeType: string | undefined,
): void {
  editLists(store, filter, parent, (items, _holder, name) =>
    items.filter((item) => entityIn(store, item, name, edgeType) !== node),
  );
}
