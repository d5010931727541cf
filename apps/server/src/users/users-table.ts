import { pgTable, text, uuid } from 'drizzle-orm/pg-core';

/** The people on the team. */
export const users = pgTable('users', {
  id: uuid('id').primaryKey().defaultRandom(),
  name: text('name').notNull(),
});

/** A stored user. */
export type UserRow = typeof users.$inferSelect;
