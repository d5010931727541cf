import type { TaskEventsDocument, Updater } from '../generated/index.ts';

/** Forgets what an event says has been deleted. Whatever else it brings finds its lists by itself. */
export const taskEvent: Updater<typeof TaskEventsDocument> = (cache, { data }) => {
  const { kind, taskId, commentId } = data.taskEvents;
  if (kind === 'DELETED') cache.evict({ __typename: 'Task', id: taskId });
  else if (kind === 'COMMENT_DELETED') cache.evict({ __typename: 'Comment', id: commentId });
};
