import type { Client } from 'urql';
import { createClient, indexedDbStorage } from '../generated/index.ts';

/** The app's client. Once people sign in, make one for each with `user`, so that their stored data stays apart. */
export const client: Client = createClient({
  url: '/graphql',
  wsUrl: `${location.origin.replace(/^http/, 'ws')}/graphql`,
  storage: indexedDbStorage('my-product'),
});
