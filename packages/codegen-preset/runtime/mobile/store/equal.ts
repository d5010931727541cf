import { isPlainObject } from '../../common/keys.ts';
import { EmbeddedRecord, fieldsOf } from './record.ts';

/** Deep equality of results and stored values. An instance is equal only to itself, unless it has a `toJSON`, as a `Date` has. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (a instanceof EmbeddedRecord) return b instanceof EmbeddedRecord && sameFields(a, b, fieldsOf(a), fieldsOf(b));
  if (hasJson(a) && hasJson(b)) return a.constructor === b.constructor && equal(a.toJSON(), b.toJSON());
  return isPlainObject(a) && isPlainObject(b) && sameFields(a, b, Reflect.ownKeys(a), Reflect.ownKeys(b));
}

function hasJson(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}

function sameFields(a: object, b: object, ofA: PropertyKey[], ofB: PropertyKey[]): boolean {
  return ofA.length === ofB.length && ofA.every((key) => equal(Reflect.get(a, key), Reflect.get(b, key)));
}

/** Puts the previous result's parts into a new one wherever they are equal, and gives the previous one if all are. */
export function recycle<T extends object>(previous: T, next: T): T {
  const keys = Reflect.ownKeys(next) as (keyof T)[];
  let same = keys.length === Reflect.ownKeys(previous).length;
  for (const key of keys) {
    next[key] = reuse(previous[key], next[key]) as T[keyof T];
    same &&= next[key] === previous[key];
  }
  return same ? previous : next;
}

function reuse(previous: unknown, next: unknown): unknown {
  if (!Array.isArray(previous) || !Array.isArray(next)) return equal(previous, next) ? previous : next;
  const items = next.map((item, i) => reuse(previous[i], item));
  return items.length === previous.length && items.every((item, i) => item === previous[i]) ? previous : items;
}

/** `next`, with every part that is equal to the same part of `previous` replaced by that. It changes `next`. */
export function share(previous: unknown, next: unknown): unknown {
  if (equal(previous, next)) return previous;
  if ((Array.isArray(next) && Array.isArray(previous)) || (isPlainObject(next) && isPlainObject(previous))) {
    for (const key of Object.keys(next))
      Reflect.set(next, key, share(Reflect.get(previous, key), Reflect.get(next, key)));
  }
  return next;
}
