// A server never says why something has left a result, since that could tell what the user may not know. So what has left
// is forgotten: whether it was deleted, closed to them or changed, the cached copy can no longer be trusted.
import type { Session } from '../client/session.ts';
import type { Asked } from '../client/sync.ts';
import type { Data } from '../common/documents.ts';
import { isPlainObject } from '../common/keys.ts';
import { describeObjects } from '../store/describe.ts';
import { fieldsOf, rootFieldOf, type StoreRecord } from '../store/record.ts';
import { recordsMentioning } from '../store/scan.ts';
import { resultIn } from './cached.ts';

/** Where a result has an entity. */
interface Place {
  /** It is under no other entity. */
  isAtRoot: boolean;
  /** The keys of the entities that it is directly under. */
  readonly owners: string[];
  /** Those of them that have it in a list. */
  readonly listers: string[];
}

/** By key, the entities in a query's cached result. */
export type Shown = ReadonlyMap<string, Place>;

/** The store gives the same object until a result changes, so what one answer has left is known when the next comes. */
const known = new WeakMap<Data, Shown>();

/** What a query shows, if the cache has all of it. */
export function shownBy(session: Session, asked: Asked): Shown | undefined {
  const data = resultIn(session, asked);
  if (!data || known.has(data)) return data && known.get(data);
  const described = describeObjects(asked.query.shape, asked.variables, data);
  const shown = new Map<string, Place>();
  function visit(value: unknown, owner: string | undefined, isRow: boolean): void {
    if (Array.isArray(value)) for (const item of value) visit(item, owner, true);
    if (!isPlainObject(value) || !described.has(value)) return;
    const key = described.get(value)?.record || undefined;
    if (key) {
      const place = shown.get(key) ?? { isAtRoot: false, owners: [], listers: [] };
      if (owner) place.owners.push(owner);
      else place.isAtRoot = true;
      if (owner && isRow) place.listers.push(owner);
      shown.set(key, place);
    }
    for (const inner of Object.values(value)) visit(inner, key ?? owner, isRow && !key);
  }
  visit(data, undefined, false);
  known.set(data, shown);
  return shown;
}

/** Whether an entity is there for its own sake: at the root, or as a row of its owner. An assignee is only referred to. */
export function isOwn({ store }: Session, key: string, { isAtRoot, listers }: Place): boolean {
  const record = store.record(key);
  const links = fieldsOf(record).map((field) => record[field]);
  return isAtRoot || listers.some((owner) => links.includes(store.record(owner)));
}

/** Forgets some entities, the root fields that give them, and whatever cannot be without them, unless it `isShown`. */
export function forget(session: Session, keys: readonly string[], isShown: (key: string) => boolean): void {
  const { store, meanings, facts } = session;
  const gone = new Set(keys.map((key) => store.record(key)));
  const needs = (record: StoreRecord): boolean =>
    fieldsOf(record).some(
      (field) =>
        gone.has(record[field] as StoreRecord) &&
        (rootFieldOf(record) !== undefined ||
          !facts.nullableLinks?.[String(record['__typename'])]?.includes(field.split('(')[0] as string)),
    );
  store.transact(() => {
    for (let found = [...gone]; found.length > 0; ) {
      for (const { $key } of store.unparsed.size > 0 ? found : []) recordsMentioning(store, $key);
      found = store.records.values().filter((record) => !gone.has(record) && needs(record) && !isShown(record.$key));
      for (const record of found) gone.add(record);
    }
    for (const record of gone) meanings?.withdraw(record);
    for (const record of gone) for (const field of fieldsOf(record)) store.claim(record, field, undefined);
  });
}
