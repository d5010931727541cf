import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import { GraphQLError } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { createSchema, createYoga } from 'graphql-yoga';
import { firstValueFrom, from, lastValueFrom, Observable, toArray } from 'rxjs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket, { WebSocketServer } from 'ws';
import { project } from '../support/sandbox.ts';
import { gate } from '../support/transports.ts';

const typeDefs = `scalar Upload
  type Query { whoami: String rate: Int pair: Pair! slow: Int } type Pair { good: Int bad: Int }
  type Mutation { send(file: Upload!): String! } type Subscription { count(to: Int!): Int! }`;

async function start(config = {}) {
  const state = { rate: 0, slow: gate(), stopped: gate() };
  const schema = createSchema({
    typeDefs,
    resolvers: {
      Query: {
        whoami: (_parent, _args, { request }) => request.headers.get('authorization'),
        rate: () => ++state.rate,
        pair: () => ({
          good: 1,
          bad: () => Promise.reject(new GraphQLError('No.', { extensions: { code: 'FORBIDDEN' } })),
        }),
        slow: () => state.slow.open() ?? gate(),
      },
      Mutation: { send: async (_parent, { file }) => `${file.name}: ${await file.text()}` },
      Subscription: {
        count: {
          async *subscribe(_parent, { to }) {
            try {
              for (let count = 1; count <= to; count++)
                yield await new Promise((resolve) => setImmediate(resolve, { count }));
            } finally {
              state.stopped.open();
            }
          },
        },
      },
    },
  });
  const server = createServer(createYoga({ schema, logging: false }));
  useServer({ schema }, new WebSocketServer({ server }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/graphql`;
  const box = project(typeDefs.replace('rate: Int', 'rate: Int @cache(ttl: 60)'));
  return { state, url, box, sdk: await box.load('sdk', config) };
}

describe.each(['fetch', 'Axios'])('against GraphQL Yoga, through %s', (transport) => {
  async function connect(options) {
    const { url, sdk, ...rest } = await start();
    const fetch = transport === 'Axios' ? sdk.axiosFetch(axios.create({ proxy: false })) : undefined;
    return {
      url,
      sdk,
      ...rest,
      make: (more) => sdk.createClient({ url, fetch, ...more }),
      client: sdk.createClient({ url, fetch, ...options }),
    };
  }

  test('queries, headers and uploads work', async () => {
    const { client } = await connect({ headers: async () => ({ authorization: 'ada' }) });
    expect(await client.queries.whoami()).toEqual({ whoami: 'ada' });
    expect(await client.queries.whoami({}, { headers: { authorization: 'bea' } })).toEqual({ whoami: 'bea' });
    expect(await client.mutations.send({ file: new File(['hello'], 'a.txt') })).toEqual({ send: 'a.txt: hello' });
  });

  test('a failure throws an error that says what kind it is', async () => {
    const { client, sdk, url, make, state } = await connect();
    const error = await client.queries.pair().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(sdk.ClientError);
    expect(error).toMatchObject({
      kind: 'graphql',
      code: 'FORBIDDEN',
      path: ['pair', 'bad'],
      data: { pair: { good: 1, bad: null } },
    });
    await expect(make({ url: `${url}/nowhere` }).queries.whoami()).rejects.toMatchObject({ kind: 'http', status: 404 });
    await expect(make({ url: url.replace('graphql', 'health') }).queries.whoami()).rejects.toMatchObject({
      kind: 'parse',
    });

    const controller = new AbortController();
    void state.slow.then(() => controller.abort());
    await expect(client.queries.slow({}, { signal: controller.signal })).rejects.toMatchObject({ kind: 'aborted' });
  });

  test.each(['SSE', 'WebSocket'])(
    'a subscription over %s is an async iterable, and an observable for RxJS',
    async (protocol) => {
      const { make, url, state } = await connect();
      const { subscriptions } = make(protocol === 'WebSocket' && { wsUrl: url.replace('http', 'ws'), WebSocket });
      for await (const { count } of subscriptions.count({ to: 1_000_000 })) if (count === 2) break;
      await state.stopped;
      expect(await lastValueFrom(from(subscriptions.count({ to: 3 })).pipe(toArray()))).toEqual([
        { count: 1 },
        { count: 2 },
        { count: 3 },
      ]);
      await expect(subscriptions.count({})[Symbol.asyncIterator]().next()).rejects.toMatchObject({ kind: 'graphql' });
    },
  );
});

test('with observables, every method gives a cold RxJS Observable', async () => {
  const { sdk, url, box, state } = await start({ observables: true });
  const fetch = vi.fn(globalThis.fetch);
  const client = sdk.createClient({ url, fetch });
  const rate = client.queries.rate();
  expect(rate).toBeInstanceOf(Observable);
  expect(fetch).not.toHaveBeenCalled();
  expect(await lastValueFrom(rate)).toEqual({ rate: 1 });
  expect(await firstValueFrom(client.subscriptions.count({ to: 5 }))).toEqual({ count: 1 });

  const slow = client.queries.slow().subscribe();
  await state.slow;
  slow.unsubscribe();
  expect(fetch.mock.lastCall[1].signal.aborted).toBe(true);
  expect(
    await box.typecheck(`import axios from 'axios';
    import type { Observable } from 'rxjs';
    import { axiosFetch, createClient } from './sdk/index.ts';
    const rate = createClient({ url: '', fetch: axiosFetch(axios) }).queries.rate();
    exact<typeof rate, Observable<{ rate: number | null }>>();`),
  ).toBe('');
});
