import { Provider } from 'urql';
import { onTestFinished } from 'vitest';
import { collect, world } from './world.ts';

export const CLIENTS = ['mobile', 'web'];

/**
 * A world whose client is the real one, for the functions that take a client. `g` has all that the output exports, and
 * `start` makes another client on the same storage, as after a restart.
 */
export async function everyday(target, { client: shared, ...setup }) {
  const made = await world(target, setup);
  const isWeb = target === 'web';
  const g = { ...made.generated, ...(!isWeb && (await made.box.import('mobile/react.ts'))) };
  const storage = g.memoryStorage();

  function start(options) {
    const client = g.createClient({ ...made.base, storage, ...shared, ...options });
    const close = (settings) => (isWeb ? g.closeClient(client, settings) : client.close(settings));
    onTestFinished(() => close());
    const source = (name, variables = {}, { update, fetchPolicy = 'cache-first' } = {}) =>
      isWeb
        ? client.query(g[`${name}Document`], variables, { cache: { update }, requestPolicy: fetchPolicy })
        : client.watch(g[`${name}Document`], variables, { update, fetchPolicy });
    return {
      client,
      close,
      outbox: isWeb ? g.outboxOf(client) : client.outbox,
      watch: (...args) => collect(source(...args)),
      async mutate(name, variables, settings) {
        const document = g[`${name}Document`];
        if (!isWeb) return client.mutate(document, variables, settings);
        const result = await client.mutation(document, variables, { cache: settings });
        return { ...result, entryId: result.extensions?.entryId };
      },
      wrapper: ({ children }) =>
        isWeb ? (
          <Provider value={client}>{children}</Provider>
        ) : (
          <g.ClientProvider client={client}>{children}</g.ClientProvider>
        ),
    };
  }
  return { ...made, g, start, ...start() };
}
