import { type SQL, sql } from 'drizzle-orm';
import { boolean, date, index, integer, type PgColumn, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { entityColumns } from '../database/columns.ts';
import { projects } from '../projects/projects-table.ts';
import { users } from '../users/users-table.ts';

/** What a search looks in. The index serves a query only if both have this very expression. */
export function searchText({ title, description }: Record<'title' | 'description', PgColumn>): SQL {
  return sql`(${title} || ' ' || coalesce(${description}, ''))`;
}

/** The tasks of every project. */
export const tasks = pgTable(
  'tasks',
  {
    ...entityColumns,
    projectId: uuid('project_id')
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    title: text('title').notNull(),
    description: text('description'),
    completed: boolean('completed').notNull().default(false),
    assigneeId: uuid('assignee_id').references(() => users.id),
    dueDate: date('due_date'),
    /** Kept here so that a page counts nothing. */
    commentCount: integer('comment_count').notNull().default(0),
    updatedAt: timestamp('updated_at', { withTimezone: true }).notNull().defaultNow(),
  },
  (table) => [
    index('tasks_by_project').on(table.projectId, table.sequence, table.id),
    index('tasks_by_completion').on(table.projectId, table.completed, table.sequence, table.id),
    index('tasks_by_assignee').on(table.projectId, table.assigneeId, table.sequence, table.id),
    index('tasks_by_due_date').on(table.projectId, table.dueDate),
    index('tasks_by_text').using('gin', sql`${searchText(table)} gin_trgm_ops`),
  ],
);

/** A stored task. */
export type TaskRow = typeof tasks.$inferSelect;

/** A task to store. */
export type NewTask = typeof tasks.$inferInsert;
