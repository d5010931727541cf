import type { Client } from 'urql';
import { createClient } from '../../generated/graphloom/web/index.ts';

/** The web client, with urql's `Client`, of the first mobile client's project. */
export const connect = (url: string): Client => createClient({ url });
