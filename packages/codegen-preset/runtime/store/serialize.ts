import { isPlainObject } from '../common/keys.ts';
import { parseStored } from '../common/storage/stored-cache.ts';
import { EmbeddedRecord, fieldsOf, StoreRecord } from './record.ts';
import type { Store } from './store.ts';

/**
 * A record as JSON, or nothing if it is empty. A link to an entity is `{ "$ref": key }`, a scalar that is itself an
 * object is `{ "$json": value }`, and any other object is an embedded record.
 */
export function encodeRecord(record: StoreRecord): string | undefined {
  return fieldsOf(record).length > 0 ? JSON.stringify({ ...encodeFields(record), $used: record.$used }) : undefined;
}

function encodeFields(record: StoreRecord): object {
  return Object.fromEntries(fieldsOf(record).map((field) => [field, encode(record[field])]));
}

function encode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(encode);
  if (value instanceof EmbeddedRecord) return encodeFields(value);
  return value instanceof StoreRecord ? { $ref: value.$key } : { $json: value };
}

/** Fills in the fields that a record does not have yet. Gives `false` if the text is damaged. */
export function decodeRecord(store: Store, record: StoreRecord, text: string): boolean {
  function fill(target: StoreRecord, fields: Record<string, unknown>): StoreRecord {
    for (const field of Object.keys(fields)) if (target[field] === undefined) target[field] = decode(fields[field]);
    return target;
  }

  function decode(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(decode);
    if (!isPlainObject(value)) return value;
    if (typeof value.$ref === 'string') return value.$ref === '' ? store.root : store.records.pointer(value.$ref);
    return '$json' in value ? value.$json : fill(new EmbeddedRecord(record.$key), value);
  }

  const fields = parseStored(text);
  return isPlainObject(fields) && fill(record, fields) === record;
}
