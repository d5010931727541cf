import { listComment } from '../comments/comment-updaters.ts';
import type { TaskEventsDocument, Updater } from '../generated/index.ts';
import { forgetTask, placeTask } from '../tasks/task-updaters.ts';

/** Edits the lists for an event. It may arrive twice, or be about a change that this device has made. */
export const taskEvent: Updater<typeof TaskEventsDocument> = (cache, { data }) => {
  const { kind, taskId, commentId, comment } = data.taskEvents;
  if (kind === 'CREATED' || kind === 'UPDATED') placeTask(cache, taskId);
  else if (kind === 'DELETED') forgetTask(cache, taskId);
  else if (kind === 'COMMENT_ADDED' && comment) listComment(cache, taskId, comment.id);
  else if (kind === 'COMMENT_DELETED') cache.evict({ __typename: 'Comment', id: commentId });
};
