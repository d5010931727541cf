import { on, once } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import websocket from '@fastify/websocket';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { Heartbeat } from '../../runtime/server/transports/heartbeat.ts';
import { BIDS } from '../support/bids.ts';
import { project } from '../support/sandbox.ts';
import { loggingTo, serve } from '../support/serve.ts';
import { gate, TRANSPORTS } from '../support/transports.ts';

const [MODERN, LEGACY] = ['graphql-transport-ws', 'graphql-ws'];
const INIT = { type: 'connection_init' };
const start = async (options, ...rest) =>
  serve(await project(BIDS).load('server'), { mocks: true, ...options }, ...rest);

async function open({ wsUrl }, protocols = MODERN) {
  const socket = new WebSocket(wsUrl, protocols);
  onTestFinished(() => socket.terminate());
  const messages = on(socket, 'message');
  const closed = once(socket, 'close').then(([code, reason]) => [code, String(reason)]);
  await once(socket, 'open');
  const send = (...all) => {
    for (const message of all) socket.send(typeof message === 'string' ? message : JSON.stringify(message));
  };
  return { socket, closed, send, next: async () => JSON.parse((await messages.next()).value[0]) };
}

describe('of the subprotocols that a client offers', () => {
  test.each([
    [[LEGACY, MODERN], false, MODERN],
    [[LEGACY, MODERN], true, MODERN],
    [['bearer.abc', LEGACY], true, LEGACY],
  ])('%j, with legacyWebSocket %s, gets %s', async (offered, legacyWebSocket, chosen) => {
    const { graphqlPlugin } = await project(BIDS).load('server');
    const withOwnServer = async (app, options) => await app.register(websocket).register(graphqlPlugin, options);
    for (const plugin of [graphqlPlugin, withOwnServer]) {
      const { socket, send, next } = await open(
        await serve({ graphqlPlugin: plugin }, { mocks: true, legacyWebSocket }),
        offered,
      );
      send(INIT);
      expect([socket.protocol, await next()]).toEqual([chosen, { type: 'connection_ack' }]);
    }
  });

  test.each([[[LEGACY]], [[]]])('%j is not served by default', async (offered) => {
    expect((await (await open(await start(), offered)).closed)[0]).toBe(4406);
  });
});

test.each([
  [4400, ['{']],
  [4400, ['null']],
  [4400, [INIT, { type: 'next', id: '1' }]],
  [4400, [INIT, { type: 'subscribe', payload: { query: '{ ok }' } }]],
  [4401, [{ type: 'subscribe', id: '1', payload: { query: '{ ok }' } }]],
  [4409, [INIT, ...Array(2).fill({ type: 'subscribe', id: '€'.repeat(100), payload: { query: '{ ok }' } })]],
  [4429, [INIT, INIT]],
])('a socket is closed with %d for breaking the protocol', async (code, messages) => {
  const { send, closed } = await open(await start({ services: { app: { Query: { ok: () => gate() } } } }));
  send(...messages);
  expect((await closed)[0]).toBe(code);
});

test('a socket that never says connection_init is closed', async () => {
  const server = await start();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const { closed } = await open(server);
  vi.advanceTimersByTime(3000);
  expect((await closed)[0]).toBe(4408);
});

test('a ping is answered, and an id can be used again as soon as it is stopped', async () => {
  const released = gate();
  let calls = 0;
  const ok = () => (++calls === 1 ? released.then(() => -1) : calls);
  const { send, next } = await open(await start({ services: { app: { Query: { ok } } } }));
  const query = { type: 'subscribe', id: '1', payload: { query: '{ ok }' } };
  send(INIT, query);
  await next();
  await vi.waitUntil(() => calls === 1);
  send({ type: 'complete', id: '1' }, query);
  expect([await next(), await next()]).toEqual([
    { type: 'next', id: '1', payload: { data: { ok: 2 } } },
    { type: 'complete', id: '1' },
  ]);
  await tick(released.open());
  send({ type: 'ping', payload: { n: 1 } });
  expect(await next()).toEqual({ type: 'pong', payload: { n: 1 } });
});

describe('onConnect', () => {
  test('is given the parameters, with their authorization as a header, and lets the client in', async () => {
    const onConnect = vi.fn(async (request, { room }) => request.headers.authorization === 'me' && room === 7);
    const server = await start({ onConnect });
    expect(await TRANSPORTS.WebSocket(server, { query: '{ ok }' }, { Authorization: 'me', room: 7 })).toHaveProperty(
      'data',
    );
    expect((await TRANSPORTS.WebSocket(server, { query: '{ ok }' }, { room: 7 })).errors.code).toBe(4403);
  });

  test.each([
    ['gives anything but true', () => 'yes', 4403, 'Forbidden'],
    ['says why not', ({ ApiError }) => new ApiError('UNAUTHENTICATED', 'Expired.'), 4403, 'Expired.'],
    ['says later', ({ ApiError }) => new ApiError('UNAVAILABLE', 'é'.repeat(100)), 1013, 'é'.repeat(61)],
    ['fails', () => new Error('password=hunter2'), 4500, 'Internal server error.'],
  ])('closes the socket if it %s, and nothing that was sent meanwhile runs', async (_name, verdictOf, code, reason) => {
    const server = await project(BIDS).load('server');
    const verdict = verdictOf(server);
    const onConnect = () => tick().then(() => (verdict instanceof Error ? Promise.reject(verdict) : verdict));
    const [poke, lines] = [vi.fn(), []];
    const options = { mocks: true, production: true, onConnect, services: { app: { Mutation: { poke } } } };
    const { send, closed } = await open(await serve(server, options, loggingTo(lines)));
    send(INIT, { type: 'subscribe', id: '1', payload: { query: 'mutation { poke }' } });
    expect(await closed).toEqual([code, reason]);
    expect([poke.mock.calls.length, lines.length]).toEqual([0, Number(code === 4500)]);
  });
});

test('a shutdown waits for the answer to a mutation, and not for a client that has stopped reading', async () => {
  const [entered, released] = [gate(), gate()];
  const poke = () => entered.open() ?? released.then(() => null);
  const server = await start({ services: { app: { Mutation: { poke } } } }, { forceCloseConnections: 'idle' });
  const [busy, deaf] = [await open(server), await open(server)];
  deaf.send(INIT);
  await deaf.next();
  deaf.socket.pause();
  busy.send(INIT, { type: 'subscribe', id: '1', payload: { query: 'mutation { poke }' } });
  await entered;
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const closed = server.app.close();
  for (let i = 0; i < 20; i++) await tick();
  released.open();
  expect([await busy.next(), await busy.next()].at(-1)).toEqual({
    type: 'next',
    id: '1',
    payload: { data: { poke: null } },
  });
  expect((await busy.closed)[0]).toBe(1001);
  vi.advanceTimersByTime(2000);
  await closed;
});

test('a client that does not answer pings is dropped, later if it has much to read first', async () => {
  const beatsUntilDropped = async (bytes) => {
    const socket = { on() {}, ping: vi.fn(), terminate: vi.fn() };
    const heartbeat = new Heartbeat(socket, () => {});
    heartbeat.noteSent(bytes);
    let beats = 0;
    for (; socket.terminate.mock.calls.length === 0; beats++) vi.advanceTimersByTime(12_000);
    heartbeat.stop();
    return beats;
  };
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  expect([await beatsUntilDropped(100), await beatsUntilDropped(4e6), await beatsUntilDropped(4e9)]).toEqual([
    2, 20, 40,
  ]);
});
