// One server with a 512 MB heap and the default limits gets the worst that each of them admits, one after the other.
import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { project } from '../support/sandbox.ts';

const SCHEMA = `scalar JSON input Item { n: Int = 1 text: String items: [Item] } union Any = Note
  type Note {
    n: Int text(of: Int): String! control: String! echo(items: [Item], text: String): Int batched: Int waits: Int
    guarded: Int @auth refused: Int @auth(requires: "NO") broken: Int any: Any self: Note a: Note b: Note
    siblings(first: Int): [Note!]! all: [Note!]!
  }
  type Query { notes(first: Int): [Note!]! note: Note count(json: JSON, items: [Item]): Int }
  type Subscription { flood: Note }`;

const MAIN = `
import { setImmediate as tick } from 'node:timers/promises';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import Fastify from 'fastify';
import { graphqlPlugin } from './server/index.ts';

const [text, control] = ['€'.repeat(10_000), '\\u0001'.repeat(10_000)];
const notes = Array.from({ length: 1000 }, (_, n) => ({ n, text, control, refused: 1 }));
const each = (value) => ({ batch: async (parents, args) => parents.map((parent) => value(parent, args)) });
const waits = { unbatched: async ({ n }) => tick(n) };
const app = Fastify({ logger: { level: 'error', stream: { write() {} } } });
await app.register(graphqlPlugin, {
  production: true,
  batching: true,
  telemetry: { meterProvider: new MeterProvider(), tracerProvider: new NodeTracerProvider() },
  authorize: async ({ requires }) => requires.length === 0,
  services: { app: {
    Query: { notes: (_root, { first }) => notes.slice(0, first), note: () => notes[0], count: () => 1 },
    Note: {
      siblings: each((_note, { first }) => notes.slice(0, first)), all: each(() => notes), echo: () => 1,
      batched: each(({ n }) => n), guarded: each(({ n }) => n), waits, broken: ({ n }) => new Error('Broken ' + n),
      any: (note) => note, self: (note) => note, a: (note) => note, b: (note) => note,
    },
    Any: { __resolveType: async () => tick('Note') },
    Subscription: { flood: async (_root, _args, { pubsub }) => {
      const events = await pubsub.subscribe('flood');
      setImmediate(() => { for (let n = 0; n < 2000; n++) pubsub.publish({ topic: 'flood', payload: { n, text: Buffer.alloc(10_000, n).toString('latin1') } }); });
      return events;
    } },
  } },
});
process.on('disconnect', () => process.exit());
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));`;

let server;
let url;
beforeAll(async () => {
  const box = await project(SCHEMA).write({ 'main.mjs': MAIN }).generate('server');
  server = fork(box.path('main.mjs'), { execArgv: ['--max-old-space-size=512', '--import', 'tsx'], cwd: box.dir });
  url = `${(await once(server, 'message'))[0]}/graphql`;
});
afterAll(() => server.kill());

const post = async (body) =>
  (
    await fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })
  ).json();

afterEach(async () => {
  expect(await post({ query: '{ note { n } }' }), 'a second user').toEqual({ data: { note: { n: 0 } } });
});

const times = (count, part) => Array.from({ length: count }, (_, i) => part(i)).join(' ');
const outcomeOf = ({ data, errors }) =>
  errors?.at(-1).extensions.limit ?? (data ? 'served' : errors[0].extensions.code);
/** Just under a million values, half of them `field`. */
const wide = (field) => `{ notes(first: 500) { siblings(first: 998) { ${field} } } }`;
const hundred = (field) => times(99, (i) => `a${i}: ${field}`);
const LONG = 'x'.repeat(1_000_000);
/** Each level merges another subset of the fragments, so that nearly every object needs a plan of its own. */
const subsets = times(15, (level) =>
  times(level + 1, (i) => {
    const [stay, more] = [`...L${level + 1}_${i}`, i === 0 ? `...L${level + 1}_${level + 1}` : ''];
    return `fragment L${level}_${i} on Note { ${level === 14 ? 'n' : `a { ${stay} ${more} } b { ${stay} }`} }`;
  }),
);

test.each([
  [
    'bodyBytes: many objects in a variable',
    'served',
    'query ($v: [Item]) { count(items: $v) }',
    { v: Array(340_000).fill({}) },
  ],
  [
    'bodyBytes: a variable for every parent',
    'served',
    `query ($v: [Item]) ${wide('echo(items: $v)')}`,
    { v: Array(300_000).fill({}) },
  ],
  ['bodyBytes: a long alias for every row', 'answerBytes', wide(`${LONG}: n`)],
  ['bodyBytes: a long alias in every error', 'answerBytes', `{ ${LONG}: notes { broken } }`],
  [
    'bodyBytes: errors after a million lines',
    'BAD_REQUEST',
    `${'\n'.repeat(500_000)}{ count(${'json: 1 '.repeat(1600)}) }`,
  ],
  ['tokens: a long literal for every parent', 'served', wide(`echo(items: [${'{ n: 1 } '.repeat(990)}])`)],
  [
    'tokens: many fragments side by side',
    'served',
    `{ note { ${times(300, (i) => `...F${i}`)} } } ${times(300, (i) => `fragment F${i} on Note { n }`)}`,
  ],
  [
    'depth',
    'served',
    `{ notes(first: 1000) { siblings(first: 30) { ${'self { '.repeat(27)} n ${'} '.repeat(27)} } } }`,
  ],
  ['aliases', 'served', `{ notes(first: 100) { siblings(first: 99) { ${hundred('batched')} } } }`],
  ['cost: fields that are carried', 'served', wide('n')],
  ['cost: batches', 'served', wide('batched')],
  ['cost: resolvers that wait', 'served', wide('waits')],
  ['cost: batches behind a hook that waits', 'served', wide('guarded')],
  ['cost: a million of those', 'served', `{ notes(first: 100) { siblings(first: 99) { ${hundred('guarded')} } } }`],
  ['cost: types that wait', 'served', '{ notes(first: 330) { siblings(first: 1000) { any { __typename } } } }'],
  ['errors: refusals', 'errors', wide('refused')],
  ['errors: faults', 'errors', wide('broken')],
  ['answerValues: lists that have no size', 'answerValues', '{ notes { all { all { all { n } } } } }'],
  ['answerBytes: just under', 'served', '{ notes(first: 870) { text } }'],
  [
    'answerBytes: text that JSON makes six times as long',
    'answerBytes',
    '{ notes(first: 50) { siblings(first: 50) { control } } }',
  ],
  [
    'answerBytes: far over',
    'answerBytes',
    '{ notes(first: 100) { siblings(first: 100) { a: text b: text c: text d: text e: text } } }',
  ],
])('%s is %s', async (_name, outcome, query, variables) => {
  expect(outcomeOf(await post({ query, variables }))).toBe(outcome);
});

test('cost: fragments that merge in ever new ways are given up as they are planned', async () => {
  expect(await post({ query: `{ note { ...L0_0 } } ${subsets}` })).toMatchObject({
    data: null,
    errors: [{ extensions: { limit: 'cost' } }],
  });
});

test('a cache full of the largest documents leaves room for the largest answer', async () => {
  for (let i = 0; i < 100; i++) {
    const query = `query Q${i} { count(json: [${'1 '.repeat(4980)}]) }`;
    expect(outcomeOf(await post({ query }))).toBe('served');
  }
  expect(outcomeOf(await post({ query: wide('guarded') }))).toBe('served');
});

test('batchSize: a batch has one answer of the largest size between its operations', async () => {
  const answers = await post(Array(10).fill({ query: '{ notes { all { batched } } }' }));
  expect(answers.map(outcomeOf)).toEqual(Array(10).fill('answerValues'));
});

test('serverValues: of many of the largest requests at once, some have to come back', async () => {
  const outcomes = (await Promise.all(Array.from({ length: 12 }, () => post({ query: wide('waits') })))).map(outcomeOf);
  expect(outcomes).toContain('served');
  expect(outcomes.filter((outcome) => outcome !== 'served' && outcome !== 'serverValues')).toEqual([]);
});

async function fullSocket(query) {
  const socket = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws');
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  await once(socket, 'message');
  for (let id = 1; id <= 100; id++)
    socket.send(JSON.stringify({ type: 'subscribe', id: String(id), payload: { query } }));
  return socket;
}

test('subscriptionsPerSocket: a socket that asks for the largest answer in each slot is cut off', async () => {
  const [, reason] = await once(await fullSocket('{ notes(first: 870) { batched text } }'), 'close');
  expect(String(reason)).toContain('subscriberBufferBytes');
});

test('subscriberBufferBytes: so is each of its subscriptions, in a flood of events', async () => {
  const ended = new Set();
  for await (const [data] of on(await fullSocket('subscription { flood { waits } }'), 'message')) {
    const { id, payload } = JSON.parse(data);
    if (payload?.errors?.[0].extensions.limit === 'subscriberBufferBytes' && ended.add(id).size === 100) break;
  }
  expect(ended.size).toBe(100);
});
