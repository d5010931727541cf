import type { Cache } from '../store/cache.ts';
import type { Client } from './types.ts';

/** A client's cache, under the name that the web has for it. */
export function cacheOf(client: Client): Cache {
  return client.cache;
}
