import type { Client } from 'urql';
import { authLink, createClient, indexedDbStorage } from '../generated/index.ts';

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
    updates: {
      // For the deletions that release 0.1.0 has queued, which do not say what they do.
      Mutation: {
        deleteTask: (_result, { id }, cache) => cache.evict({ __typename: 'Task', id }),
        deleteComment: (_result, { id }, cache) => cache.evict({ __typename: 'Comment', id }),
      },
    },
  });
}
