import { isPlainObject } from '../common/keys.ts';
import { parseStored } from '../storage/stored-cache.ts';
import { type Cause, Failure, holdsFailure } from './failure.ts';
import { EmbeddedRecord, fieldsOf, StoreRecord } from './record.ts';
import type { RecordSource } from './source.ts';

/** A field with a failure is stored under a name that a version which knows of none takes for no field at all. */
const FAILED = '$!';

/**
 * A record as JSON, or nothing if it is empty. A link to an entity is `{ "$ref": key }`, a scalar that is itself an
 * object is `{ "$json": value }`, a failure is `{ "$error": cause }`, and any other object is an embedded record.
 */
export function encodeRecord(record: StoreRecord): string | undefined {
  return fieldsOf(record).length > 0 ? JSON.stringify({ ...encodeFields(record), $used: record['$used'] }) : undefined;
}

function encodeFields(record: StoreRecord): object {
  return Object.fromEntries(
    fieldsOf(record).map((field) => [holdsFailure(record[field]) ? FAILED + field : field, encode(record[field])]),
  );
}

function encode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(encode);
  if (value instanceof EmbeddedRecord) return encodeFields(value);
  if (value instanceof Failure) return { $error: value.cause };
  return value instanceof StoreRecord ? { $ref: value.$key } : { $json: value };
}

/** Fills in the fields that a record does not have yet. Gives `false` if the text is damaged. */
export function decodeRecord(store: RecordSource, record: StoreRecord, text: string): boolean {
  function fill(target: StoreRecord, fields: Record<string, unknown>): StoreRecord {
    for (const name of Object.keys(fields)) {
      const field = name.startsWith(FAILED) ? name.slice(FAILED.length) : name;
      if (target[field] === undefined) target[field] = decode(fields[name]);
    }
    return target;
  }

  function decode(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(decode);
    if (!isPlainObject(value)) return value;
    if (typeof value['$ref'] === 'string')
      return value['$ref'] === '' ? store.root : store.records.pointer(value['$ref']);
    if (value['$error']) {
      store.hasFailures = true;
      return new Failure(value['$error'] as Cause);
    }
    return '$json' in value ? value['$json'] : fill(new EmbeddedRecord(record.$key), value);
  }

  const fields = parseStored(text);
  return isPlainObject(fields) && fill(record, fields) === record;
}
