import { index, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { users } from '../users/users-table.ts';

/** The tokens that have been given out and not revoked. */
export const sessions = pgTable(
  'sessions',
  {
    /** The token's HMAC. Reading this table gives nobody a token, and writing to it makes none. */
    id: text('id').primaryKey(),
    userId: uuid('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    expiresAt: timestamp('expires_at', { withTimezone: true }).notNull(),
  },
  (table) => [index('sessions_by_expiry').on(table.expiresAt)],
);
