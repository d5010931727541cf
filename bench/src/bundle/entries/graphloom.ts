import { type Client, createClient } from '../../generated/graphloom/mobile/index.ts';

/** The mobile client of a project that has an `@offline` mutation and no subscription or `@connection`. */
export const connect = (url: string): Client => createClient({ url });
