import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { entityColumns } from '../database/columns.ts';

/** The answers to mutations that came with an `Idempotency-Key`. */
export const idempotencyRecords = pgTable(
  'idempotency_records',
  {
    key: text('key').primaryKey(),
    fingerprint: text('fingerprint').notNull(),
    answer: text('answer').notNull(),
    createdAt: entityColumns.createdAt,
  },
  (table) => [index('idempotency_records_by_age').on(table.createdAt)],
);
