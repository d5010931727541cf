import type { Backend } from '../common/client/backend.ts';
import { fromCache, fromNetwork, lookUp } from '../common/client/queries.ts';
import type { MutateOptions } from '../common/client/results.ts';
import { Session } from '../common/client/session.ts';
import { watchQuery } from '../common/client/watch.ts';
import { systemClock } from '../common/clock.ts';
import { Disk } from '../common/storage/disk.ts';
import { createNetwork } from '../common/transport/network.ts';
import { storeBackend } from '../store/backend.ts';
import { createCache } from '../store/cache.ts';
import { Keeper } from '../store/keeper.ts';
import { Store } from '../store/store.ts';
import { checkUpdate, updaterRunner } from '../store/updaters.ts';
import type { Facts } from './facts.ts';
import type { Client, ClientOptions } from './types.ts';

/** A client for a project. */
export function buildClient(facts: Facts, options: ClientOptions): Client {
  const { clock = systemClock, updaters = {} } = options;
  const disk = new Disk(options);
  const store = new Store(facts.queryType, facts.connections?.pageJoiner(options.merge));
  const keeper = new Keeper(store, disk, clock, 'mobile-1', options.maxCacheSize);
  const cache = createCache(
    store,
    facts,
    (operation, given) => session.prepare(operation, given),
    () => keeper.collect(true),
  );
  const backend = storeBackend(store, keeper, facts, updaterRunner(updaters, cache, facts, disk), ({ hash }) =>
    facts.offline.find((known) => known.hash === hash),
  ) as Backend;
  const session: Session = new Session({ facts, backend, disk, clock, network: createNetwork(facts, options) });

  return {
    cache,
    outbox: session.outbox,
    ready: session.ready,

    async query(query, ...[variables, settings = {}]) {
      if (!session.isReady) await session.ready;
      const lookup = lookUp(session, query, variables);
      return fromCache(session, lookup, settings) ?? fromNetwork(session, lookup, settings);
    },

    watch: (query, ...[variables, settings = {}]) => ({
      subscribe: (listener) => ({
        unsubscribe: watchQuery(session, query, variables, settings, (result) => listener(result)),
      }),
    }),

    async mutate(mutation, ...[variables, settings = {}]) {
      checkUpdate(updaters, settings.update);
      return session.changes.mutate(mutation, variables, settings as MutateOptions);
    },

    subscribe(subscription, ...[variables, settings = {}]) {
      checkUpdate(updaters, settings.update);
      return {
        subscribe: (listener) => ({
          unsubscribe: session.changes.subscribe(subscription, variables, settings, listener),
        }),
      };
    },

    reconnect: () => session.reconnect(),
    close: ({ forget = false } = {}) => session.close(forget),
  };
}
