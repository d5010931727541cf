import { pgTable, text } from 'drizzle-orm/pg-core';
import { entityColumns } from '../database/columns.ts';

/** The accounts. */
export const users = pgTable('users', {
  id: entityColumns.id,
  name: text('name').notNull(),
  /** In lower case. */
  email: text('email').notNull().unique(),
  passwordHash: text('password_hash').notNull(),
  createdAt: entityColumns.createdAt,
});

/** A stored user. */
export type UserRow = typeof users.$inferSelect;
