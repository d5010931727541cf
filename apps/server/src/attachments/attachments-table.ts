import { customType, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { entityColumns } from '../database/columns.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { users } from '../users/users-table.ts';

const bytea = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });

/** The files on every task. */
export const attachments = pgTable(
  'attachments',
  {
    ...entityColumns,
    taskId: uuid('task_id')
      .notNull()
      .references(() => tasks.id, { onDelete: 'cascade' }),
    uploaderId: uuid('uploader_id')
      .notNull()
      .references(() => users.id),
    filename: text('filename').notNull(),
    contentType: text('content_type').notNull(),
    size: integer('size').notNull(),
  },
  (table) => [index('attachments_by_task').on(table.taskId, table.sequence)],
);

/** Their bytes. In the database, they commit with their mutation, reach every instance and are in its backups. */
export const attachmentContents = pgTable('attachment_contents', {
  attachmentId: uuid('attachment_id')
    .primaryKey()
    .references(() => attachments.id, { onDelete: 'cascade' }),
  bytes: bytea('bytes').notNull(),
});

/** A stored attachment, without its bytes. */
export type AttachmentRow = typeof attachments.$inferSelect;
