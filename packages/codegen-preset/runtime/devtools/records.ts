// These only look. The store's own `record(key)` would make a record, or parse a stored one and report its damage.
import { Failure } from '../store/failure.ts';
import { EmbeddedRecord, fieldsOf, rootKey, StoreRecord } from '../store/record.ts';
import { decodeRecord } from '../store/serialize.ts';
import { RecordSource } from '../store/source.ts';

/** Whether a field is the server's data, as opposed to the client's own notes on doubts, extents and cursors. */
export function isData(field: string): boolean {
  return !/^([~^]|@(after|before)$)/.test(field);
}

/** The name and arguments of the root field that a key stands for, if it stands for one. */
export function rootFieldIn(key: string): string | undefined {
  return key.startsWith(rootKey('')) ? key.slice(1) : undefined;
}

/** A key as people know it, such as `Task:7` or `Query.tasks`. */
export function labelOf(store: RecordSource, key: string): string {
  return key === '' || rootFieldIn(key) ? `${store.root['__typename']}${key}` : key;
}

/** The record under a key, or a copy of it if it has only been stored so far. */
export function peek(store: RecordSource, key: string): StoreRecord | undefined {
  const text = store.unparsed.get(key);
  if (text === undefined) return store.records.get(key);
  const copy = new StoreRecord(key);
  decodeRecord(new RecordSource(''), copy, text);
  return copy;
}

/** The keys of the records that optimistic data has made, changed or removed. */
export function optimisticKeys(store: RecordSource): Set<string> {
  const isChanged = ([record, fields]: [StoreRecord, Map<string, unknown>]): boolean =>
    [...fields].some(([field, confirmed]) => isData(field) && confirmed !== record[field]);
  return new Set([...store.undo].filter(isChanged).map(([record]) => record.$key));
}

/** The keys of all records: the optimistic ones, then the root fields, then the other entities. */
export function recordKeys(store: RecordSource): string[] {
  const filled = store.records.values().filter((record) => fieldsOf(record).some(isData));
  const keys = [...filled.map(({ $key }) => $key), ...store.unparsed.keys()];
  const all = new Set([...optimisticKeys(store), ...keys.filter(rootFieldIn), ...keys]);
  return [...all].filter((key) => key !== '' && isData(rootFieldIn(key) ?? ''));
}

/** Those of some records whose key, values and links hold every word of a search, in any case. */
export function search(store: RecordSource, keys: readonly string[], text: string): readonly string[] {
  const words = text.toLowerCase().match(/\S+/g);
  if (!words) return keys;
  const escaped = words.map((word) => JSON.stringify(word).slice(1, -1));
  return keys.filter((key) => {
    const label = labelOf(store, key).toLowerCase();
    // Most stored records can be ruled out without parsing them.
    const stored = store.unparsed.get(key)?.toLowerCase();
    if (stored && words.some((word, at) => !label.includes(word) && !stored.includes(escaped[at] as string)))
      return false;
    const content = `${label} ${textIn(peek(store, key)).toLowerCase()}`;
    return words.every((word) => content.includes(word));
  });
}

function textIn(record: StoreRecord | undefined): string {
  const textOf = (value: unknown): string => {
    if (typeof value !== 'object' || value === null) return String(value);
    if (value instanceof EmbeddedRecord) return textIn(value);
    if (value instanceof StoreRecord) return value.$key;
    if (value instanceof Failure) return value.cause.error.message;
    return Object.values(value).map(textOf).join(' ');
  };
  return record ? textOf(fieldsOf(record).flatMap((field) => (isData(field) ? [record[field]] : []))) : '';
}
