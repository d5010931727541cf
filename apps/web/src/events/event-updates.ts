import type { EventUpdateFragment, WebCache } from '../generated/index.ts';

/** Forgets what an event says has been deleted. Whatever else it brings finds its lists by itself. */
export function applyEvent(cache: WebCache, { kind, taskId, commentId }: EventUpdateFragment): void {
  if (kind === 'DELETED') cache.evict({ __typename: 'Task', id: taskId });
  else if (kind === 'COMMENT_DELETED') cache.evict({ __typename: 'Comment', id: commentId });
}
