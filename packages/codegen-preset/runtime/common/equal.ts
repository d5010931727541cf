import { isPlainObject } from './keys.ts';

/** Deep equality of results. An instance is equal only to itself, unless it has a `toJSON`, as a `Date` has. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (hasJson(a) && hasJson(b)) return a.constructor === b.constructor && equal(a.toJSON(), b.toJSON());
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length && keys.every((key) => equal(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

function hasJson(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}

/** `next`, with every part that is equal to the same part of `previous` replaced by that. */
export function share(previous: unknown, next: unknown): unknown {
  if (equal(previous, next)) return previous;
  if (Array.isArray(next) && Array.isArray(previous)) return next.map((item, index) => share(previous[index], item));
  if (!isPlainObject(next) || !isPlainObject(previous)) return next;
  return Object.fromEntries(Object.entries(next).map(([key, item]) => [key, share(previous[key], item)]));
}
