import { pgTable, text, timestamp } from 'drizzle-orm/pg-core';

/** The answers to mutations, so that one that an app sends again after an outage takes effect only once. */
export const idempotencyRecords = pgTable('idempotency_records', {
  key: text('key').primaryKey(),
  fingerprint: text('fingerprint').notNull(),
  answer: text('answer').notNull(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
});
