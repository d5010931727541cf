import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { nextCreatedAt } from '../database/columns.ts';
import type { Database } from '../database/database.ts';
import { rowsFor } from '../database/relations.ts';
import { isSequenceCursor } from '../database/sequence-cursors.ts';
import { announce } from '../events/notices.ts';
import { type CommentsService, createTaskCommentsList, mapAddCommentInput } from '../generated/index.ts';
import { requireTask } from '../members/access.ts';
import { sessionOf } from '../sessions/caller.ts';
import { tasks } from '../tasks/tasks-table.ts';
import { check, found, text } from '../validation.ts';
import { comments } from './comments-table.ts';

const fields = z.object({ body: text('A comment').min(1, 'A comment cannot be empty.') });
const taskComments = createTaskCommentsList(comments);

/** The resolvers of `comments.graphql`. */
export const commentsService: CommentsService = {
  Mutation: {
    addComment: {
      validate: (_root, { input }) => void check(fields, input),
      async resolve(_root, { input }, context) {
        const { store, caller } = context;
        const { id: taskId, projectId } = await requireTask(context, input.taskId, 'GUEST');
        await addToCount(store.db, taskId, 1);
        const createdAt = nextCreatedAt(comments.createdAt, eq(comments.taskId, taskId));
        const values = { ...mapAddCommentInput(input, { authorId: sessionOf(caller).user.id }), createdAt };
        const [inserted] = await store.db.insert(comments).values(values).returning();
        const comment = found(inserted, 'comment');
        announce(context, { kind: 'COMMENT_ADDED', projectId, taskId, commentId: comment.id });
        return comment;
      },
    },
    async deleteComment(_root, { id }, context) {
      const { store, caller } = context;
      const { id: commentId, taskId, authorId } = found(await store.comments.byId(id), 'comment');
      const role = authorId === sessionOf(caller).user.id ? 'GUEST' : 'OWNER';
      const { projectId } = await requireTask(context, taskId, role, 'comment');
      await addToCount(store.db, taskId, -1);
      found(await store.comments.delete(id), 'comment');
      announce(context, { kind: 'COMMENT_DELETED', projectId, taskId, commentId });
      return commentId;
    },
  },
  Task: {
    comments: {
      batch(parents, page, { store }) {
        const parentIds = parents.map(({ id }) => id);
        return store.gather(['comments', page], parentIds, (ids) =>
          isSequenceCursor(page.after)
            ? store.comments.pages(ids, {
                ...page,
                parent: comments.taskId,
                orderBy: [comments.sequence],
                descending: true,
              })
            : taskComments.pages(
                store.db,
                ids.map((id) => ({ id })),
                page,
              ),
        );
      },
    },
  },
  Comment: {
    author: {
      batch: (parents, _args, { store }) =>
        rowsFor(
          store.users,
          parents.map(({ authorId }) => authorId),
        ),
    },
    task: {
      batch: (parents, _args, { store }) =>
        rowsFor(
          store.tasks,
          parents.map(({ taskId }) => taskId),
        ),
    },
  },
};

/** This comes before the comment's own change: it locks the task, which cannot then be deleted meanwhile. */
async function addToCount(db: Database, taskId: string, change: number): Promise<void> {
  const [task] = await db
    .update(tasks)
    .set({ commentCount: sql`${tasks.commentCount} + ${change}` })
    .where(eq(tasks.id, taskId))
    .returning({ id: tasks.id });
  found(task, 'task');
}
