import { fieldsOf, rootKey, type StoreRecord, UNREAD, type View } from './record.ts';
import { forEachLink, forEachRecord } from './scan.ts';
import type { Store } from './store.ts';
import { depend } from './view.ts';

/** Drops the results that no watcher uses. The rest are read again, which shows what they use now. */
export function pruneViews(store: Store): void {
  const holders = new Set<StoreRecord>([...store.scopes.all.values()].map(({ root }) => root));
  const add = (record: StoreRecord): void => void (record.$views && holders.add(record));
  for (const record of store.records.values()) forEachRecord(record, add);
  for (const fields of store.undo.values()) forEachLink([...fields.values()], (record) => forEachRecord(record, add));
  for (const { record } of store.watched.values()) forEachRecord(record, add);

  for (const record of holders) {
    for (let view = record.$views; view; view = view.next) {
      view.stale = UNREAD;
      view.dependents = undefined;
      view.lists &&= undefined;
    }
  }
  for (const [watcher, view] of store.watched) {
    depend(view, watcher);
    store.read(view);
  }

  const scopes = new Set([store.scopes.masked, store.scopes.unmasked]);
  for (const record of holders) {
    let kept: View | undefined;
    for (let view = record.$views, next = view; view; view = next) {
      next = view.next;
      if (view.stale !== false) continue;
      view.next = kept;
      kept = view;
      scopes.add(view.scope);
    }
    record.$views = kept;
  }
  for (const [key, scope] of store.scopes.all) if (!scopes.has(scope)) store.scopes.all.delete(key);
  store.scopes.churn = 0;
  store.listHolders.clear();
}

/**
 * Keeps what is on screen and what a layer has touched, and then what the root fields reach, the most recently used
 * first, until `budget` is spent. Gives the keys of the records that have lost their data.
 */
export function collect(store: Store, budget: number, sizeOf: (key: string) => number): string[] {
  for (const key of store.unparsed.keys()) store.record(key);
  pruneViews(store);

  const kept = new Set<StoreRecord>();
  /** An entity that a kept record links to stays as an empty one, so that the link comes back to life with it. */
  const linked = new Set<StoreRecord>();
  let spent = 0;
  function keep(record: StoreRecord | undefined): void {
    if (!record || kept.has(record)) return;
    kept.add(record);
    spent += sizeOf(record.$key);
    forEachRecord(
      record,
      () => {},
      (entity) => linked.add(entity),
    );
  }

  const records = store.records.values();
  for (const record of records) forEachRecord(record, ({ $views }) => $views && keep(record));
  for (const [record, fields] of store.undo) {
    keep(store.records.get(record.$key));
    forEachLink([...fields.values()], (old) => forEachRecord(old, ({ $key }) => keep(store.records.get($key)), keep));
  }

  const roots = records.filter(({ $key, value }) => $key.startsWith(rootKey('')) && value !== undefined);
  const reached = new Set<StoreRecord>();
  for (const root of [...roots.sort((a, b) => Number(b['$used'] ?? 0) - Number(a['$used'] ?? 0)), ...kept]) {
    const queue = [root];
    for (const record of queue) {
      if (reached.has(record) || (!kept.has(record) && spent + sizeOf(record.$key) > budget)) continue;
      reached.add(record);
      keep(record);
      forEachRecord(
        record,
        () => {},
        (entity) => queue.push(entity),
      );
    }
  }

  const dropped: string[] = [];
  for (const record of records.filter((candidate) => !kept.has(candidate))) {
    const fields = fieldsOf(record);
    if (fields.length > 0) dropped.push(record.$key);
    for (const field of fields) record[field] = undefined;
    if (!linked.has(record)) store.records.delete(record.$key);
  }
  return dropped;
}
