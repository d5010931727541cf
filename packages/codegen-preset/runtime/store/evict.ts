import { EmbeddedRecord, fieldsOf, type StoreRecord } from './record.ts';
import { forEachRecord, recordsMentioning } from './scan.ts';
import type { Store } from './store.ts';

/**
 * Empties an entity and takes it out of every list, along with any keyless wrapper around it. A single link to it
 * stays, and reads as missing. Nothing records who links to whom, so this looks at every record.
 */
export function evict(store: Store, entity: StoreRecord): void {
  const holds = (value: unknown): boolean =>
    value === entity || (value instanceof EmbeddedRecord && fieldsOf(value).some((field) => holds(value[field])));

  function without(value: unknown): unknown {
    if (!Array.isArray(value)) return value;
    const items = value.filter((item) => !holds(item)).map(without);
    return items.length === value.length && items.every((item, index) => item === value[index]) ? value : items;
  }

  for (const top of recordsMentioning(store, entity.$key)) {
    forEachRecord(top, (record) => {
      for (const field of fieldsOf(record)) {
        const kept = without(record[field]);
        if (kept !== record[field]) store.claim(record, field, kept);
      }
    });
  }
  for (const field of fieldsOf(entity)) store.claim(entity, field, undefined);
}
