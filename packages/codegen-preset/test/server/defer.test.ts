import { createHash } from 'node:crypto';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { Defer20220824Handler, GraphQL17Alpha9Handler } from '@apollo/client/incremental';
import { Client, fetchExchange } from 'urql';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { readParts } from '../../runtime/common/transport/multipart-mixed.ts';
import { observatory, randomDeferring, SCHEMA } from '../support/observatory.ts';
import { seeded } from '../support/random.ts';
import { project } from '../support/sandbox.ts';
import { loggingTo, serve } from '../support/serve.ts';
import { gate, RUNS_TO_COMPILE, TRANSPORTS } from '../support/transports.ts';
import { collect, settle } from '../support/world.ts';

const ACCEPT = 'multipart/mixed;deferSpec=20220824, application/json';
const MASSES = 'query Masses { stars { id name ...Mass @defer(label: "m") } } fragment Mass on Star { mass }';
const STAR = '{ star(id: "s0") { name ... @defer { mass } } }';
const WHOLE = { data: { star: { name: 'Sol', mass: 1 } } };

let server;
beforeAll(async () => {
  server = await project(SCHEMA).load('server');
});

async function start(options = {}, { generated = server, fastify, setUp } = {}) {
  const sky = observatory();
  const served = await serve(generated, { services: { app: sky.resolvers }, mocks: true, ...options }, fastify, setUp);
  /** Starts a request. `parts` fills as they arrive. */
  async function open(body, signal) {
    const headers = { 'content-type': 'application/json', accept: ACCEPT };
    const response = await fetch(served.url, { method: 'POST', headers, signal, body: JSON.stringify(body) });
    const parts = [];
    const ended = response.headers.get('content-type').includes('json')
      ? response.json().then((whole) => parts.push(whole))
      : readParts(response, (more) => parts.push(...more) > 0);
    const until = (count) => vi.waitFor(() => expect(parts).toHaveLength(count));
    return { parts, until, all: ended.then(() => parts) };
  }
  const partsOf = async (query, variables) => (await open({ query, variables })).all;
  return { ...sky, ...served, open, partsOf };
}

describe('the parts', () => {
  test('the first comes while the rest is held, and the rows of a list share one batch', async () => {
    const { open, hold, calls } = await start();
    const held = hold('mass');
    const { parts, until, all } = await open({ query: MASSES });
    await until(1);
    expect(parts[0]).toEqual({
      data: { stars: ['Sol', 'Vega', 'Mira'].map((name, i) => ({ id: `s${i}`, name })) },
      hasNext: true,
    });
    held.open();
    expect((await all).slice(1)).toEqual([
      {
        incremental: [0, 1, 2].map((i) => ({ data: { mass: i + 1 }, path: ['stars', i], label: 'm' })),
        hasNext: false,
      },
    ]);
    expect(calls).toEqual(['mass 3']);
  });

  test('a slow fragment does not hold up its sibling, and does hold up one inside it', async () => {
    const { open, hold } = await start();
    const held = hold('mass');
    const { parts, until, all } = await open({
      query: '{ star(id: "s0") { ... @defer { mass ... @defer { name } } ... @defer { planets { moons } } } }',
    });
    await until(2);
    expect(parts[1].incremental).toEqual([{ data: { planets: [{ moons: 2 }] }, path: ['star'] }]);
    held.open();
    expect((await all)[2].incremental.map(({ data }) => data)).toEqual([{ mass: 1 }, { name: 'Sol' }]);
  });

  test('a field that two fragments select runs once, and neither comes in pieces', async () => {
    const { open, hold, calls } = await start();
    const held = hold('moons');
    const { parts, until, all } = await open({
      query: `{ star(id: "s0") { name ... @defer(label: "a") { name age planets { moons } }
        ... @defer(label: "b") { planets { name } } } }`,
    });
    await until(2);
    expect(parts[1].incremental).toEqual([
      { data: { planets: [{}] }, path: ['star'], label: 'b' },
      { data: { name: 'Sol b' }, path: ['star', 'planets', 0], label: 'b' },
    ]);
    held.open();
    expect((await all)[2].incremental.map(({ data }) => data)).toEqual([{ age: 10 }, { moons: 2 }]);
    expect(calls.sort()).toEqual(['age 1', 'moons 1', 'planets 1']);
  });

  test('"if" goes by its variable, and an answer with nothing put off is plain', async () => {
    const { partsOf } = await start();
    const query = 'query ($late: Boolean!) { star(id: "s0") { name ... @defer(label: "x", if: $late) { mass } } }';
    expect(await partsOf(query, { late: true })).toHaveLength(2);
    expect(await partsOf(query, { late: false })).toEqual([WHOLE]);
    expect(await partsOf(STAR.replace('s0', 'none'))).toEqual([{ data: { star: null } }]);
  });

  test('compiled objects defer too', async () => {
    const { partsOf } = await start();
    const first = await partsOf(MASSES);
    for (let run = 0; run < RUNS_TO_COMPILE; run++) expect(await partsOf(MASSES)).toEqual(first);
  });

  test('of random queries add up to the whole answer, and bring no field twice', async () => {
    const { partsOf, post } = await start();
    const random = seeded(1).next;
    let streamed = 0;
    for (let run = 0; run < 200; run++) {
      const query = randomDeferring('Q', random);
      const variables = { yes: random() < 0.7 };
      const [{ data }, ...rest] = await partsOf(query, variables);
      for (const patch of rest.flatMap(({ incremental }) => incremental)) {
        const target = patch.path.reduce((value, key) => value[key], data);
        expect(
          Object.keys(patch.data).filter((key) => key in target),
          query,
        ).toEqual([]);
        Object.assign(target, patch.data);
      }
      expect({ data }, query).toEqual(await post(query, variables));
      streamed += Number(rest.length > 0);
    }
    expect(streamed).toBeGreaterThan(100);
  });

  test('fragments that double at each level are planned in bounded work', async () => {
    const { partsOf } = await start();
    const levels = Array.from(
      { length: 16 },
      (_, i) => `fragment F${i} on Query { ...F${i + 1} @defer ...F${i + 1} @defer }`,
    );
    const parts = await partsOf(`{ ...F0 } ${levels.join(' ')} fragment F16 on Query { count }`);
    expect(JSON.stringify(parts).match(/"count":3/g)).toHaveLength(1);
  });
});

describe('errors', () => {
  test('a null stops at its fragment, in its own row, and is masked and logged', async () => {
    const lines = [];
    const { partsOf, failing } = await start({ production: true }, { fastify: loggingTo(lines) });
    failing.set('mass s1', new Error('secret')).set('age s2', new server.ApiError('FORBIDDEN', 'No.'));
    const [, { incremental }] = await partsOf('{ stars { name ... @defer { mass age } } }');
    expect(incremental).toMatchObject([
      { data: { mass: 1, age: 10 } },
      { data: null, errors: [{ message: 'Internal server error.', path: ['stars', 1, 'mass'] }] },
      { data: { mass: 3, age: null }, errors: [{ message: 'No.', path: ['stars', 2, 'age'] }] },
    ]);
    expect(lines.map(({ err }) => err.message)).toEqual(['secret']);
  });

  test('nothing runs for an object that the first part has lost', async () => {
    const { partsOf, failing, calls } = await start();
    failing.set('mass s0', new Error('Lost.'));
    const parts = await partsOf('{ star(id: "s0") { mass ... @defer { age } } }');
    expect(parts).toMatchObject([{ data: { star: null }, errors: [{ message: 'Lost.' }] }]);
    expect(calls).toEqual(['mass 1']);
  });

  test('a fragment at the root fails alone', async () => {
    const { partsOf, failing } = await start();
    failing.set('count root', new Error('Lost.'));
    expect(await partsOf('{ brightest { name } ... @defer { count } }')).toMatchObject([
      { data: { brightest: { name: 'Sol' } } },
      { incremental: [{ data: null, path: [], errors: [{ path: ['count'] }] }], hasNext: false },
    ]);
  });

  test('@auth guards a deferred field', async () => {
    const generated = await project(SCHEMA.replace('age: Int', 'age: Int @auth')).load('server');
    const { partsOf, calls } = await start({ authorize: () => false }, { generated });
    const [, { incremental }] = await partsOf('{ brightest { name ... @defer { age } } }');
    expect(incremental).toMatchObject([{ data: { age: null }, errors: [{ extensions: { code: 'FORBIDDEN' } }] }]);
    expect(calls).toEqual([]);
  });
});

describe('limits', () => {
  test.each([
    ['answerValues', 25],
    ['answerBytes', 300],
  ])('all parts count in %s', async (limit, size) => {
    const { partsOf } = await start({ limits: { [limit]: size } });
    const parts = await partsOf('{ stars { name ... @defer { readings { band flux } planets { name moons } } } }');
    expect(parts).toMatchObject([{ hasNext: true }, { errors: [{ extensions: { limit } }], hasNext: false }]);
  });

  test('deferred fields count in the cost', async () => {
    const { partsOf } = await start({ limits: { cost: 2 } });
    expect(await partsOf(STAR)).toMatchObject([{ errors: [{ extensions: { limit: 'cost' } }] }]);
  });

  test('the stream ends when the time is up', async () => {
    const { open, hold } = await start({ limits: { operationMs: 500 } });
    hold('mass');
    const parts = await (await open({ query: STAR })).all;
    expect(parts.at(-1)).toMatchObject({ errors: [{ extensions: { limit: 'operationMs' } }] });
    expect(parts.at(-1).hasNext).not.toBe(true);
  });

  test('no more resolvers start once the client has gone', async () => {
    const closed = gate();
    const context = (_request, reply) => void reply.raw.once('close', closed.open);
    const { open, hold, calls } = await start({ context });
    const held = hold('planets');
    const controller = new AbortController();
    const { until, all } = await open(
      { query: '{ stars { id ... @defer { planets { moons } } } }' },
      controller.signal,
    );
    await until(1);
    controller.abort();
    await Promise.all([all.catch(() => {}), closed]);
    held.open();
    await settle();
    expect(calls).toEqual(['planets 3']);
  });
});

describe('one whole answer', () => {
  test.each(Object.keys(TRANSPORTS))('goes over %s', async (name) => {
    const served = await start();
    expect(await TRANSPORTS[name](served, { query: STAR })).toEqual(WHOLE);
  });

  test.each([
    '*/*',
    'application/json, multipart/mixed;deferSpec=20220824;q=0.5',
    'multipart/mixed;deferSpec=20990101, application/json',
  ])('goes to a client that accepts %s', async (accept) => {
    expect(await (await start()).post(STAR, {}, { accept })).toEqual(WHOLE);
  });

  test('is what a mutation gets', async () => {
    const { partsOf } = await start();
    const parts = await partsOf('mutation { star: rename(id: "s0", name: "Sol") { name ... @defer { mass } } }');
    expect(parts).toEqual([WHOLE]);
  });

  test('is what an onResolution hook sees', async () => {
    const seen = [];
    const setUp = (app) => app.graphql.addHook('onResolution', async (result) => seen.push(result));
    expect(await (await start({}, { setUp })).partsOf(STAR)).toEqual([WHOLE]);
    expect(seen).toEqual([WHOLE]);
  });
});

test("a preExecution hook's errors come last, and telemetry hears of all parts once", async () => {
  const heard = [];
  const setUp = (app) => app.graphql.addHook('preExecution', async () => ({ errors: [new Error('Noted.')] }));
  const telemetry = { onOperation: ({ answer }) => heard.push(answer.errors.map(({ message }) => message)) };
  const { partsOf, failing } = await start({ telemetry }, { setUp });
  failing.set('mass s0', new Error('Lost.'));
  expect((await partsOf(STAR)).slice(1)).toMatchObject([
    { incremental: [{ data: null }], hasNext: true },
    { errors: [{ message: 'Noted.' }], hasNext: false },
  ]);
  expect(heard).toEqual([['Lost.', 'Noted.']]);
});

test('a trusted document is deferred by its id', async () => {
  const sha256Hash = createHash('sha256').update(STAR).digest('hex');
  const { open } = await start({ trustedDocuments: { [sha256Hash]: STAR }, enforceTrustedDocuments: true });
  expect(await (await open({ extensions: { persistedQuery: { version: 1, sha256Hash } } })).all).toHaveLength(2);
});

describe('the directive', () => {
  const DIRECTIVES = '{ __schema { directives { name args { name } } } }';
  const defersIn = ({ data }) => data.__schema.directives.filter(({ name }) => name === 'defer');

  test("is in introspection, and not in a subgraph's SDL", async () => {
    const schema = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
      type Query { star: Star } type Star @key(fields: "id") { id: ID! }`;
    const { post } = await serve(await project(schema).load('server'), { mocks: true });
    expect(defersIn(await post(DIRECTIVES))).toEqual([{ name: 'defer', args: [{ name: 'if' }, { name: 'label' }] }]);
    expect((await post('{ _service { sdl } }')).data._service.sdl).not.toContain('defer');
  });

  test.each([
    ['@defer(if: Boolean = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT', 2],
    ['@defer(priority: Int) on FIELD | INLINE_FRAGMENT', 1],
  ])('may be declared as %s', async (declaration, count) => {
    const generated = await project(`${SCHEMA} directive ${declaration}`, `query Star ${STAR}`).load('server');
    const { partsOf, post } = await start({}, { generated });
    expect(await partsOf(STAR)).toHaveLength(count);
    expect(defersIn(await post(DIRECTIVES))).toHaveLength(1);
  });
});

describe('other clients', () => {
  const QUERY = `query Sky { sights { ... on Body { id name } ... on Star @defer { mass planets { id ... @defer { moons } } } }
    ... @defer { count } }`;
  const SIGHTS = [{ name: 'Sol', mass: 1, planets: [{ moons: 2 }] }, { name: 'Vega b' }];
  const apollo = (uri, incrementalHandler) =>
    new ApolloClient({
      incrementalHandler,
      link: new HttpLink({ uri }),
      cache: new InMemoryCache({ possibleTypes: { Body: ['Star', 'Planet'] } }),
    });

  test('Apollo Client shows the first part, and then all', async () => {
    const { url, hold } = await start();
    const held = hold('mass');
    const query = apollo(url, new Defer20220824Handler()).watchQuery({ query: gql(QUERY) });
    const seen = collect({
      subscribe(listener) {
        const subscription = query.subscribe(listener);
        return { unsubscribe: () => subscription.unsubscribe() };
      },
    });
    await vi.waitFor(() => expect(seen.last).toMatchObject({ dataState: 'streaming', data: { count: 3 } }));
    expect(seen.data.sights[0]).toEqual({ __typename: 'Star', id: 's0', name: 'Sol' });
    held.open();
    await vi.waitFor(() => expect(seen.last).toMatchObject({ dataState: 'complete', data: { sights: SIGHTS } }));
  });

  test('Apollo Client gets one whole answer if it asks for the format of graphql-js 17', async () => {
    const client = apollo((await start()).url, new GraphQL17Alpha9Handler());
    expect((await client.query({ query: gql(QUERY) })).data).toMatchObject({ count: 3, sights: SIGHTS });
  });

  test('urql shows the first part, and then all', async () => {
    const { url, hold } = await start();
    const held = hold('mass');
    const seen = collect(new Client({ url, exchanges: [fetchExchange] }).query(QUERY, {}));
    await vi.waitFor(() => expect(seen.last).toMatchObject({ hasNext: true, data: { count: 3 } }));
    expect(seen.data.sights[0]).toEqual({ id: 's0', name: 'Sol' });
    held.open();
    await vi.waitFor(() => expect(seen.last).toMatchObject({ hasNext: false, data: { sights: SIGHTS } }));
  });
});
