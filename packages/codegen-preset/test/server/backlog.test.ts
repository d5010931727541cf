import { EventEmitter, on, once } from 'node:events';
import { request } from 'node:http';
import { Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { gate, STREAMS } from '../support/transports.ts';

const SCHEMA = 'type Note { text: String slow: Int } type Query { note: Note } type Subscription { note: Note }';
const start = async (app, options) =>
  serve(await project(SCHEMA).load('server'), { mocks: true, services: { app }, ...options });

async function readAll(answers) {
  const all = [];
  for await (const answer of answers) all.push(answer);
  return all;
}

describe.each(Object.entries(STREAMS))('over %s', (_name, connect) => {
  test('a reader that is ready gets all of a burst, in order', async () => {
    async function* note() {
      for (let i = 0; i < 5000; i++) yield { text: `${i} ${'x'.repeat(1000)}` };
    }
    const all = await readAll(
      connect(await start({ Subscription: { note } })).iterate({ query: 'subscription { note { text } }' }),
    );
    expect(all.map(({ data }) => Number.parseInt(data.note.text, 10))).toEqual([...Array(5000).keys()]);
  });

  test('and all of large answers, also several at once', async () => {
    const text = '€'.repeat(4_000_000);
    const client = connect(await start({ Query: { note: () => ({ text }) } }));
    const answers = await Promise.all([1, 2, 3].map(() => readAll(client.iterate({ query: '{ note { text } }' }))));
    expect(answers.flat().map(({ data }) => data.note.text === text)).toEqual([true, true, true]);
  });

  describe('events that pile up behind a slow batch', () => {
    /** Holds the first event's batch while `flood` runs, and gives what the subscriber then hears. */
    async function behind(subscribe, flood, options) {
      const [subscribed, entered, released] = [gate(), gate(), gate()];
      const slow = { batch: (notes) => entered.open() ?? released.then(() => notes.map(() => 1)) };
      const note = (...call) => Promise.resolve(subscribe(...call)).finally(subscribed.open);
      const server = await start({ Subscription: { note }, Note: { slow } }, options);
      const heard = readAll(connect(server).iterate({ query: 'subscription { note { slow } }' }));
      await subscribed;
      flood(server.app, 1);
      await entered;
      flood(server.app, 10_000);
      return { heard, release: released.open };
    }
    const big = () => ({ text: 'x'.repeat(10_000) });
    const cutOff = (limit) => ({ errors: [{ extensions: { code: 'RATE_LIMITED', limit } }] });

    test('end a subscription to context.pubsub, and are not kept', async () => {
      let queue;
      const subscribe = async (_parent, _args, { pubsub }) => {
        queue = await pubsub.subscribe('note');
        return queue;
      };
      const { heard, release } = await behind(subscribe, (app, count) => {
        for (let i = 0; i < count; i++) app.graphql.pubsub.publish({ topic: 'note', payload: big() });
      });
      expect(queue.readableLength * 10_000).toBeLessThan(4.1 * 2 ** 20);
      release();
      expect(await heard).toMatchObject([{ data: {} }, cutOff('subscriberBufferBytes')]);
    });

    test('end one whose source is a stream', async () => {
      const stream = new Readable({ objectMode: true, read() {} });
      const { heard, release } = await behind(
        () => stream,
        (_app, count) => {
          for (let i = 0; i < count; i++) stream.push(big());
        },
      );
      release();
      expect(await heard).toMatchObject([{ data: {} }, { data: {} }, cutOff('subscriberBufferBytes')]);
      expect(stream.destroyed).toBe(true);
    });

    test('end one whose source hides its queue, after subscriberLagMs', async () => {
      const emitter = new EventEmitter();
      const { heard, release } = await behind(
        () => on(emitter, 'note'),
        (_app, count) => {
          for (let i = 0; i < count; i++) emitter.emit('note', big());
        },
        { limits: { subscriberLagMs: 0 } },
      );
      release();
      const all = await heard;
      expect(all.at(-1)).toMatchObject(cutOff('subscriberLagMs'));
      expect([all.length < 500, emitter.listenerCount('note')]).toEqual([true, 0]);
    });
  });
});

describe('a socket that does not read', () => {
  async function connect(app, limits) {
    const socket = new WebSocket((await start(app, { limits })).wsUrl, 'graphql-transport-ws');
    onTestFinished(() => socket.terminate());
    await once(socket, 'open');
    socket.send('{"type":"connection_init"}');
    await once(socket, 'message');
    socket.pause();
    const send = (type, id, query) => socket.send(JSON.stringify({ type, id: String(id), payload: { query } }));
    return { socket, send };
  }

  test('holds a generator back, which goes on when it reads again', async () => {
    let sent = 0;
    async function* note() {
      for (; sent < 600; sent++) yield { text: 'x'.repeat(100_000) };
    }
    const { socket, send } = await connect({ Subscription: { note } }, { subscriberStallMs: Number.POSITIVE_INFINITY });
    send('subscribe', 1, 'subscription { note { text } }');
    await vi.waitUntil(() => sent > 40);
    for (let i = 0; i < 1000; i++) await tick();
    expect(sent).toBeLessThan(300);
    let count = 0;
    for await (const [data] of on(socket.resume() ?? socket, 'message')) {
      if (JSON.parse(data).type === 'complete') break;
      count++;
    }
    expect(count).toBe(600);
  });

  test('is closed at once if its answers far outgrow the buffer', async () => {
    const [released, answered] = [gate(), gate()];
    let count = 0;
    const note = async () => {
      if (++count === 90) answered.open();
      await released;
      return { text: 'x'.repeat(900_000) };
    };
    const limits = { answerBytes: 1_000_000, subscriberStallMs: Number.POSITIVE_INFINITY };
    const { socket, send } = await connect({ Query: { note } }, limits);
    for (let id = 0; id < 90; id++) send('subscribe', id, '{ note { text } }');
    await answered.then(released.open);
    socket.resume();
    expect(String((await once(socket, 'close'))[1])).toContain('subscriberBufferBytes');
  });

  test('cannot run more and more operations by stopping each', async () => {
    const note = vi.fn(() => gate());
    const { socket, send } = await connect({ Query: { note } }, { subscriptionsPerSocket: 2 });
    socket.resume();
    for (let id = 1; id <= 8; id++) {
      send('subscribe', id, '{ note { text } }');
      await vi.waitUntil(() => note.mock.calls.length === id, { interval: 1 });
      send('complete', id);
    }
    send('subscribe', 9, '{ note { text } }');
    expect(JSON.parse((await once(socket, 'message'))[0]).payload[0].extensions.limit).toBe('subscriptionsPerSocket');
  });
});

test('a large HTTP answer that is not read is dropped', async () => {
  const dropped = gate();
  function note(_parent, _args, { reply }) {
    reply.raw.once('close', () => dropped.open());
    return { text: 'x'.repeat(24_000_000) };
  }
  const { url } = await start({ Query: { note } }, { limits: { subscriberStallMs: 50 } });
  const call = request(`${url}?query={note{text}}`, (response) => response.pause().on('error', () => {})).end();
  await dropped;
  expect(call.res.complete).toBe(false);
  call.destroy();
});
