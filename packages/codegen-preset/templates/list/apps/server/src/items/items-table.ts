import { boolean, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';

/** The list. After a change here, `pnpm --dir apps/server migration` writes its migration. */
export const items = pgTable('items', {
  id: uuid('id').primaryKey().defaultRandom(),
  title: text('title').notNull(),
  done: boolean('done').notNull().default(false),
  // Clients sort by it too, and they get milliseconds.
  createdAt: timestamp('created_at', { withTimezone: true, precision: 3 }).notNull().defaultNow(),
});

/** A stored item. */
export type ItemRow = typeof items.$inferSelect;
