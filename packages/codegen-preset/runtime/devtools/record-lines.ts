import { Failure } from '../store/failure.ts';
import { EmbeddedRecord, fieldsOf, StoreRecord } from '../store/record.ts';
import type { RecordSource } from '../store/source.ts';
import { isData, labelOf, peek } from './records.ts';
import { shortened } from './variables-text.ts';

/** A stored value, on one line. A `group` is a list or an object without a key. */
export interface Value {
  readonly kind: 'text' | 'scalar' | 'link' | 'error' | 'group';
  readonly text: string;
  /** The key that a link leads to. */
  readonly key?: string;
}

/** One field of a record, or one item of a list. */
export interface Line extends Value {
  readonly depth: number;
  readonly name: string;
  /** Set if the value is optimistic. It is empty if there is no confirmed one. */
  readonly confirmed?: string | undefined;
}

const MAX_VALUE = 2000;
const MAX_SUMMARY = 160;

/** A record's first `limit` lines, with its lists and embedded objects unfolded. */
export function linesOf(store: RecordSource, key: string, limit: number): Line[] {
  const lines: Line[] = [];

  function add(name: string, value: unknown, depth: number, confirmed?: string): void {
    if (lines.length >= limit) return;
    lines.push({ ...describe(store, value), name, depth, confirmed });
    if (value instanceof EmbeddedRecord) addFields(value, depth + 1);
    if (Array.isArray(value))
      for (const [at, item] of value.slice(0, limit).entries()) add(String(at), item, depth + 1);
  }

  function addFields(record: StoreRecord, depth: number): void {
    const undo = store.undo.get(record) ?? new Map<string, unknown>();
    for (const field of new Set([...fieldsOf(record), ...undo.keys()])) {
      const confirmed = undo.has(field) ? undo.get(field) : record[field];
      // An embedded object's type is on its own line already.
      if (!isData(field) || (depth > 0 && field === '__typename') || (confirmed ?? record[field]) === undefined)
        continue;
      const before = confirmed === undefined ? '' : describe(store, confirmed).text;
      add(field, record[field], depth, confirmed === record[field] ? undefined : before);
    }
  }

  const record = peek(store, key);
  if (record) addFields(record, 0);
  return lines;
}

/** What tells a record from others at a glance: texts that start with a word, and then its other values. */
export function summaryOf(store: RecordSource, key: string): string {
  const record = peek(store, key);
  if (!record) return '';
  const fields = fieldsOf(record).filter((field) => isData(field) && field !== '__typename' && field !== 'id');
  const values = fields.map((field) => ({ field, ...describe(store, record[field]) }));
  const isWordy = ({ kind, text }: Value): boolean => kind === 'text' && /^"[^\d"]/.test(text);
  const parts = [...values.filter(isWordy), ...values.filter((value) => !isWordy(value))];
  const summary = parts.map(({ field, text }) => (field === 'value' ? text : `${field}: ${text}`)).join(', ');
  return shortened(summary, MAX_SUMMARY);
}

function describe(store: RecordSource, value: unknown): Value {
  if (value === undefined) return { kind: 'group', text: 'removed' };
  if (Array.isArray(value)) return { kind: 'group', text: `${value.length} ${value.length === 1 ? 'item' : 'items'}` };
  if (value instanceof EmbeddedRecord) return { kind: 'group', text: String(value['__typename'] ?? 'object') };
  if (value instanceof StoreRecord) {
    const text = labelOf(store, value.$key);
    // The root has no record of its own to go to.
    return value.$key ? { kind: 'link', text, key: value.$key } : { kind: 'group', text };
  }
  if (value instanceof Failure) return { kind: 'error', text: value.cause.error.message };
  return { kind: typeof value === 'string' ? 'text' : 'scalar', text: shortened(JSON.stringify(value), MAX_VALUE) };
}
