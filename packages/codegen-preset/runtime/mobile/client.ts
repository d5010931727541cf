import { fromNetwork } from '../client/fetch.ts';
import { fromCache, lookUp } from '../client/lookup.ts';
import { mutate } from '../client/mutate.ts';
import type { Platform } from '../client/platform.ts';
import type { MutateOptions } from '../client/results.ts';
import { Session } from '../client/session.ts';
import { sessions } from '../client/sessions.ts';
import { watchQuery } from '../client/watch.ts';
import { createNetwork } from '../common/transport/network.ts';
import { convert } from '../common/values.ts';
import { UserStorage } from '../storage/user-storage.ts';
import type { Cache } from '../store/cache.ts';
import { Store } from '../store/store.ts';
import { checkUpdate, updaterRunner } from '../store/updaters.ts';
import type { Facts } from './facts.ts';
import type { Client, ClientOptions } from './types.ts';

/** A client for a project. */
export function buildClient(facts: Facts, options: ClientOptions): Client {
  const { updaters = {} } = options;
  const storage = new UserStorage(options);
  const platformOn = (_store: Store, cache: Cache): Platform => ({
    runUpdaters: updaterRunner(updaters, cache, facts, storage),
    restore({ hash, variables, update, optimistic }) {
      const operation = facts.offline.find((known) => known.hash === hash);
      return operation && { operation, variables, update, optimistic };
    },
    successorOf: ({ name, optimistic }) => optimistic && facts.offline.find((known) => known.name === name),
    detached({ shape, scalars }, variables, data) {
      const scratch = new Store(facts.queryType, facts.connections?.pageJoiner());
      const view = scratch.view(scratch.write(shape, variables, data), shape, variables, facts.masking);
      // If a codec is why that cannot be read, it throws here.
      return scratch.read(view) ?? convert(facts, scalars, data, 'parse');
    },
  });
  const session = new Session(
    { facts, storage, format: 'mobile-1', network: createNetwork(facts, options), platformOn },
    options,
  );

  const client: Client = {
    cache: session.cache,
    outbox: session.outbox,
    ready: session.ready,

    async query(query, ...[variables, settings = {}]) {
      checkUpdate(updaters, settings.update, query);
      if (!session.isReady) await session.ready;
      const lookup = lookUp(session, query, variables);
      return fromCache(session, lookup, settings) ?? fromNetwork(session, lookup, settings);
    },

    watch(query, ...[variables, settings = {}]) {
      checkUpdate(updaters, settings.update, query);
      return {
        subscribe: (listener) => ({
          unsubscribe: watchQuery(session, query, variables, settings, (result) => listener(result)),
        }),
      };
    },

    async mutate(mutation, ...[variables, settings = {}]) {
      checkUpdate(updaters, settings.update);
      return mutate(session, mutation, variables, settings as MutateOptions);
    },

    subscribe(subscription, ...[variables, settings = {}]) {
      checkUpdate(updaters, settings.update);
      const { subscribe } = facts;
      if (!subscribe) throw new Error('This output has no subscriptions.');
      return {
        subscribe: (listener) => ({
          unsubscribe: subscribe(session, subscription, variables, settings, listener),
        }),
      };
    },

    reconnect: () => session.reconnect(),
    close: ({ forget = false } = {}) => session.close(forget),
  };
  sessions.set(client, session);
  return client;
}
