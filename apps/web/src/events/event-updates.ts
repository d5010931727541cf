import { listComment } from '../comments/comment-updates.ts';
import type { EventUpdateFragment, WebCache } from '../generated/index.ts';
import { forgetTask, placeTask } from '../tasks/task-updates.ts';

/** Edits the lists for an event, which may be about this user's own change. The task in it brings its attachments. */
export function applyEvent(cache: WebCache, { kind, taskId, commentId }: EventUpdateFragment): void {
  if (kind === 'CREATED') placeTask(cache, taskId, 'start');
  else if (kind === 'UPDATED') placeTask(cache, taskId, 'end');
  else if (kind === 'DELETED') forgetTask(cache, taskId);
  else if (kind === 'COMMENT_ADDED' && commentId) listComment(cache, taskId, commentId);
  else if (kind === 'COMMENT_DELETED') cache.evict({ __typename: 'Comment', id: commentId });
}
