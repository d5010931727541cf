import { type Client, createClient } from '../../generated/graphloom/live/index.ts';

export * from '../../generated/graphloom/live/react.ts';

/** The mobile client of a project with subscriptions and a `@connection`, beside every hook. */
export const connect = (url: string): Client => createClient({ url });
