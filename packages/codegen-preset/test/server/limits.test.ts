import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setImmediate as tick } from 'node:timers/promises';
import websocket from '@fastify/websocket';
import { getIntrospectionQuery } from 'graphql';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { gate, STREAMS, TRANSPORTS } from '../support/transports.ts';

const SCHEMA = `input Where { not: Where }
  type Query { a: Int q: Query list(first: Int, where: Where): [Query!] page(limit: Int = 2000): [Query!] }
  type Subscription { text: String }`;
const start = async (options) => serve(await project(SCHEMA).load('server'), { mocks: true, ...options });
const times = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join(' ');
const nested = (depth) => JSON.parse(`${'{"not":'.repeat(depth)}null${'}'.repeat(depth)}`);
const doubling = (leaf) =>
  `{ ...F0 } ${times(60, (i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`)} fragment F60 on Query { ${leaf} }`;

describe.each(Object.entries(TRANSPORTS))('over %s', (_name, ask) => {
  test('the default limits refuse each kind of excess, by name', async () => {
    const server = await start();
    const excesses = [
      ['tokens', `{ ${'a '.repeat(20_000)} }`],
      ['tokens', `{ a } ${'#\n'.repeat(20_000)}`],
      ['depth', `${'{ q '.repeat(40)} { a } ${'}'.repeat(40)}`],
      [
        'depth',
        `{ ...F0 } ${times(40, (i) => `fragment F${i} on Query { q { ...F${i + 1} } }`)} fragment F40 on Query { a }`,
      ],
      ['depth', 'query ($w: Where) { list(where: $w) { a } }', { w: nested(2000) }],
      ['aliases', `{ ${times(200, (i) => `a${i}: a`)} }`],
      ['aliases', `{ ${'a '.repeat(200)} }`],
      ['aliases', doubling('b: a')],
      ['cost', doubling('a')],
      ['cost', '{ list(first: 2000) { list(first: 2000) { a } } }'],
      ['cost', '{ page { page { a } } }'],
      ['cost', 'query ($n: Int) { list(first: $n) { list(first: $n) { a } } }', { n: -2000 }],
    ];
    for (const [limit, query, variables] of excesses) {
      const { errors } = await ask(server, { query, variables });
      expect(errors, query.slice(0, 60)).toMatchObject([
        { message: expect.stringContaining(`"${limit}"`), extensions: { code: 'BAD_REQUEST', limit } },
      ]);
    }
    const [, query] = excesses.at(-1);
    expect(await ask(server, { query, variables: { n: 20 } })).not.toHaveProperty('errors');
    expect(await ask(server, { query: getIntrospectionQuery() })).not.toHaveProperty('errors');
  });
});

test('a limit allows exactly its value', async () => {
  const { post } = await start({ limits: { depth: 2, cost: 11, aliases: Number.POSITIVE_INFINITY } });
  expect(await post('{ list(first: 5) { a b: a } }')).not.toHaveProperty('errors');
  expect((await post('{ a list(first: 5) { a b: a } }')).errors[0].extensions.limit).toBe('cost');
  expect((await post('{ q { q { a } } }')).errors[0].extensions.limit).toBe('depth');
});

test('a page size in a variable counts as its value, not as the default that it replaces', async () => {
  const { post } = await start();
  const query = 'query ($n: Int) { page(limit: $n) { page(limit: $n) { a } } }';
  expect(await post(query, { n: 2 })).not.toHaveProperty('errors');
  expect((await post(query)).errors[0].extensions.limit).toBe('cost');
});

test('a message is limited also where the app has registered its own WebSocket server', async () => {
  const { graphqlPlugin } = await project(SCHEMA).load('server');
  const both = async (app, options) => await app.register(websocket).register(graphqlPlugin, options);
  const server = await serve({ graphqlPlugin: both }, { mocks: true, limits: { bodyBytes: 100 } });
  expect((await TRANSPORTS.WebSocket(server, { query: `{ a } #${'x'.repeat(100)}` })).errors.code).toBe(1009);
});

test('a body or a message that is too large is refused', async () => {
  const server = await start({ limits: { bodyBytes: 100 } });
  const query = `{ a } #${'x'.repeat(100)}`;
  const response = await server.send({ query });
  expect(response.status).toBe(413);
  expect((await response.json()).errors[0].extensions.limit).toBe('bodyBytes');
  expect((await TRANSPORTS.WebSocket(server, { query })).errors.code).toBe(1009);
});

test('a socket has only so many subscriptions at once', async () => {
  async function* stream() {
    yield 'a';
    await gate();
  }
  const server = await start({
    limits: { subscriptionsPerSocket: 2 },
    services: { app: { Subscription: { text: stream } } },
  });
  const client = STREAMS.WebSocket(server);
  const subscribe = () => client.iterate({ query: 'subscription { text }' });
  const [first, second] = [subscribe(), subscribe()];
  await Promise.all([first.next(), second.next()]);
  await expect(subscribe().next()).rejects.toMatchObject([
    { extensions: { code: 'RATE_LIMITED', limit: 'subscriptionsPerSocket' } },
  ]);
  await first.return();
  expect((await subscribe().next()).value.data).toEqual({ text: 'a' });
});

describe('a subscriber that stops reading is cut off', () => {
  async function flood() {
    const stopped = gate();
    async function* stream() {
      let sent = 0;
      try {
        for (; sent < 1000; sent++) yield await tick('x'.repeat(100_000));
      } finally {
        stopped.open(sent);
      }
    }
    const options = {
      limits: { subscriberBufferBytes: 200_000, subscriberStallMs: 50 },
      services: { app: { Subscription: { text: stream } } },
    };
    return { stopped, ...(await start(options)) };
  }
  const payload = { query: 'subscription { text }' };

  test('over WebSocket', async () => {
    const { wsUrl, stopped } = await flood();
    const socket = new WebSocket(wsUrl, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init' }));
    await once(socket, 'message');
    socket.pause();
    socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload }));
    expect(await stopped).toBeLessThan(1000);
    socket.resume();
    expect(String((await once(socket, 'close'))[1])).toContain('subscriberBufferBytes');
  });

  test('over SSE', async () => {
    const { url, stopped } = await flood();
    const call = request(url, {
      method: 'POST',
      headers: { accept: 'text/event-stream', 'content-type': 'application/json' },
    });
    const [response] = await once(call.end(JSON.stringify(payload)), 'response');
    expect(await stopped).toBeLessThan(1000);
    expect((await text(response)).slice(-300)).toContain('subscriberBufferBytes');
  });
});
