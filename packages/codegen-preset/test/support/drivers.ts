import { onTestFinished } from 'vitest';
import { collect, world } from './world.ts';

/**
 * One way to drive every client, so that one suite can hold them all to the same behaviour. Operations go by name.
 * `updaters` go by root field, and get a cache with `update`, `add`, `remove` and `evict`.
 */
const DRIVERS = {
  mobile(generated, { updaters = {}, ...options }) {
    const documentOf = (name) => generated[`${name}Document`];
    const portable = (cache) => ({
      update(name, variables, change) {
        const data = cache.readQuery(documentOf(name), variables);
        if (data) cache.writeQuery(documentOf(name), variables, change(data));
      },
      add: cache.addToConnection,
      remove: cache.removeFromConnection,
      evict: cache.evict,
    });
    const named = Object.entries(updaters).map(([field, update]) => [
      field,
      (cache, { data, variables }) => update(portable(cache), data[field], variables),
    ]);
    const client = generated.createClient({ ...options, updaters: Object.fromEntries(named) });
    const updateFor = (name) => {
      const field = Object.keys(updaters).find((key) => new RegExp(`\\{${key}\\b`).test(documentOf(name).text));
      return field && { name: field };
    };
    return {
      client,
      outbox: client.outbox,
      query: (name, variables, fetchPolicy) => client.query(documentOf(name), variables, { fetchPolicy }),
      watch: (name, variables, fetchPolicy) => collect(client.watch(documentOf(name), variables, { fetchPolicy })),
      mutate: (name, variables, optimistic, base) =>
        client.mutate(documentOf(name), variables, { optimistic, base, update: updateFor(name) }),
      subscribe: (name, variables) =>
        collect(client.subscribe(documentOf(name), variables, { update: updateFor(name) })),
      gc: client.cache.gc,
      reconnect: client.reconnect,
      close: client.close,
    };
  },

  web(generated, { updaters = {}, ...options }) {
    const documentOf = (name) => generated[`${name}Document`];
    const portable = (cache) => ({
      update: (name, variables, change) =>
        cache.updateQuery({ query: documentOf(name), variables }, (data) => data && change(data)),
      add: cache.addToConnection,
      remove: cache.removeFromConnection,
      evict: cache.evict,
    });
    const updates = Object.fromEntries(
      Object.entries(updaters).map(([field, update]) => [
        field,
        (result, args, cache) => update(portable(cache), result[field], args),
      ]),
    );
    const guesses = [];
    const optimistic = new Proxy(
      {},
      { get: (_target, field) => guesses[0]?.[field] && (() => guesses.shift()[field]) },
    );
    const client = generated.createClient({
      ...options,
      optimistic,
      updates: { Mutation: updates, Subscription: updates },
    });
    const ask = (name, variables = {}, requestPolicy = 'cache-first') =>
      client.query(documentOf(name), variables, { requestPolicy });
    const plain = ({ data, error, stale, extensions }) => ({ data, error, stale, queued: extensions?.queued ?? false });
    return {
      client,
      outbox: generated.outboxOf(client),
      query: async (...args) => plain(await ask(...args)),
      watch: (...args) => collect(ask(...args)),
      async mutate(name, variables, guess, base) {
        if (guess) guesses.push(guess);
        return plain(await client.mutation(documentOf(name), variables, base && { cache: { base } }));
      },
      subscribe: (name, variables) => collect(client.subscription(documentOf(name), variables)),
      // It has no way to ask for a collection, and makes one when it is over its budget.
      gc() {},
      reconnect: () => generated.outboxOf(client).retry(),
      close: (settings) => generated.closeClient(client, settings),
    };
  },

  sdk(generated, options) {
    const client = generated.createClient(options);
    const plain = (promise) =>
      promise.then(
        (data) => ({ data, error: undefined, stale: generated.isStale(data) }),
        (error) => ({ data: error.data, error, stale: false }),
      );
    return {
      query: (name, variables, fetchPolicy) => plain(client.queries[name](variables, { fetchPolicy })),
      watch: (name, variables) =>
        collect({
          subscribe: (listener) =>
            client.queries[name](variables).subscribe({
              next: (data) => listener({ data }),
              error: (error) => listener({ error }),
              complete: () => listener({ isComplete: true }),
            }),
        }),
      mutate: (name, variables) => plain(client.mutations[name](variables)),
      subscribe: (name, variables) =>
        collect({
          subscribe: (listener) =>
            client.subscriptions[name](variables).subscribe({
              next: (data) => listener({ data }),
              error: (error) => listener({ error }),
            }),
        }),
      close() {},
    };
  },
};

/** A client of some generated output. */
export const driverOf = (target, generated, options) => DRIVERS[target](generated, options);

/** Every client. */
export const TARGETS = Object.keys(DRIVERS);

/** The clients that have a normalized cache and an outbox. */
export const OFFLINE_TARGETS = ['mobile', 'web'];

/** A world with a client in it. `start` makes another, as after a restart: all share one storage. */
export async function drive(target, { client: shared = {}, ...setup }) {
  const made = await world(target, setup);
  const storage = made.generated.memoryStorage?.();
  function start(options = {}) {
    const client = DRIVERS[target](made.generated, { ...made.base, storage, ...shared, ...options });
    onTestFinished(() => client.close());
    return client;
  }
  return { ...made, storage, start, client: start() };
}
