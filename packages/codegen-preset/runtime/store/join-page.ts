import type { Variables } from '../common/documents.ts';
import { own } from '../common/keys.ts';
import { type ItemAccess, type MergePages, mergeByCursor, mergeByOffset, type Run } from '../common/pages.ts';
import { sameValue } from './equal.ts';
import { EmbeddedRecord, fieldsOf, StoreRecord } from './record.ts';
import type { Store } from './store.ts';

/** A page that has been written to `holder.value`, and the list that it belongs to. */
export interface Page {
  readonly record: StoreRecord;
  readonly field: string;
  readonly key: string;
  readonly args: Variables;
  readonly holder: StoreRecord;
}

/** The entity in an edge, or the item itself in a list without edges. */
export const nodeOf = (item: unknown): unknown => (item instanceof EmbeddedRecord ? (item.node ?? item) : item);

const ACCESS: ItemAccess<unknown> = {
  identity: (item) => (nodeOf(item) instanceof EmbeddedRecord ? ((item as StoreRecord).cursor ?? item) : nodeOf(item)),
  cursor: (item) => (item as StoreRecord | null)?.cursor,
};

/** Joins a page to the list so far. */
export type JoinPage = (store: Store, page: Page, keepsPages: boolean) => void;

/** The way to join pages, with a client's `merge` hooks. */
export function pageJoiner(hooks: Readonly<Record<string, MergePages>> = {}): JoinPage {
  return (store, page, keepsPages) => joinPage(store, page, keepsPages, own(hooks, page.key));
}

function joinPage(
  store: Store,
  { record, field, args, holder }: Page,
  keepsPages: boolean,
  hook: MergePages | undefined,
): void {
  const [list, page] = [record[field], holder.value];
  // A later page adds to whatever is there. Only a first page can be overtaken, or overtake.
  const isFirst = !(args.after || args.before || args.offset);
  if (isFirst && store.order.isContested && !store.order.claim(record, field)) return;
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
