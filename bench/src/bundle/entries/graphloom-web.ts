import type { Client } from 'urql';
import { createClient } from '../../generated/graphloom/web/index.ts';

/** The web client, with urql's `Client`, of a project without subscriptions, `@connection` or `fieldUpdates`. */
export const connect = (url: string): Client => createClient({ url });
