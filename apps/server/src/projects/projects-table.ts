import { pgEnum, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { users } from '../users/users-table.ts';

/** Where a project stands. */
export const projectStatus = pgEnum('project_status', ['ACTIVE', 'ON_HOLD', 'COMPLETED']);

/** The team's projects. */
export const projects = pgTable('projects', {
  id: uuid('id').primaryKey().defaultRandom(),
  name: text('name').notNull(),
  description: text('description'),
  status: projectStatus('status').notNull().default('ACTIVE'),
  ownerId: uuid('owner_id')
    .notNull()
    .references(() => users.id),
});

/** A stored project. */
export type ProjectRow = typeof projects.$inferSelect;
