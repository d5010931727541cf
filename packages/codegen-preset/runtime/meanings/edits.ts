// What an effect does to each field, in the form that conflicts are judged in: a link is its key.
import type { Data, Effect } from '../common/documents.ts';
import { valueAt } from '../common/values.ts';
import { entityKey, StoreRecord } from '../store/record.ts';

/** What has become of one field that a mutation sets. */
export interface Outcome {
  readonly field: string;
  readonly base: unknown;
  readonly mine: unknown;
  /** What the server has now, as far as the user knows. */
  readonly now: unknown;
}

/** The key of an effect's entity. */
export function recordKey({ type, key, fields }: Effect): string | undefined {
  return entityKey(
    type,
    key.map(([field]) => fields[field]),
  );
}

/** A link or a list of them as keys, whether it is from the store, an effect, an answer or the app. */
export function keysIn(link: unknown): unknown {
  if (Array.isArray(link)) return link.map(keysIn);
  if (link instanceof StoreRecord) return link.$id;
  if (link === null || link === undefined) return link;
  if (typeof link !== 'object') return String(link);
  const { __typename, id, ...others } = link as Data;
  return String(id ?? Object.values(others)[0]);
}

/** What an effect makes of a field, if it can tell. */
export function valueIn({ fields, links }: Effect, field: string): unknown {
  return field in links ? keysIn(links[field]) : fields[field];
}

/** Whether only the answer tells a sent field's new value. */
export function isOpaque(effect: Effect, field: string): boolean {
  return valueIn(effect, field) === undefined;
}

/** The fields that the user has set, once an effect has been answered with `data`, or without any has failed. */
export function outcomesOf(effect: Effect, data: Data | undefined): Outcome[] {
  const { kind, at, key, fields, links, sent, unsent } = effect;
  return Object.keys({ ...fields, ...links, ...sent }).flatMap((field) => {
    const [mine, base, answered] = [valueIn(effect, field), effect.base?.[field], valueAt(data, [...at, field])];
    const now = !data ? base : answered === undefined ? mine : field in links ? keysIn(answered) : answered;
    const isOwn = unsent.includes(field) ? kind === 'creates' : !key.some(([name]) => name === field);
    return now !== undefined && isOwn ? { field, base, mine, now } : [];
  });
}
