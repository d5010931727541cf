import type { Client } from 'urql';
import { createClient } from '../../generated/graphloom/web-live/index.ts';

export { Provider, useMutation, useQuery, useSubscription } from 'urql';
export { useFragment, useOutbox, usePagination } from '../../generated/graphloom/web-live/index.ts';

/** The web client of a project with subscriptions and a `@connection`, beside its hooks and urql's. */
export const connect = (url: string): Client => createClient({ url });
