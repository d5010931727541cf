// Whether a row meets a list's conditions, and which of two comes first. `undefined` means that the cache cannot tell.
import type { Variables } from '../common/documents.ts';
import { own } from '../common/keys.ts';
import { Failure } from '../store/failure.ts';
import { StoreRecord } from '../store/record.ts';
import { applies, type Collation, inputIn, type ListRule, type Match } from './rules.ts';

/** On a record with a temporary key: when it was made. The server's key will come after all that there are. */
export const MADE = '~made';

/** On a record: its entity has been deleted. */
export const GONE = '~gone';

/** Gives a row's stored fields. */
export type Row = (field: string) => unknown;

/** Where a row stands in a list's order: its values of the order's fields, and then its `MADE`. */
export type Position = readonly unknown[];

const NUMBER = /^-?\d+(\.\d+)?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT/;

/** By code point, as UTF-8 bytes compare. JavaScript's own order differs beyond the basic plane. */
function compareText(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Null comes after every value. */
function compareValues(a: unknown, b: unknown, collation: Collation | undefined): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof collation === 'object') return collation.indexOf(a as string) - collation.indexOf(b as string);
  if (typeof a !== 'string' && typeof b !== 'string') return Number(a) - Number(b);
  const [x, y] = [String(a), String(b)];
  if (!collation && INSTANT.test(x) && INSTANT.test(y)) return Date.parse(x) - Date.parse(y);
  // Digits that are too many for a number still differ as text.
  return (!collation && NUMBER.test(x) && NUMBER.test(y) && Number(x) - Number(y)) || compareText(x, y);
}

function known(value: unknown): unknown {
  return value instanceof Failure ? undefined : value instanceof StoreRecord ? value.$id : value;
}

function meetsOne({ fields, by }: Match, given: unknown, row: Row, rule: ListRule): boolean | undefined {
  const values = fields.map((field) => known(row(field)));
  if (by === 'WORDS') {
    const text = values
      .map((value) => value ?? '')
      .join(' ')
      .toLowerCase();
    const hasAll = String(given)
      .toLowerCase()
      .split(/\s+/)
      .every((word) => text.includes(word));
    return hasAll || (values.includes(undefined) ? undefined : false);
  }
  const [value] = values;
  if (value === undefined) return undefined;
  if (by === 'PRESENT') return (value !== null) === given;
  if (value === null) return false;
  const compare = (other: unknown): number => compareValues(value, other, own(rule.collations, fields[0] as string));
  if (by === 'AT_LEAST') return compare(given) >= 0;
  if (by === 'AT_MOST') return compare(given) <= 0;
  return [given].flat().some((other) => compare(other) === 0);
}

/** Whether a row meets every condition that these arguments set. */
export function meets(rule: ListRule, args: Variables, row: Row): boolean | undefined {
  let result: true | undefined = true;
  for (const match of rule.matches) {
    const given = inputIn(args, match);
    const isMet = !applies(given) || meetsOne(match, given, row, rule);
    if (isMet === false) return false;
    if (!isMet) result = undefined;
  }
  return result;
}

/** A row's position, unless it lacks a field. */
export function positionOf({ order }: ListRule, row: Row): Position | undefined {
  const values = order.map(({ field }) => known(row(field)));
  return values.includes(undefined) ? undefined : [...values, row(MADE) ?? 0];
}

/** Negative if `a` comes first. */
export function comparePositions({ order, collations }: ListRule, a: Position, b: Position): number {
  for (const [index, { field, descending, isKey }] of order.entries()) {
    const difference =
      (isKey && Number(a[order.length]) - Number(b[order.length])) ||
      compareValues(a[index], b[index], own(collations, field));
    if (difference) return descending ? -difference : difference;
  }
  return 0;
}
