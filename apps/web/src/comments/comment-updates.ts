import type { Guess } from '../api/guess.ts';
import {
  type AddCommentInput,
  CommentCountFragmentDoc,
  CommentPagesFragmentDoc,
  temporaryId,
  type WebCache,
} from '../generated/index.ts';

/** A user's new comment. */
export function guessComment(cache: WebCache, { taskId, body }: AddCommentInput, userId: string): Guess<'addComment'> {
  const task = { __typename: 'Task', id: taskId } as const;
  const { commentCount = 0 } = cache.readFragment(CommentCountFragmentDoc, task) ?? {};
  return {
    __typename: 'Comment',
    id: temporaryId(),
    body,
    createdAt: new Date().toISOString(),
    author: { __typename: 'User', id: userId },
    task: { ...task, commentCount: commentCount + 1 },
  };
}

/** Puts a cached comment at the top of its task's list. */
export function listComment(cache: WebCache, taskId: string, id: string): void {
  const parent = { __typename: 'Task', id: taskId };
  cache.addToConnection({ key: 'comments', parent }, { __typename: 'Comment', id }, { at: 'start' });
}

/** Gives a new task its empty list of comments. */
export function startComments(cache: WebCache, id: string): void {
  const task = { __typename: 'Task', id } as const;
  if (cache.readFragment(CommentPagesFragmentDoc, task)) return;
  const pageInfo = { __typename: 'PageInfo', endCursor: null, hasNextPage: false } as const;
  cache.writeFragment(CommentPagesFragmentDoc, {
    ...task,
    comments: { __typename: 'CommentConnection', edges: [], pageInfo },
  });
}
