import { type SQL, sql } from 'drizzle-orm';
import { boolean, date, index, integer, type PgColumn, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { listedColumns } from '../database/columns.ts';
import { projects } from '../projects/projects-table.ts';
import { users } from '../users/users-table.ts';

/** What a `WORDS` condition looks in. The index serves it only with this very expression. */
const words = (column: PgColumn): SQL => sql`lower(${column} collate "und-x-icu") gin_trgm_ops`;

/** The tasks of every project. */
export const tasks = pgTable(
  'tasks',
  {
    ...listedColumns,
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
    index('tasks_by_time').on(table.projectId, table.createdAt.desc().nullsFirst(), table.id),
    index('tasks_by_completion').on(table.projectId, table.completed, table.createdAt.desc().nullsFirst(), table.id),
    index('tasks_by_assignee').on(table.projectId, table.assigneeId, table.createdAt.desc().nullsFirst(), table.id),
    index('tasks_by_due_date').on(table.projectId, table.dueDate),
    index('tasks_by_title').using('gin', words(table.title)),
    index('tasks_by_description').using('gin', words(table.description)),
    // For the cursors of release 0.1.0.
    index('tasks_by_project').on(table.projectId, table.sequence, table.id),
  ],
);

/** A stored task. */
export type TaskRow = typeof tasks.$inferSelect;

/** A task to store. */
export type NewTask = typeof tasks.$inferInsert;
