import { fieldKey } from '../common/keys.ts';

/** The name and the arguments in the key of a field. */
export function splitKey(key: string): [name: string, args: Record<string, unknown>] {
  const at = key.indexOf('(');
  return at < 0 ? [key, {}] : [key.slice(0, at), JSON.parse(key.slice(at + 1, -1) || '{}')];
}

/**
 * The store's name for a field that is named as `updates` and the format `web-1` have it. There the argument
 * `_connection` holds the key of a `@connection`, and `_null` lists the arguments that are null.
 */
export function storedName(key: string): string {
  const [name, { _connection: connection, _null: nulls, ...args }] = splitKey(key);
  for (const argument of nulls ? String(nulls).split(',') : []) args[argument] = null;
  return fieldKey(connection ? `@${connection}` : name, args);
}
