import type { Data } from '../common/documents.ts';
import { parseStored } from '../storage/stored-cache.ts';
import { rootKey } from '../store/record.ts';
import { storedName } from './field-keys.ts';

/** One field of one record, with its value as `encodeRecord` would write it. */
export type StoredField = readonly [record: string, field: string, value: unknown];

/**
 * The fields in a cache of the format `web-1`, which has Graphcache's rows. Each is `<object>.<field>`, with the dots in
 * the object's key escaped, and holds JSON, or a colon and the JSON of a link. An object without a key has its path for one.
 */
export function fieldsInWeb1(rows: Map<string, string>, queryType: string, onDamaged: () => void): StoredField[] {
  const objects = new Map<string, Map<string, { isLink: boolean; value: unknown }>>();
  for (const [row, text] of rows) {
    try {
      const at = row.indexOf('.');
      const key = row.slice(0, at).replace(/%2e/g, '.');
      const field = { isLink: text[0] === ':', value: parseStored(text.replace(/^:/, '')) };
      if (field.value === undefined) onDamaged();
      else objects.set(key, (objects.get(key) ?? new Map()).set(storedName(row.slice(at + 1)), field));
    } catch {
      onDamaged();
    }
  }

  // An edge that an updater has added has a made-up key. A link to an entity may outlive that entity's rows.
  const isEntity = (key: string): boolean =>
    key.startsWith(`${objects.get(key)?.get('__typename')?.value ?? /^\w*/.exec(key)}:`) && !key.includes(':__key ');

  function encode(value: unknown, isLink: boolean, path: readonly string[]): unknown {
    if (Array.isArray(value)) return value.map((item) => encode(item, isLink, path));
    if (!isLink || typeof value !== 'string') return value && typeof value === 'object' ? { $json: value } : value;
    if (value === queryType) return { $ref: '' };
    if (isEntity(value)) return { $ref: value };
    return path.includes(value) ? {} : fieldsOf(value, path);
  }

  function fieldsOf(key: string, path: readonly string[]): Data {
    const fields = [...(objects.get(key) ?? [])];
    return Object.fromEntries(fields.map(([name, { value, isLink }]) => [name, encode(value, isLink, [...path, key])]));
  }

  return [...objects.keys()]
    .filter((key) => key === queryType || isEntity(key))
    .flatMap((key) =>
      Object.entries(fieldsOf(key, [])).map(
        ([name, value]): StoredField => (key === queryType ? [rootKey(name), 'value', value] : [key, name, value]),
      ),
    );
}
