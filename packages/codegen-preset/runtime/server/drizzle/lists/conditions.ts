import { and, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import { canonicalId } from '../columns.ts';
import type { ListMatch } from './declaration.ts';
import { castFor, type Operand, textParameter } from './operand.ts';

const NOTHING = sql`false`;
const INTEGER = /^(smallint|integer|bigint|(small|big)?serial)$/;

/** The condition that a value of a `@matches` argument stands for. Null does not apply. */
export function conditionOf(by: ListMatch['by'], operands: readonly Operand[], value: unknown): SQL | undefined {
  const [operand] = operands;
  if (value === null || value === undefined || !operand) return undefined;
  switch (by) {
    case 'EQUAL':
      return isAnyOf(operand, [value]);
    case 'ANY_OF':
      return isAnyOf(operand, value as unknown[]);
    case 'AT_LEAST':
    case 'AT_MOST':
      return isWithin(operand, by, value);
    case 'PRESENT':
      return (value ? isNotNull : isNull)(operand.column);
    case 'WORDS':
      return hasWords(operands, String(value));
  }
}

/** A value as text that Postgres reads for a column. One that the column could not hold gives nothing. */
export function textFor({ column, kind }: Operand, value: unknown): string | undefined {
  if (value === null || value === undefined) return undefined;
  const isEncoded = column.columnType === 'PgCustomColumn' || column.dataType === 'json';
  let plain = isEncoded ? column.mapToDriverValue(value) : value;
  // A column without a time zone would ignore the offset. Drizzle keeps such a column in UTC.
  if (kind === 'timestamp' && typeof plain === 'string' && /T.*[+-]\d\d:\d\d$/.test(plain)) plain = new Date(plain);
  const text = plain instanceof Date ? (plain.toJSON() ?? 'invalid') : String(plain);
  return 'enum' in column && !column.enumValues?.includes(text) ? undefined : canonicalId(column, text);
}

function isAnyOf(operand: Operand, values: readonly unknown[]): SQL {
  const { column, kind, rank } = operand;
  const texts = [...new Set(values.flatMap((value) => textFor(operand, value) ?? []))];
  // Equality needs no order, so the column's ordinary index serves it.
  const compared = (value: Parameters<typeof rank>[0]): SQL => (kind === 'timestamp' ? rank(value) : sql`${value}`);
  const [only] = texts;
  if (only === undefined) return NOTHING;
  if (texts.length === 1) return sql`${compared(column)} = ${compared(castFor(column, textParameter(only)))}`;
  // One parameter, since a statement can only have so many.
  const items = sql`select ${compared(castFor(column, sql`item`))} from unnest(${sql.param(texts)}::text[]) as item`;
  return sql`${compared(column)} = any(array(${items}))`;
}

function isWithin(operand: Operand, by: 'AT_LEAST' | 'AT_MOST', value: unknown): SQL {
  const { column, kind, rank, rankOf } = operand;
  const compare = (operator: string, bound: SQL): SQL => sql`${rank(column)} ${sql.raw(operator)} ${bound}`;
  const operator = by === 'AT_LEAST' ? '>=' : '<=';
  const text = textFor(operand, value);
  if (text !== undefined) return compare(operator, rankOf(text));

  // What the column cannot hold may still be a bound: 1.5 for integers, or text that goes on after a NUL.
  if (typeof value === 'number' && INTEGER.test(column.getSQLType()))
    return compare(operator, sql`cast(${String(value)} as numeric)`);
  if (kind !== 'text' && kind !== 'enum') return NOTHING;
  const [start = '', ...rest] = String(value).split('\0');
  return compare(rest.length > 0 && by === 'AT_LEAST' ? '>' : operator, rankOf(start));
}

/** ICU's root locale lowers text as JavaScript does, whatever the database's own locale is. */
function hasWords(operands: readonly Operand[], search: string): SQL | undefined {
  if (search.includes('\0')) return NOTHING;
  const texts = operands.map(({ column }) => sql`lower(${column}::text collate "und-x-icu")`);
  const patterns = [...new Set(search.toLowerCase().match(/\S+/g))].map(
    (word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`,
  );
  return and(...patterns.map((pattern) => or(...texts.map((text) => sql`${text} like ${pattern}`))));
}
