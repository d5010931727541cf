import { type SQL, sql } from 'drizzle-orm';
import { bigint, type PgColumn, timestamp, uuid } from 'drizzle-orm/pg-core';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The columns that every table of the product's own things has. */
export const entityColumns = {
  id: uuid('id').primaryKey().defaultRandom(),
  // The order in which rows were made, which a timestamp cannot always tell.
  sequence: bigint('sequence', { mode: 'number' }).generatedAlwaysAsIdentity(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
};

/** Those of a table whose rows clients sort by their time. They get it in milliseconds, so that is what is stored. */
export const listedColumns = {
  ...entityColumns,
  createdAt: timestamp('created_at', { withTimezone: true, precision: 3 }).notNull().defaultNow(),
};

/**
 * The time for a new row of a list: now, or a millisecond after the newest of its `siblings`. Rows that are made one
 * after the other so keep their order, also within a transaction, where `now()` stands still.
 */
export function nextCreatedAt(createdAt: PgColumn, siblings: SQL): SQL {
  const newest = sql`(select max(${createdAt}) from ${createdAt.table} where ${siblings})`;
  return sql`greatest(date_trunc('milliseconds', now()), ${newest} + interval '1 millisecond')`;
}

/** The condition that a column has one of some values. Unlike `inArray`, it takes one parameter for any number of them. */
export function isAnyOf(column: PgColumn, values: readonly string[]): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}

/**
 * Whether a row could have this id. Postgres fails a statement that compares an id with anything else. It reads either
 * case, so an id that goes into an answer or an event is taken from the row, and never from an argument.
 */
export function isId(text: string): boolean {
  return UUID.test(text);
}
