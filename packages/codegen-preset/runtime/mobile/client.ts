import { createCache } from './cache.ts';
import { Changes } from './changes.ts';
import type { Facts } from './facts.ts';
import { fromCache, fromNetwork, lookUp } from './queries.ts';
import { Session } from './session.ts';
import type { Client, ClientOptions, MutateOptions } from './types.ts';
import { watchQuery } from './watch.ts';

/** A client for a project. */
export function buildClient(facts: Facts, options: ClientOptions): Client {
  const session: Session = new Session(facts, options, (pending, accepted) => changes.show(pending, accepted));
  const cache = createCache(session);
  const changes = new Changes(session, cache);
  const { outbox, ready } = session;

  return {
    cache,
    outbox,
    ready,

    async query(query, ...[variables, settings = {}]) {
      if (!session.isReady) await ready;
      const lookup = lookUp(session, query, variables);
      return fromCache(session, lookup, settings) ?? fromNetwork(session, lookup, settings);
    },

    watch: (query, ...[variables, settings = {}]) => ({
      subscribe: (listener) => ({ unsubscribe: watchQuery(session, query, variables, settings, listener) }),
    }),

    mutate: (mutation, ...[variables, settings = {}]) => changes.mutate(mutation, variables, settings as MutateOptions),

    subscribe: (subscription, ...[variables, settings = {}]) => ({
      subscribe: (listener) => ({ unsubscribe: changes.subscribe(subscription, variables, settings, listener) }),
    }),

    reconnect() {
      void outbox.retry();
      session.network.wake();
      session.tell('online');
    },

    close({ forget = false } = {}) {
      session.watchers.clear();
      outbox.close();
      session.closing.abort();
      return session.disk.close(forget);
    },
  };
}
