import { fieldKey, splitKey } from '../common/keys.ts';

/**
 * The store's name for a field that is named as `updates` and the format `web-1` have it. There the argument
 * `_connection` holds the key of a `@connection`, and `_null` lists the arguments that are null.
 */
export function storedName(key: string): string {
  const [name, { _connection: connection, _null: nulls, ...args }] = splitKey(key);
  for (const argument of nulls ? String(nulls).split(',') : []) args[argument] = null;
  return fieldKey(connection ? `@${connection}` : name, args);
}
