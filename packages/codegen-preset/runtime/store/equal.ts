import { equal } from '../common/equal.ts';
import { Failure } from './failure.ts';
import { addedAt } from './growth.ts';
import { EmbeddedRecord, fieldsOf } from './record.ts';

/** Deep equality of stored values. An entity is equal only to itself. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  if (a instanceof Failure && b instanceof Failure) return equal(a.cause, b.cause);
  if (!(a instanceof EmbeddedRecord && b instanceof EmbeddedRecord)) return equal(a, b);
  const fields = fieldsOf(a);
  return fields.length === fieldsOf(b).length && fields.every((field) => sameValue(a[field], b[field]));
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
  if (addedAt(next, previous)) return next;
  // Rows that have only moved along keep their identity by themselves.
  const shift = previous.length - next.length;
  let items = next;
  for (let i = 0; i < next.length; i++) {
    if (next[i] === previous[i] || (i + shift >= 0 && next[i] === previous[i + shift])) continue;
    const item = reuse(previous[i], next[i]);
    if (item === next[i]) continue;
    if (items === next) items = next.slice();
    items[i] = item;
  }
  return shift === 0 && items.every((item, i) => item === previous[i]) ? previous : items;
}
