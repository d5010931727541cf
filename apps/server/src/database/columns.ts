import { bigint, timestamp, uuid } from 'drizzle-orm/pg-core';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The columns that every table of the product's own things has. */
export const entityColumns = {
  id: uuid('id').primaryKey().defaultRandom(),
  // Lists are ordered by this, because two rows can have the same timestamp.
  sequence: bigint('sequence', { mode: 'number' }).generatedAlwaysAsIdentity(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
};

/**
 * Whether a row could have this id. Postgres fails a statement that compares an id with anything else. It reads either
 * case, so an id that goes into an answer or an event is taken from the row, and never from an argument.
 */
export function isId(text: string): boolean {
  return UUID.test(text);
}
