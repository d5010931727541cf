import type { Client } from 'urql';
import { createClient } from '../../generated/graphloom/web-updates/index.ts';

/** The smallest web client that takes `optimistic` and `updates`. */
export const connect = (url: string): Client => createClient({ url });
