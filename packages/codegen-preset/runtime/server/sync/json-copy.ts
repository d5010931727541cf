import { isPlainObject } from '../../common/keys.ts';

const constants = new WeakSet<object>();

/** Marks an object that nothing will change, so that a copy can have the object itself, and is quick to compare. */
export function constant<T extends object>(value: T): T {
  constants.add(value);
  return value;
}

/** A value as it would be sent now. A scalar's object may be a resolver's own, and be changed in place. */
export function jsonCopy(value: unknown): unknown {
  return withConstants(JSON.parse(JSON.stringify(value)), value);
}

function withConstants(json: unknown, value: unknown): unknown {
  if (typeof json !== 'object' || json === null || !(Array.isArray(value) || isPlainObject(value))) return json;
  if (constants.has(value)) return value;
  const copy = json as Record<string, unknown>;
  for (const key of Object.keys(copy)) copy[key] = withConstants(copy[key], Reflect.get(value, key));
  return copy;
}

/** Whether a value is sure to be sent as such a copy is. It runs for each screen, so it allocates nothing. */
export function isSameJson(value: unknown, json: unknown): boolean {
  if (value === json) return true;
  if (typeof json !== 'object' || json === null) return false;
  if (Array.isArray(json)) {
    if (!Array.isArray(value) || value.length !== json.length) return false;
    for (let i = 0; i < json.length; i++) if (!isSameJson(value[i], json[i])) return false;
    return true;
  }
  if (!isPlainObject(value)) return false;
  let more = 0;
  for (const _key in value) more++;
  for (const key in json) {
    if (!isSameJson(value[key], (json as Record<string, unknown>)[key])) return false;
    more--;
  }
  return more === 0;
}
