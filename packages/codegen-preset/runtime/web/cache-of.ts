import type { Client } from 'urql';
import { sessionOf } from '../client/sessions.ts';
import { type Cache, withCompiler } from './cache.ts';
import { compilerFor } from './compiler.ts';
import type { Facts } from './facts.ts';
import type { WebPlatform } from './platform.ts';

const caches = new WeakMap<Client, Cache>();

/** A client's cache, for use outside an updater. A write to it is final. */
export function cacheOf(client: Client): Cache {
  const { cache, facts, platform } = sessionOf(client);
  if (!caches.has(client))
    caches.set(client, withCompiler(cache, (platform as WebPlatform).compiler, compilerFor(facts as Facts, true)));
  return caches.get(client) as Cache;
}
