import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { listedColumns } from '../database/columns.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { users } from '../users/users-table.ts';

/** The comments on every task. */
export const comments = pgTable(
  'comments',
  {
    ...listedColumns,
    taskId: uuid('task_id')
      .notNull()
      .references(() => tasks.id, { onDelete: 'cascade' }),
    authorId: uuid('author_id')
      .notNull()
      .references(() => users.id),
    body: text('body').notNull(),
  },
  (table) => [
    index('comments_by_time').on(table.taskId, table.createdAt.desc().nullsFirst(), table.id),
    // For the cursors of release 0.1.0.
    index('comments_by_task').on(table.taskId, table.sequence, table.id),
  ],
);

/** A stored comment. */
export type CommentRow = typeof comments.$inferSelect;

/** A comment to store. */
export type NewComment = typeof comments.$inferInsert;
