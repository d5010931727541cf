import type { Client } from 'urql';
import { guessComment, listComment } from '../comments/comment-updates.ts';
import { applyEvent } from '../events/event-updates.ts';
import { authLink, createClient, indexedDbStorage } from '../generated/index.ts';
import { guessRole } from '../members/member-updates.ts';
import { forgetTask, guessEdit, guessTask, listNewTask, placeTask } from '../tasks/task-updates.ts';

const url = '/graphql';

/** For signing in and out. It stores nothing. */
export const sessionClient: Client = createClient({ url });

/** One user's client. Requests that find the sign-in expired wait for `renew`, and go on if it gives `true`. */
export function createUserClient(user: string, renew: () => Promise<boolean>): Client {
  return createClient({
    url,
    wsUrl: `${location.origin.replace(/^http/, 'ws')}${url}`,
    links: [authLink({ refresh: renew })],
    user,
    storage: indexedDbStorage(),
    optimistic: {
      createTask: ({ input }) => guessTask(input),
      updateTask: ({ id, patch }) => guessEdit(id, patch),
      deleteTask: ({ id }) => id,
      addComment: ({ input }, cache) => guessComment(cache, input, user),
      deleteComment: ({ id }) => id,
      deleteAttachment: ({ id }) => id,
      setMemberRole: ({ projectId, userId, role }, cache) => guessRole(cache, projectId, userId, role),
    },
    updates: {
      Mutation: {
        createTask: ({ createTask }, _args, cache) => listNewTask(cache, createTask.id),
        updateTask: (_result, { id }, cache) => placeTask(cache, id, 'end'),
        deleteTask: (_result, { id }, cache) => forgetTask(cache, id),
        addComment: ({ addComment }, { input }, cache) => listComment(cache, input.taskId, addComment.id),
        deleteComment: (_result, { id }, cache) => cache.evict({ __typename: 'Comment', id }),
        deleteAttachment: (_result, { id }, cache) => cache.evict({ __typename: 'Attachment', id }),
      },
      Subscription: {
        taskEvents: ({ taskEvents }, _args, cache) => applyEvent(cache, taskEvents),
      },
    },
  });
}
