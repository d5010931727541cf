import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import Fastify from 'fastify';
import { auditServer } from 'graphql-http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BIDS } from '../support/bids.ts';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { gate, STREAMS } from '../support/transports.ts';

test('all 61 audits of graphql-http pass', async () => {
  const { url } = await serve(await project(BIDS).load('server'), { mocks: true });
  const audits = await auditServer({ url });
  expect(audits.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
  expect(audits).toHaveLength(61);
});

test('a response is no-store, unless the user says otherwise', async () => {
  const ok = (_parent, _args, { reply }) => reply.header('cache-control', 'max-age=5') && 1;
  const { send } = await serve(await project(BIDS).load('server'), {
    mocks: true,
    services: { app: { Query: { ok } } },
  });
  const cacheControl = async (query) => (await send({ query })).headers.get('cache-control');
  expect([await cacheControl('{ __typename }'), await cacheControl('{'), await cacheControl('{ ok }')]).toEqual([
    'no-store',
    'no-store',
    'max-age=5',
  ]);
});

describe('an event stream that is still in the hooks of the app', () => {
  async function start(query, hold) {
    const [arrived, subscribed] = [gate(), gate()];
    const app = Fastify();
    onTestFinished(() => app.close());
    app.addHook('preHandler', async (_request, reply) => {
      arrived.open();
      await hold(reply);
    });
    const bid = (_parent, _args, { signal, pubsub }) => {
      subscribed.open(signal);
      return pubsub.subscribe('bid');
    };
    const { graphqlPlugin } = await project(BIDS).load('server');
    await app.register(graphqlPlugin, { mocks: true, services: { app: { Subscription: { bid } } } });
    const closing = gate();
    app.addHook('preClose', async () => closing.open());
    const headers = { accept: 'text/event-stream', 'content-type': 'application/json' };
    const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`;
    const call = request(url, { method: 'POST', headers }).end(JSON.stringify({ query }));
    await arrived;
    return { app, call, subscribed, closing };
  }

  test('ends if its client leaves', async () => {
    const { call, subscribed } = await start('subscription { bid { cents } }', (reply) => once(reply.raw, 'close'));
    call.on('error', () => {}).destroy();
    expect((await subscribed).aborted).toBe(true);
  });

  test.each([
    ['subscription { bid { cents } }', false],
    ['mutation { poke }', true],
  ])('does not hold up a shutdown, and after %s is complete: %s', async (query, isComplete) => {
    const held = gate();
    const { app, call, closing } = await start(query, () => held);
    const closed = app.close();
    await closing.then(held.open);
    const [response] = await once(call, 'response');
    expect((await text(response)).includes('event: complete')).toBe(isComplete);
    await closed;
  });
});

describe.each(Object.entries(STREAMS))('over %s', (_name, connect) => {
  test("a batch in an event runs with the connection's context, and afresh for each event", async () => {
    let name = 'Ada';
    const calls = [];
    const listening = gate();
    const app = {
      Query: { ok: () => 1 },
      Mutation: {
        poke: (_parent, _args, { pubsub }) =>
          pubsub.publish({ topic: 'bid', payload: { bid: { cents: 1, bidders: [{}, {}] } } }),
      },
      Subscription: {
        bid: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('bid').finally(listening.open) },
      },
      Bidder: {
        name: { batch: (bidders, _args, { user }) => calls.push([bidders.length, user]) && bidders.map(() => name) },
      },
    };
    const context = (request) => ({ user: request.headers.authorization });
    const server = await serve(await project(BIDS).load('server'), { services: { app }, context });
    const bids = connect(server, { authorization: 'me' }).iterate({
      query: 'subscription Bids { bid { bidders { name } } }',
    });
    await listening;

    const names = [];
    for (name of ['Ada', 'Bea']) {
      await server.post('mutation { poke }');
      names.push((await bids.next()).value.data.bid.bidders[0].name);
    }
    expect(names).toEqual(['Ada', 'Bea']);
    expect(calls).toEqual([
      [2, 'me'],
      [2, 'me'],
    ]);
    await bids.return();
  });

  test('the source is told when its subscriber leaves, even while it waits for an event', async () => {
    const [stopped, ended] = [gate(), gate()];
    async function* bid(_parent, _args, { signal }) {
      yield { cents: 1 };
      await new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', resolve)));
      stopped.open();
    }
    const server = await serve(await project(BIDS).load('server'), {
      mocks: true,
      services: { app: { Subscription: { bid } } },
    });
    server.app.graphql.addHook('onSubscriptionEnd', async () => ended.open());
    const bids = connect(server).iterate({ query: 'subscription { bid { cents } }' });
    expect((await bids.next()).value).toEqual({ data: { bid: { cents: 1 } } });
    await bids.return();
    await Promise.all([stopped, ended]);
  });

  test('a source that throws ends its own subscription with a masked error, and a shutdown does not wait', async () => {
    let fails = true;
    async function* bid() {
      yield { cents: 1 };
      await (fails ? Promise.reject(new Error('secret')) : gate());
    }
    const options = { mocks: true, production: true, services: { app: { Subscription: { bid } } } };
    const server = await serve(await project(BIDS).load('server'), options, { forceCloseConnections: 'idle' });
    const client = connect(server);
    const seen = [];
    for await (const answer of client.iterate({ query: 'subscription { bid { cents } }' })) seen.push(answer);
    expect(seen).toMatchObject([{ data: {} }, { errors: [{ message: 'Internal server error.' }] }]);

    fails = false;
    const open = client.iterate({ query: 'subscription { bid { cents } }' });
    await open.next();
    const cut = expect(open.next()).rejects.toBeDefined();
    await server.app.close();
    await cut;
  });
});
