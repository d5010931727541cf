import type { Variables } from '../../common/documents.ts';
import type { ConnectionFilter, Placement } from '../../common/entities.ts';
import { type ItemAccess, mergeByCursor, mergeByOffset, type Run } from '../../common/pages.ts';
import { sameValue } from './equal.ts';
import { EmbeddedRecord, fieldsOf, rootKey, StoreRecord } from './record.ts';
import { forEachRecord, recordsMentioning } from './scan.ts';
import type { Store } from './store.ts';

/** A page that has been written to `holder.value`, and the list that it belongs to. */
export interface Page {
  readonly record: StoreRecord;
  readonly field: string;
  readonly key: string;
  readonly args: Variables;
  readonly holder: StoreRecord;
}

const nodeOf = (item: unknown): unknown => (item instanceof EmbeddedRecord ? (item.node ?? item) : item);

const ACCESS: ItemAccess<unknown> = {
  identity: (item) => (nodeOf(item) instanceof EmbeddedRecord ? ((item as StoreRecord).cursor ?? item) : nodeOf(item)),
  cursor: (item) => (item as StoreRecord | null)?.cursor,
};

/** Joins a page to the list so far. */
export function joinPage(store: Store, { record, field, key, args, holder }: Page, keepsPages: boolean): void {
  const [list, page] = [record[field], holder.value];
  // A later page adds to whatever is there. Only a first page can be overtaken, or overtake.
  const isFirst = !(args.after || args.before || args.offset);
  if (isFirst && store.order.isContested && !store.order.claim(record, field)) return;
  const hook = Object.hasOwn(store.merge, key) ? store.merge[key] : undefined;
  const byOffset = (existing: unknown, items: unknown[]): unknown[] =>
    (hook ?? mergeByOffset)(Array.isArray(existing) ? existing : [], items, args);
  const update = (target: StoreRecord, name: string, value: unknown): void => {
    if (!sameValue(target[name], value)) store.set(target, name, value);
  };

  if (!(page instanceof StoreRecord)) {
    update(record, field, byOffset(list, page as unknown[]));
    return;
  }
  const isNew = !(list instanceof StoreRecord);
  const target = isNew ? new EmbeddedRecord(record.$key) : list;
  const byCursor = !hook && page.pageInfo instanceof StoreRecord && args.offset === undefined;
  let merged: Run<unknown> | undefined;
  const runOf = (from: StoreRecord, name: string): Run<unknown> => ({
    items: (from[name] as unknown[] | undefined) ?? [],
    pageInfo: from.pageInfo ?? {},
    after: from['@after'],
    before: from['@before'],
  });

  for (const name of fieldsOf(page)) {
    const value = page[name];
    if (byCursor && (name === 'edges' || name === 'nodes') && Array.isArray(value)) {
      const run = mergeByCursor(
        target[name] ? runOf(target, name) : undefined,
        runOf(page, name),
        args,
        ACCESS,
        keepsPages,
      );
      merged ??= run;
      update(target, name, run.items);
    } else if (!byCursor && Array.isArray(value)) update(target, name, byOffset(target[name], value));
    else if (name !== 'pageInfo' || !byCursor) update(target, name, value);
  }
  if (byCursor) {
    const info = (target.pageInfo ?? new EmbeddedRecord(record.$key)) as StoreRecord;
    const values: Record<string, unknown> = { ...(page.pageInfo as object), ...merged?.pageInfo };
    for (const name of fieldsOf(values as StoreRecord)) update(info, name, values[name]);
    update(target, 'pageInfo', info);
    update(target, '@after', merged?.after ?? undefined);
    update(target, '@before', merged?.before ?? undefined);
  }
  if (isNew) store.set(record, field, target);
}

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
      const [holder, names] = value instanceof StoreRecord ? [value, fieldsOf(value)] : [record, [field]];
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

/** Adds an entity to the lists that lack it. */
export function addToConnections(
  store: Store,
  filter: ConnectionFilter,
  parent: StoreRecord | undefined,
  node: StoreRecord,
  { at, edge }: Placement,
): void {
  editLists(store, filter, parent, (items, holder, name) => {
    if (items.some((item) => nodeOf(item) === node)) return items;
    const __typename = (items[0] as StoreRecord | undefined)?.__typename ?? `${node.__typename}Edge`;
    const item =
      name === 'edges'
        ? Object.assign(new EmbeddedRecord(holder.$key), { __typename, cursor: '', ...edge, node })
        : node;
    return at === 'start' ? [item, ...items] : [...items, item];
  });
}

/** Takes an entity out of the lists. */
export function removeFromConnections(
  store: Store,
  filter: ConnectionFilter,
  parent: StoreRecord | undefined,
  node: StoreRecord,
): void {
  editLists(store, filter, parent, (items) => items.filter((item) => nodeOf(item) !== node));
}
