import { pgEnum, pgTable, text } from 'drizzle-orm/pg-core';
import { entityColumns } from '../database/columns.ts';

/** Where a project stands. */
export const projectStatus = pgEnum('project_status', ['ACTIVE', 'ON_HOLD', 'COMPLETED']);

/** The projects. */
export const projects = pgTable('projects', {
  id: entityColumns.id,
  name: text('name').notNull(),
  description: text('description'),
  status: projectStatus('status').notNull().default('ACTIVE'),
  createdAt: entityColumns.createdAt,
});

/** A stored project. */
export type ProjectRow = typeof projects.$inferSelect;

/** A project to store. */
export type NewProject = typeof projects.$inferInsert;
