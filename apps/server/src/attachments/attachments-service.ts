import { buffer } from 'node:stream/consumers';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { groupFor, rowsFor } from '../database/relations.ts';
import { announce } from '../events/notices.ts';
import { ApiError, type AttachmentsService, logChange } from '../generated/index.ts';
import { requireTask } from '../members/access.ts';
import { sessionOf } from '../sessions/caller.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { check, found, line } from '../validation.ts';
import { attachmentContents, attachments } from './attachments-table.ts';

const MAX_PER_TASK = 50;

const described = z.object({
  filename: line('A file name', 255),
  mimetype: z
    .string()
    .regex(/^[\w.+-]{1,127}\/[\w.+-]{1,127}$/)
    .catch('application/octet-stream'),
});

/** The resolvers of `attachments.graphql`. */
export const attachmentsService: AttachmentsService = {
  Mutation: {
    async addAttachment(_root, { taskId: givenId, file }, context) {
      const { store, caller } = context;
      const { id: taskId, projectId } = await requireTask(context, givenId, 'EDITOR');
      const upload = await file;
      const { filename, mimetype: contentType } = check(described, upload);
      const bytes = await buffer(upload.createReadStream());
      await requireRoom(store.db, taskId);

      const uploaderId = sessionOf(caller).user.id;
      const attachment = await store.attachments.insert({
        taskId,
        uploaderId,
        filename,
        contentType,
        size: bytes.length,
      });
      await store.db.insert(attachmentContents).values({ attachmentId: attachment.id, bytes });
      announce(context, { kind: 'ATTACHMENT_ADDED', projectId, taskId, attachmentId: attachment.id });
      // For the screens that show this task. It keeps its place in every list, so none of those has to look.
      await logChange(context, { type: 'Task', id: taskId, parents: { project: [] } });
      return attachment;
    },
    async deleteAttachment(_root, { id }, context) {
      const { id: attachmentId, taskId } = found(await context.store.attachments.byId(id), 'attachment');
      const { projectId } = await requireTask(context, taskId, 'EDITOR', 'attachment');
      found(await context.store.attachments.delete(id), 'attachment');
      announce(context, { kind: 'ATTACHMENT_DELETED', projectId, taskId, attachmentId });
      return attachmentId;
    },
  },
  Task: {
    attachments: {
      batch(parents, _args, { store }) {
        const taskIds = parents.map(({ id }) => id);
        return store.gather(['attachments'], taskIds, async (ids) => {
          const rows = await store.db
            .select()
            .from(attachments)
            .where(isAnyOf(attachments.taskId, ids))
            .orderBy(attachments.sequence);
          return groupFor(ids, rows, ({ taskId }) => taskId);
        });
      },
    },
  },
  Attachment: {
    url: ({ id }) => `/attachments/${id}`,
    uploader: {
      batch: (parents, _args, { store }) =>
        rowsFor(
          store.users,
          parents.map(({ uploaderId }) => uploaderId),
        ),
    },
  },
};

/** Locks the task, so that the count stays true and the task stays there. */
async function requireRoom(db: Database, taskId: string): Promise<void> {
  const [task] = await db.select({ id: tasks.id }).from(tasks).where(eq(tasks.id, taskId)).for('no key update');
  found(task, 'task');
  if ((await db.$count(attachments, eq(attachments.taskId, taskId))) >= MAX_PER_TASK) {
    throw new ApiError('CONFLICT', `A task can have at most ${MAX_PER_TASK} attachments.`);
  }
}
