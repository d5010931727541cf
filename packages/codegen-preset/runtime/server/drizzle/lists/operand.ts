import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { asTypeOf } from '../columns.ts';

/** A column, with the way in which clients compare the field that it holds. */
export interface Operand {
  readonly column: PgColumn;
  readonly kind: 'text' | 'enum' | 'timestamp' | 'other';
  /** Turns the column, or a value for it, into what Postgres orders as the clients do. */
  rank(value: SQL | PgColumn): SQL;
  /** The rank of a value that is given as text. */
  rankOf(text: string): SQL;
}

const TEXT = /^(text|citext|(var)?char(\(\d+\))?)$/;
const MILLISECONDS = 3;

/** Casts text to a column's type, without the length or precision that would cut or round it. */
export function castFor(column: PgColumn, text: SQL): SQL {
  const type = column.getSQLType();
  if ('enum' in column || !type.includes('(')) return asTypeOf(column, text);
  return TEXT.test(type) ? text : sql`cast(${text} as ${sql.raw(type.replace(/ ?\([\d, ]+\)/, ''))})`;
}

/** A parameter of the type `text`. */
export const textParameter = (text: string): SQL => sql`cast(${text} as text)`;

/** How to compare a column. `values` are those of the field's enum. Where it can, the rank is the column, as in an index. */
export function operandOf(column: PgColumn, values: readonly string[] | undefined): Operand {
  const isEnum = 'enum' in column;
  const asText = (kind: Operand['kind'], rank: Operand['rank']): Operand => ({
    column,
    kind,
    rank,
    rankOf: (text) => rank(textParameter(text)),
  });
  if (values && !(isEnum && String(column.enumValues) === String(values))) {
    // These are GraphQL names from the schema. As literals, they let an index on the expression serve.
    const names = sql.raw(values.map((value) => `'${value}'`).join(', '));
    return asText('enum', (value) => sql`array_position(array[${names}], ${value}::text)`);
  }
  if (!values && (isEnum || TEXT.test(column.getSQLType()))) {
    return asText('text', (value) => sql`(${value}::text collate "C")`);
  }

  const isTimestamp = column.columnType.startsWith('PgTimestamp');
  const { precision = 6, withTimezone } = column as { precision?: number; withTimezone?: boolean };
  const isFinerThanDate = isTimestamp && column.dataType === 'date' && precision > MILLISECONDS;
  // With a time zone, `date_trunc` depends on the session, and no index could hold it.
  const zone = sql.raw(withTimezone ? " at time zone 'UTC'" : '');
  const rank: Operand['rank'] = (value) =>
    isFinerThanDate ? sql`date_trunc('milliseconds', ${value}${zone})` : sql`${value}`;
  return {
    column,
    kind: isTimestamp ? 'timestamp' : values ? 'enum' : 'other',
    rank,
    rankOf: (text) => rank(castFor(column, textParameter(text))),
  };
}
