import { describe, expect, test } from 'vitest';
import { drive, TARGETS } from '../support/drivers.ts';
import { project } from '../support/sandbox.ts';
import { settle } from '../support/world.ts';

const PROJECT = {
  schema: `scalar Upload type Query { count: Int! } type Mutation { attach(file: Upload!): String! }
    type Subscription { ping: String! }`,
  documents: 'query Count { count } mutation Attach($file: Upload!) { attach(file: $file) } subscription Ping { ping }',
  resolvers: {},
};

const COMMENT = ':\n\n';
const eventOf = (ping) => `event: next\ndata: ${JSON.stringify({ data: { ping } })}\n\n`;

/** A subscription whose server says only what the test has it say, and starts each stream with `opening`. */
async function listen(target, opening) {
  const { start, clock } = await drive(target, PROJECT);
  const streams = [];
  const server = { answers: true };
  function fetch(_url, { signal }) {
    let controller;
    const body = new ReadableStream({
      start(given) {
        controller = given;
      },
    });
    const say = (text) => controller.enqueue(new TextEncoder().encode(text));
    streams.push({ say, signal });
    if (opening) say(opening);
    const response = new Response(body, { headers: { 'content-type': 'text/event-stream' } });
    return server.answers ? Promise.resolve(response) : new Promise(() => {});
  }
  const client = start({ fetch });
  const pings = client.subscribe('Ping');
  await settle();
  /** Lets time pass, and then as much as the first backoff takes. */
  async function pass(seconds) {
    await clock.advance(seconds);
    await clock.advance(0.5);
  }
  return { client, clock, pass, pings, server, streams, open: () => streams.map(({ signal }) => !signal.aborted) };
}

describe.each(TARGETS)('%s', (target) => {
  test('an event stream whose heartbeat stops is replaced, and one that beats is kept', async () => {
    const { clock, pass, streams, open, pings } = await listen(target, COMMENT);
    for (let beat = 0; beat < 5; beat++) {
      await clock.advance(12);
      streams[0].say(COMMENT);
    }
    await pass(29);
    expect(open()).toEqual([true]);
    await pass(1);
    expect(open()).toEqual([false, true]);

    streams[1].say(eventOf('new'));
    streams[0].say(eventOf('late'));
    await settle();
    expect(pings.results.map(({ data, error }) => error ?? data.ping)).toEqual(['new']);
  });

  test('a server that sends no comments may be quiet for as long as it likes', async () => {
    const { pass, streams, open, pings } = await listen(target);
    streams[0].say(eventOf('first'));
    await pass(86_400);
    expect(open()).toEqual([true]);
    expect(pings.data).toEqual({ ping: 'first' });
  });

  test('credentials goes with every kind of request, and is left to fetch by default', async () => {
    const { start } = await drive(target, PROJECT);
    const seen = [];
    async function fetch(_url, init) {
      seen.push('credentials' in init ? init.credentials : 'default');
      return Response.json({ errors: [{ message: 'No.' }] });
    }
    await start({ fetch }).query('Count');
    const client = start({ fetch, credentials: 'omit' });
    await client.query('Count');
    await client.mutate('Attach', { file: new Blob(['one']) });
    client.subscribe('Ping');
    await settle();
    expect(seen).toEqual(['default', 'omit', 'omit', 'omit']);
  });

  test.each([
    ['an address, where the runtime takes none', { uri: 'file:///a.txt', name: 'a.txt', type: 'text/plain' }],
    ['bare bytes', new Uint8Array([1])],
  ])('an upload of %s is not sent, and the error says what to pass', async (_what, file) => {
    const { client, net } = await drive(target, PROJECT);
    const { error } = await client.mutate('Attach', { file });
    expect(error.networkError ?? error).toMatchObject({
      kind: 'storage',
      message: expect.stringMatching(/variables\.file.*Pass a Blob/),
    });
    expect(net.requests).toEqual([]);
  });
});

test('events count as signs of life', async () => {
  const { clock, streams, open } = await listen('mobile', COMMENT);
  for (let i = 0; i < 5; i++) {
    await clock.advance(25);
    streams[0].say(eventOf('busy'));
  }
  expect(open()).toEqual([true]);
});

test('a server that only greets with a comment gets twice as long each time', async () => {
  const { clock, streams } = await listen('mobile', `${COMMENT}${COMMENT}`);
  for (const [i, seconds] of [30, 60, 120].entries()) {
    await clock.advance(seconds - 1);
    expect(streams[i].signal.aborted).toBe(false);
    await clock.advance(1);
    expect(streams[i].signal.aborted).toBe(true);
    await clock.advance(0.5);
  }
  expect(streams).toHaveLength(4);
});

test('a slow heartbeat sets how long a silence may be', async () => {
  const { clock, pass, streams, open } = await listen('mobile');
  for (let beat = 0; beat < 3; beat++) {
    await clock.advance(60);
    streams[0].say(COMMENT);
  }
  await pass(149);
  expect(open()).toEqual([true]);
  await pass(1);
  expect(open()).toEqual([false, true]);
});

test('a new stream that gets no answer at all is given up too', async () => {
  const { clock, pass, server, open } = await listen('mobile', COMMENT);
  server.answers = false;
  await pass(30);
  await clock.advance(60);
  await clock.advance(1);
  expect(open()).toEqual([false, false, true]);
});

test('reconnect() replaces a quiet stream once, however often the network reports a change', async () => {
  const { client, pass, open } = await listen('mobile');
  await pass(60);
  for (let i = 0; i < 4; i++) {
    client.reconnect();
    await pass(0);
  }
  expect(open()).toEqual([false, true]);
});

test('after reconnect() a stream that was heard lately has to be heard again', async () => {
  const { client, pass, streams, open } = await listen('mobile');
  client.reconnect();
  await pass(10);
  streams[0].say(eventOf('alive'));
  await pass(5);
  await pass(600);
  expect(open()).toEqual([true]);

  streams[0].say(eventOf('last'));
  await settle();
  client.reconnect();
  await pass(15);
  expect(open()).toEqual([false, true]);
});

test('a stream that has ended leaves no timer to keep a process alive', async () => {
  const { start, clock } = await drive('sdk', PROJECT);
  const timers = new Set();
  const after = (_milliseconds, callback) => timers.add(callback) && (() => timers.delete(callback));
  const body = new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode(COMMENT)) });
  const fetch = async () => new Response(body, { headers: { 'content-type': 'text/event-stream' } });
  const pings = start({ fetch, clock: { ...clock, after } }).subscribe('Ping');
  await settle();
  expect(timers.size).toBe(1);
  pings.unsubscribe();
  await settle();
  expect(timers.size).toBe(0);
});

test('a client whose operations upload nothing has no code for it', async () => {
  const files = async (documents) =>
    Object.entries((await project(PROJECT.schema, documents).generate('mobile')).tree('mobile'));
  const imports = (tree) => tree.filter(([, text]) => /^import \{ multipartOf/m.test(text));
  expect(imports(await files('query Count { count }'))).toEqual([]);
  expect(imports(await files(PROJECT.documents))).toHaveLength(1);
});
