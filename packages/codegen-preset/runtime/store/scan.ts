import { EmbeddedRecord, fieldsOf, StoreRecord } from './record.ts';
import type { RecordSource } from './source.ts';

/** Calls `visit` for each record that a stored value links to. */
export function forEachLink(value: unknown, visit: (record: StoreRecord) => void): void {
  if (value instanceof StoreRecord) visit(value);
  else if (Array.isArray(value)) for (const item of value) forEachLink(item, visit);
}

/** Calls `visit` for a record and for each that is embedded in it, and `onEntity` for each entity that they link to. */
export function forEachRecord(
  record: StoreRecord,
  visit: (record: StoreRecord) => void,
  onEntity?: (entity: StoreRecord) => void,
): void {
  visit(record);
  for (const field of fieldsOf(record)) {
    forEachLink(record[field], (linked) =>
      linked instanceof EmbeddedRecord ? forEachRecord(linked, visit, onEntity) : onEntity?.(linked),
    );
  }
}

/** The records that may have some text in them. Of those that are still unparsed, only the ones that do are parsed. */
export function recordsMentioning(store: RecordSource, text: string): StoreRecord[] {
  const stored = JSON.stringify(text).slice(1, -1);
  for (const [key, row] of store.unparsed) if (row.includes(stored) || key.includes(text)) store.record(key);
  return store.records.values();
}
