import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { gate } from '../support/transports.ts';

const SCHEMA = `type Query { echo(text: String): String total: Int list(first: Int): [Query] }
  type Mutation { add(n: Int!): Int } type Subscription { tick: Int }`;
const [MODERN, LEGACY, EVENTS, PARTS] = [
  'application/graphql-response+json',
  'application/json',
  'text/event-stream',
  'multipart/mixed',
];

async function start(options) {
  let total = 0;
  const app = {
    Query: { echo: (_parent, { text }) => text, total: async () => total },
    Mutation: { add: vi.fn(async (_parent, { n }) => (total += n)) },
  };
  const served = await serve(await project(SCHEMA).load('server'), { mocks: true, services: { app }, ...options });
  const raw = (body, headers) => served.app.inject({ method: 'POST', url: '/graphql', headers, body });
  return { ...served, raw, add: app.Mutation.add };
}

test.each([
  ['', 'query', LEGACY],
  [' , ,', 'query', LEGACY],
  ['*/*', 'query', LEGACY],
  ['Application/GraphQL-Response+JSON', 'query', MODERN],
  [`${LEGACY};Q=0.5, ${MODERN}`, 'query', MODERN],
  [`${LEGACY} ; charset="utf-8" ; q=0.9, ${MODERN};q=0.1`, 'query', LEGACY],
  [`${LEGACY};q=0, */*`, 'query', MODERN],
  [`application/*;q=0.2, ${LEGACY};q=0.1`, 'query', MODERN],
  [`text/html;note="a, ${MODERN}", ${LEGACY};q=0.5`, 'query', LEGACY],
  [`${MODERN};note=";q=0", ${LEGACY};q=0.5`, 'query', MODERN],
  ['text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2', 'query', LEGACY],
  [`${PARTS};deferSpec=20220824, ${LEGACY}`, 'query', LEGACY],
  ['text/*', 'query', EVENTS],
  ['text/html', 'query', 406],
  [`*/*;q=0`, 'query', 406],
  [`${MODERN}, ${LEGACY}, ${EVENTS}, ${PARTS}`, 'subscription', EVENTS],
  [`${LEGACY}, ${PARTS};SubscriptionSpec="1.0"`, 'subscription', PARTS],
  ['*/*', 'subscription', 400],
])('Accept: %s answers a %s with %s', async (accept, kind, expected) => {
  const { raw } = await start();
  const response = await raw({ query: kind === 'query' ? '{ total }' : 'subscription { tick }' }, { accept });
  expect(response.statusCode === 200 ? response.headers['content-type'].split(';')[0] : response.statusCode).toBe(
    expected,
  );
});

describe('a body', () => {
  const query = '{ echo(text: "é") }';
  const json = JSON.stringify({ query });

  test.each([
    ['APPLICATION/JSON', json],
    ['application/json ; Charset="UTF-8"', `\uFEFF${json}`],
    ['application/json; charset=ISO-8859-1', Buffer.from(json, 'latin1')],
    ['application/json; charset=ISO-8859-1', json],
    ['application/json; charset=utf-16', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['application/json; charset=utf-16', Buffer.from(`\uFEFF${json}`, 'utf16le').swap16()],
    ['application/graphql', query],
  ])('is read as %s', async (type, body) => {
    const { raw } = await start();
    expect((await raw(body, { 'content-type': type })).json()).toEqual({ data: { echo: 'é' } });
  });

  test.each([
    [400, 'not utf-8', { 'content-type': LEGACY }, Buffer.from(json, 'latin1')],
    [415, 'charset "klingon"', { 'content-type': `${LEGACY};charset=klingon` }, Buffer.from(json, 'latin1')],
    [415, 'Content-Encoding "gzip"', { 'content-type': LEGACY, 'content-encoding': 'GZIP' }, gzipSync(json)],
    [415, 'no Upload scalar', { 'content-type': 'Multipart/Form-Data; boundary=a' }, '--a--'],
    [415, 'Unsupported Media Type', { 'content-type': 'text/plain' }, json],
  ])('is refused with %d for: %s', async (status, reason, headers, body) => {
    const response = await (await start()).raw(body, headers);
    expect([response.statusCode, response.json().errors[0].message]).toEqual([status, expect.stringContaining(reason)]);
  });
});

test('an answer that may be cached varies by Accept', async () => {
  const context = (_request, reply) => void reply.headers({ 'cache-control': 'max-age=5', vary: 'Origin' });
  const { app } = await start({ context });
  expect((await app.inject('/graphql?query={total}')).headers.vary).toBe('Origin, Accept');
});

test('a refusal that says when to retry has the header too', async () => {
  const server = await project(SCHEMA).load('server');
  const context = () => Promise.reject(new server.ApiError('RATE_LIMITED', 'Too many.', { retryAfter: 41.2 }));
  const response = await (await serve(server, { mocks: true, context })).send({ query: '{ total }' });
  expect([response.status, response.headers.get('retry-after')]).toEqual([429, '42']);
});

describe('a batch', () => {
  const [total, add] = [{ query: '{ total }' }, { query: 'mutation { add(n: 1) }' }];

  test('is refused unless it is turned on, and past its size', async () => {
    expect((await (await start()).raw([total])).json().errors[0].message).toContain('batching is off');
    const { raw } = await start({ batching: true });
    expect((await raw(Array(10).fill(total))).json()).toHaveLength(10);
    expect((await raw(Array(11).fill(total))).json().errors[0].extensions.limit).toBe('batchSize');
    expect((await raw([])).statusCode).toBe(400);
  });

  test('keeps its order around mutations, and each operation fails alone', async () => {
    const { raw } = await start({ batching: true });
    const answers = (
      await raw([total, add, { query: '{' }, total, null, add, { query: 'subscription { tick }' }, total])
    ).json();
    const FAILED = 'BAD_REQUEST';
    expect(answers.map(({ data, errors }) => data ?? errors[0].extensions.code)).toEqual([
      { total: 0 },
      { add: 1 },
      FAILED,
      { total: 1 },
      FAILED,
      { add: 2 },
      FAILED,
      { total: 2 },
    ]);
  });

  test('runs its queries together, each with a context that knows its place', async () => {
    const second = gate();
    const echo = (_parent, _args, { operationId, operationsCount }) =>
      (operationId === 0 ? second : Promise.resolve(second.open())).then(() => `${operationId} of ${operationsCount}`);
    const { raw } = await start({ batching: true, services: { app: { Query: { echo } } } });
    expect((await raw(Array(2).fill({ query: '{ echo }' }))).json()).toEqual([
      { data: { echo: '0 of 2' } },
      { data: { echo: '1 of 2' } },
    ]);
  });

  test.each([
    ['cost', 25, '{ list(first: 10) { total } }'],
    ['answerValues', 2, '{ echo }'],
    ['answerBytes', 250, `{ echo(text: "${'x'.repeat(100)}") }`],
  ])("shares one request's %s", async (limit, value, query) => {
    const { raw } = await start({ batching: true, limits: { [limit]: value } });
    const answers = (await raw(Array(3).fill({ query }))).json();
    expect(answers.map(({ errors }) => errors?.[0].extensions.limit)).toEqual([undefined, undefined, limit]);
  });

  test('takes effect once for an Idempotency-Key', async () => {
    const server = await start({ batching: true });
    const send = async () => (await server.raw([add, add], { 'idempotency-key': 'k' })).json();
    expect([await send(), await send()]).toEqual(Array(2).fill([{ data: { add: 1 } }, { data: { add: 2 } }]));
    expect(server.add).toHaveBeenCalledTimes(2);
  });
});
