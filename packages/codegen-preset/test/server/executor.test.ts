import { setImmediate as tick } from 'node:timers/promises';
import { mapSchema } from '@graphql-tools/utils';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { loggingTo, serve } from '../support/serve.ts';
import { coldAndWarm, RUNS_TO_COMPILE, TRANSPORTS } from '../support/transports.ts';

const Day = { parseValue: (text) => new Date(text), serialize: (date) => date.toISOString().slice(0, 10) };

async function expectEveryRun(schema, app, query, variables, data, options = {}) {
  const server = await project(schema).load('server');
  const fastify = await Fastify().register(server.graphqlPlugin, { mocks: true, services: { app }, ...options });
  const answers = await coldAndWarm(server.createTestClient(fastify).query, query, variables, {}, RUNS_TO_COMPILE);
  expect(answers).toEqual(Array(RUNS_TO_COMPILE).fill({ data }));
}

test('an omitted variable inside an input literal stays omitted', async () => {
  await expectEveryRun(
    'input Patch { title: String note: String } type Query { ok: Int } type Mutation { edit(p: Patch!): String }',
    { Mutation: { edit: (_parent, { p }) => JSON.stringify(p) } },
    'mutation E($t: String, $n: String) { edit(p: { title: $t, note: $n }) }',
    { t: 'x' },
    { edit: '{"title":"x"}' },
  );
});

test('a custom scalar stays an instance, as a literal and as a default', async () => {
  await expectEveryRun(
    'scalar Day type Query { year(d: Day! = "2040-01-02"): Int }',
    { Query: { year: (_parent, { d }) => d.getUTCFullYear() } },
    'query Y { year(d: "2031-04-05") fallback: year }',
    {},
    { year: 2031, fallback: 2040 },
    { scalars: { Day } },
  );
});

test('an operation with a recursive input compiles', async () => {
  const w = { not: { all: [{ tag: 'a' }] } };
  await expectEveryRun(
    'input Where { not: Where all: [Where!] tag: String } type Query { count(w: Where): String }',
    { Query: { count: (_parent, args) => JSON.stringify(args.w) } },
    'query C($w: Where) { count(w: $w) }',
    { w },
    { count: JSON.stringify(w) },
  );
});

test('each operation of a document gives its own answer', async () => {
  const Query = { a: () => 1, b: () => 2 };
  const { send } = await serve(await project('type Query { a: Int b: Int }').load('server'), {
    services: { app: { Query } },
  });
  const answers = [];
  for (const operationName of [...'AAABBB']) {
    answers.push((await (await send({ query: 'query A { a } query B { b }', operationName })).json()).data);
  }
  expect(answers).toEqual([...Array(3).fill({ a: 1 }), ...Array(3).fill({ b: 2 })]);
});

test('an alias may be any name', async () => {
  await expectEveryRun(
    'type Query { thing: Thing } type Thing { a: Int }',
    { Query: { thing: () => ({ a: 1 }) } },
    '{ __proto__: thing { __proto__: a constructor: a } }',
    {},
    JSON.parse('{"__proto__":{"__proto__":1,"constructor":1}}'),
  );
});

/** Vitest fails a run that has an unhandled rejection, which would end a real server. */
describe('a promise that rejects after its place has gone', () => {
  const failed = (message) => tick().then(() => Promise.reject(new Error(message)));
  const SCHEMA = 'type Query { rows: [Row!] grid: [[Int!]!] } type Row { pay: Int! @auth owner: String! rows: [Row!] }';
  const owner = { batch: (rows) => rows.map((_, i) => (i === 0 ? new Error('First') : failed('Second'))) };
  const lazy = {
    get owner() {
      return failed('Getter');
    },
  };

  test.each([
    ['in a batch', { Query: { rows: () => [{}, {}] }, Row: { owner } }, '{ rows { owner } }'],
    ['beside a refusal', { Query: { rows: () => [{ pay: 1 }, {}] }, Row: { owner } }, '{ rows { pay owner } }'],
    ['later in a list', { Query: { rows: () => [null, failed('Item')] } }, '{ rows { owner } }'],
    ['in a list in a list', { Query: { grid: () => [[null], [failed('Item')]] } }, '{ grid }'],
    ['in a getter', { Query: { rows: () => [lazy] } }, '{ rows { owner } }'],
    [
      'in a list that comes late',
      { Query: { rows: () => [{}] }, Row: { owner, rows: { batch: async (all) => all.map(() => [failed('Late')]) } } },
      '{ rows { owner rows { owner } } }',
    ],
    [
      'in a batch of the wrong length',
      { Query: { rows: () => [{}, {}] }, Row: { owner: { batch: () => [failed('Alone')] } } },
      '{ rows { owner } }',
    ],
  ])('is handled %s, with a hook too, and in a direct call', async (_name, { Query, Row }, query) => {
    const services = { app: { Query: { rows: () => [], grid: () => [], ...Query }, Row } };
    const authorize = ({ parent }) => parent.pay === 1;
    const { app, post } = await serve(await project(SCHEMA).load('server'), { services, authorize });
    const answers = await coldAndWarm(post, query, {}, {}, RUNS_TO_COMPILE);
    app.graphql.addHook('preExecution', async () => {});
    answers.push(await post(query), await app.graphql(query));
    for (const { data, errors } of answers) expect([Object.values(data), errors.length]).toEqual([[null], 1]);
    await tick();
  });
});

describe('compiling', () => {
  async function start() {
    const rows = Array.from({ length: 500 }, (_, a) => ({ a }));
    const server = await project('type Query { rows: [Row] } type Row { a: Int }').load('server');
    const served = await serve(server, { services: { app: { Query: { rows: () => rows } } } });
    const spy = vi.spyOn(globalThis, 'Function');
    onTestFinished(() => spy.mockRestore());
    return { ...served, compilations: () => spy.mock.calls.filter(([first]) => first === 'fields').length };
  }

  test('is not done for a client that never repeats itself', async () => {
    const { post, compilations } = await start();
    for (let i = 0; i < 50; i++) await post(`{ rows { a${i}: a } }`);
    expect(compilations()).toBe(0);
    await coldAndWarm(post, '{ rows { a } }');
    expect(compilations()).toBe(1);
  });

  test('goes on with hooks and a transformed schema', async () => {
    const { app, post, compilations } = await start();
    for (const name of ['preParsing', 'preValidation', 'preExecution', 'onResolution']) {
      app.graphql.addHook(name, async () => {});
    }
    app.graphql.transformSchema((schema) => mapSchema(schema, {}));
    await coldAndWarm(post, '{ rows { a } }');
    expect(compilations()).toBe(1);
  });

  test('does not hide a resolver that a plugin sets later', async () => {
    const { app, post } = await start();
    await coldAndWarm(post, '{ rows { a } }');
    app.graphql.schema.getType('Row').getFields().a.resolve = () => -1;
    expect((await post('{ rows { a } }')).data.rows[499]).toEqual({ a: -1 });
  });
});

describe('a batch', () => {
  const SCHEMA = `scalar Money type Query { orders: [Order!]! }
    type Order { buyer: Person seller: Person within(sum: Money): String } type Person { name: String mail: String }`;
  const start = async (Order, options) =>
    serve(await project(SCHEMA).load('server'), {
      services: { app: { Query: { orders: () => [{}, {}] }, Order } },
      ...options,
    });

  test('is shown every selection that it serves', async () => {
    const batch = (orders, _args, _context, { fieldNodes }) => {
      const columns = fieldNodes.flatMap(({ selectionSet }) => selectionSet.selections.map(({ name }) => name.value));
      return orders.map(() => Object.fromEntries(columns.map((column) => [column, column])));
    };
    const { post } = await start({ buyer: { batch } });
    expect((await post('{ orders { a: buyer { name } b: buyer { mail } } }')).data.orders).toEqual(
      Array(2).fill({ a: { name: 'name' }, b: { mail: 'mail' } }),
    );
  });

  test('is of one field, also where two have the same function', async () => {
    const batch = (orders, _args, _context, { fieldName }) => orders.map(() => ({ name: fieldName }));
    const { post } = await start({ buyer: { batch }, seller: { batch } }, { telemetry: false });
    expect((await post('{ orders { buyer { name } seller { name } } }')).data.orders[0]).toEqual({
      buyer: { name: 'buyer' },
      seller: { name: 'seller' },
    });
  });

  test('tells apart arguments that differ only in private fields', async () => {
    class Money {
      #text;
      constructor(text) {
        this.#text = text;
      }
      toString() {
        return this.#text;
      }
    }
    const batch = (orders, { sum }) => orders.map(() => String(sum));
    const { post } = await start(
      { within: { batch } },
      { scalars: { Money: { parseValue: (text) => new Money(text) } } },
    );
    expect((await post('{ orders { a: within(sum: "1") b: within(sum: "2") } }')).data.orders[1]).toEqual({
      a: '1',
      b: '2',
    });
  });
});

test('__resolveType may be async, and batches wait for it', async () => {
  const box = project('type Query { pets: [Pet]! } union Pet = Cat | Dog type Cat { vet: String } type Dog { id: ID }');
  const server = await box.write({ 'rows.ts': 'export interface Row { kind: number }' }).load('server', {
    mappers: { Cat: './rows#Row' },
  });
  expect(
    await box.typecheck(`import type { AppService } from './server/index.ts';
    export const good: AppService['Pet'] = { __resolveType: async () => 'Cat' as const };
    // @ts-expect-error: not a member
    export const bad: AppService['Pet'] = { __resolveType: async () => 'Query' as const };`),
  ).toBe('');

  const sizes = [];
  async function __resolveType({ kind }) {
    for (let i = 0; i < kind; i++) await tick();
    if (kind === 3) throw new server.ApiError('NOT_FOUND', 'Strayed.');
    return kind === 4 ? 'Query' : 'Cat';
  }
  const vet = { batch: (cats) => sizes.push(cats.length) && cats.map(({ kind }) => `vet ${kind}`) };
  const pets = () => [0, 2, 3, 4].map((kind) => ({ kind }));
  const { post } = await serve(server, {
    services: { app: { Query: { pets }, Pet: { __resolveType }, Cat: { vet } } },
  });
  expect(await post('{ pets { ... on Cat { vet } } }')).toMatchObject({
    data: { pets: [{ vet: 'vet 0' }, { vet: 'vet 2' }, null, null] },
    errors: [{ message: 'Strayed.' }, { path: ['pets', 3], message: expect.stringContaining('not "Query"') }],
  });
  expect(sizes).toEqual([2]);
});

test.each(Object.entries(TRANSPORTS))('a value that is no JSON fails its own field over %s', async (_name, ask) => {
  const circle = {};
  circle.self = circle;
  const values = () =>
    [{ a: [1] }, circle, { n: 1n }, 2n, () => 1, new Date(0)].map((value) => ({ json: () => value }));
  const lines = [];
  const server = await serve(
    await project(
      'scalar JSON type Row { json: JSON } type Query { rows: [Row] } type Subscription { rows: [Row] }',
    ).load('server'),
    {
      production: true,
      services: {
        app: {
          Query: { rows: values },
          Subscription: {
            async *rows() {
              yield values();
            },
          },
        },
      },
    },
    loggingTo(lines),
  );
  for (const kind of ask === TRANSPORTS.HTTP ? ['query'] : ['query', 'subscription']) {
    const { data, errors } = await ask(server, { query: `${kind} { rows { json } }` });
    expect(data.rows.map(({ json }) => json)).toEqual([{ a: [1] }, null, null, null, null, '1970-01-01T00:00:00.000Z']);
    expect(errors).toMatchObject(
      [1, 2, 3, 4].map((i) => ({ message: 'Internal server error.', path: ['rows', i, 'json'] })),
    );
  }
  expect(lines[0].err.message).toContain('The value of Row.json cannot be sent as JSON');
});

test("introspection gives a custom scalar's default that is an object", async () => {
  const server = await project('scalar JSON type Query { a(where: JSON = { b: [1] }): Int }').load('server');
  const { post } = await serve(server, { mocks: true });
  expect(await post('{ __type(name: "Query") { fields { args { defaultValue } } } }')).toEqual({
    data: { __type: { fields: [{ args: [{ defaultValue: '{b: [1]}' }] }] } },
  });
});
