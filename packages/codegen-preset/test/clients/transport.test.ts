import { text } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import WebSocket from 'ws';
import { drive, TARGETS } from '../support/drivers.ts';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

const SCHEMA = `scalar Upload input Mail { files: [Upload!]! }
  type Query { count: Int! } type Mutation { send(mail: Mail!): String! @offline } type Subscription { ping: String! }`;
const DOCUMENTS = 'query Count { count } mutation Send($mail: Mail!) { send(mail: $mail) } subscription Ping { ping }';

async function start(target, setup = {}) {
  const state = { count: 0, token: undefined, streams: [] };
  let ApiError;
  const resolvers = (server) => {
    ({ ApiError } = server);
    return {
      Query: { count: () => ++state.count },
      Mutation: {
        send: async (_parent, { mail }) =>
          String(await Promise.all(mail.files.map(async (file) => text((await file).createReadStream())))),
      },
      Subscription: {
        async *ping(_parent, _args, { reply }) {
          const end = gate();
          state.streams.push(end);
          yield reply.request.headers.authorization ?? 'anonymous';
          throw new ApiError(await end, 'Ended.');
        },
      },
    };
  };
  const context = (request) =>
    state.token && request.headers.authorization !== state.token
      ? Promise.reject(new ApiError('UNAUTHENTICATED', 'Expired.'))
      : {};
  return {
    state,
    ...(await drive(target, { schema: SCHEMA, documents: DOCUMENTS, resolvers, server: { context }, ...setup })),
  };
}

const kindOf = ({ error }) => (error.networkError ?? error).kind;

describe.each(TARGETS)('%s', (target) => {
  test('failures are told apart', async () => {
    const { start: client } = await start(target);
    const answering = (answer) => client({ fetch: async () => answer() }).query('Count');
    expect(kindOf(await answering(() => Promise.reject(new TypeError('fetch failed'))))).toBe('network');
    expect(kindOf(await answering(() => new Response('Bad gateway', { status: 502 })))).toBe('http');
    expect(kindOf(await answering(() => new Response('<html>Sign in to the Wi-Fi</html>')))).toBe('parse');
  });

  test('a request times out, and is cancelled', async () => {
    const { start: client, net, clock } = await start(target);
    net.hold();
    const slow = client({ timeout: 5000 }).query('Count');
    await clock.advance(5);
    expect(kindOf(await slow)).toBe('timeout');
    expect(net.requests[0].signal.aborted).toBe(true);
  });

  test('an automatic id is sent alone, and with its text only when the server asks', async () => {
    const { client, net } = await start(target, { config: { persistedDocuments: 'automatic' } });
    for (const count of [1, 2]) expect((await client.query('Count', {}, 'network-only')).data).toEqual({ count });
    expect(net.requests.map(({ query }) => query)).toEqual([undefined, 'query Count{count}', undefined]);
  });

  test('files go as a multipart request, and never into the outbox', async () => {
    const { client, net } = await start(target);
    const mail = { files: [new File(['one'], 'a.txt'), new Blob(['two'])] };
    expect((await client.mutate('Send', { mail })).data).toEqual({ send: 'one,two' });
    net.offline = true;
    expect(kindOf(await client.mutate('Send', { mail }))).toBe('network');
  });

  test('requests that meet an expired token share one refresh', async () => {
    const { start: make, state, generated } = await start(target);
    let token = 'old';
    state.token = 'new';
    const refresh = vi.fn(async () => {
      token = 'new';
    });
    const client = make({ headers: async () => ({ authorization: token }), links: [generated.authLink({ refresh })] });
    const answers = await Promise.all([client.query('Count'), client.mutate('Send', { mail: { files: [] } })]);
    expect(answers.map(({ data }) => data)).toEqual([{ count: 1 }, { send: '' }]);
    expect(refresh).toHaveBeenCalledOnce();

    state.token = 'newer';
    expect((await client.query('Count', {}, 'network-only')).error.message).toContain('Expired.');
    expect(refresh).toHaveBeenCalledTimes(2);
  });

  test('a request that sets out during a refresh shares it too', async () => {
    const { start: make, state, generated } = await start(target);
    let token = 'old';
    state.token = 'new';
    const signIn = gate();
    const refresh = vi.fn(async () => {
      await signIn;
      token = 'new';
    });
    const client = make({ headers: () => ({ authorization: token }), links: [generated.authLink({ refresh })] });
    const first = client.query('Count');
    await settle();
    const second = client.mutate('Send', { mail: { files: [] } });
    await settle();
    signIn.open();
    expect([(await first).data, (await second).data]).toEqual([{ count: 1 }, { send: '' }]);
    expect(refresh).toHaveBeenCalledOnce();
  });

  test('a request that waits for a refresh can be cancelled', async () => {
    const { generated } = await start(target);
    const controller = new AbortController();
    const refused = { errors: [{ message: 'Expired.', extensions: { code: 'UNAUTHENTICATED' } }] };
    const link = generated.authLink({ refresh: () => gate(controller.abort()) });
    await expect(link({ signal: controller.signal }, async () => refused)).rejects.toMatchObject({ kind: 'aborted' });
  });

  test('retryLink repeats a query, and the chain can be put together anew', async () => {
    const { start: make, net, clock, generated } = await start(target);
    const stamp = (request, next) => next({ ...request, headers: { ...request.headers, 'x-name': request.name } });
    const client = make({ links: ({ http }) => [generated.retryLink({ clock }), stamp, http] });
    net.lose = 2;
    const answer = client.query('Count');
    await clock.advance(1);
    await clock.advance(1);
    expect((await answer).data).toEqual({ count: 3 });
    expect(net.requests.map(({ headers }) => headers['x-name'])).toEqual(['Count', 'Count', 'Count']);
  });

  describe.each(['WebSocket', 'SSE'])('over %s', (protocol) => {
    async function connect() {
      const made = await start(target, { config: { persistedDocuments: 'automatic' } });
      const url = `${await made.app.listen({ host: '127.0.0.1', port: 0 })}/graphql`;
      const auth = { authorization: 'first' };
      const socket = protocol === 'WebSocket' && { wsUrl: url.replace('http', 'ws'), WebSocket };
      return { ...made, auth, client: made.start({ url, fetch, headers: () => ({ ...auth }), ...socket }) };
    }

    test('a subscription reconnects with fresh credentials, and then refetches what is on screen', async () => {
      const { app, client, state, clock, auth } = await connect();
      // The SDK has no screen.
      const [count, pings] = [client.outbox && client.watch('Count'), client.subscribe('Ping')];
      const hasCounted = (times) => !count || count.data?.count === times;
      await vi.waitUntil(() => pings.data && hasCounted(1), 10_000);

      const cuts = [
        () => state.streams.pop().open('UNAVAILABLE'),
        () => {
          for (const socket of app.websocketServer.clients) socket.terminate();
          app.server.closeAllConnections();
        },
      ];
      for (const [i, cut] of cuts.entries()) {
        auth.authorization = `token ${i}`;
        cut();
        await vi.waitUntil(
          () => clock.advance(1).then(() => pings.data.ping === `token ${i}` && hasCounted(i + 2)),
          10_000,
        );
      }
      expect(pings.results.filter(({ error }) => error)).toEqual([]);
      pings.unsubscribe();
      await client.close();
      app.server.closeAllConnections();
    });

    test('a refusal ends a subscription with its error', async () => {
      const { app, client, state, clock } = await connect();
      const pings = client.subscribe('Ping');
      await vi.waitUntil(() => pings.data, 10_000);
      state.streams[0].open('FORBIDDEN');
      await vi.waitUntil(() => pings.last.error, 10_000);
      expect(pings.last.error.message).toContain('Ended.');
      await clock.advance(60);
      await settle();
      expect(state.streams).toHaveLength(1);
      app.server.closeAllConnections();
    });
  });
});
