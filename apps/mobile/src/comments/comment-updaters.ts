import { type AddCommentDocument, type Cache, CommentCountFragmentDoc, type Updater } from '../generated/index.ts';

/** Puts a cached comment at the top of its task's list. */
export function listComment(cache: Cache, taskId: string, id: string): void {
  const parent = { __typename: 'Task', id: taskId };
  cache.addToConnection({ key: 'comments', parent }, { __typename: 'Comment', id }, { at: 'start' });
}

/** Lists a new comment, and counts it until the server's answer brings the real count. */
export const commentAdded: Updater<typeof AddCommentDocument> = (cache, { data, variables, optimistic }) => {
  const { taskId } = variables.input;
  listComment(cache, taskId, data.addComment.id);
  const task = optimistic && cache.readFragment(CommentCountFragmentDoc, { id: taskId });
  if (task) cache.writeFragment(CommentCountFragmentDoc, { ...task, commentCount: task.commentCount + 1 });
};
