import { once } from 'node:events';
import { getDirective, MapperKind, mapSchema } from '@graphql-tools/utils';
import { defaultFieldResolver, GraphQLObjectType, parse } from 'graphql';
import mercurius from 'mercurius';
import auth from 'mercurius-auth';
import cache from 'mercurius-cache';
import validation from 'mercurius-validation';
import { describe, expect, test } from 'vitest';
import WebSocket from 'ws';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { coldAndWarm, gate, STREAMS, TRANSPORTS } from '../support/transports.ts';

const SCHEMA = `directive @role(name: String) on FIELD_DEFINITION
  directive @upper on FIELD_DEFINITION
  directive @constraint(minLength: Int) on ARGUMENT_DEFINITION
  type Query { payroll: Int @auth items: [Item!]! find(text: String! @constraint(minLength: 3)): String @upper }
  type Item { id: ID! cost: Int @role(name: "boss") stock(depot: Int): Int secret: String @auth @upper }
  type Subscription { changed: Item alarm: Int @auth }`;

async function start(setUp, Item = {}, hasStreams = true) {
  const calls = { payroll: 0, authorize: 0 };
  const app = {
    Query: {
      payroll: () => ++calls.payroll * 1000,
      items: () => ['1', '2', '1'].map((id) => ({ id, cost: 5, secret: 'hush' })),
      find: (_parent, { text }) => text,
    },
    Subscription: {
      async *changed() {
        yield* [{ id: '1' }, { id: '1' }];
      },
      async *alarm() {},
    },
    Item,
  };
  const schema = hasStreams ? SCHEMA : SCHEMA.replace(/type Subscription .*/, '');
  if (!hasStreams) delete app.Subscription;
  const options = {
    services: { app },
    production: true,
    context: (request) => ({ user: request.headers.authorization }),
    authorize: (_request, { user }) => ++calls.authorize && user === 'boss',
  };
  return { calls, ...(await serve(await project(schema).load('server'), options, {}, setUp)) };
}

const BOSS = { authorization: 'boss' };

describe('mercurius-cache', () => {
  test('stays behind authorize', async () => {
    const { app, post, calls } = await start((fastify) =>
      fastify.register(cache, { ttl: 600, policy: { Query: { payroll: true } } }),
    );
    expect(await coldAndWarm(post, '{ payroll }', {}, BOSS)).toEqual(Array(3).fill({ data: { payroll: 1000 } }));
    const refused = { data: { payroll: null }, errors: [{ extensions: { code: 'FORBIDDEN' } }] };
    expect(await post('{ payroll }')).toMatchObject(refused);
    expect(calls).toEqual({ payroll: 1, authorize: 4 });

    app.graphql.cache.refresh();
    await post('{ payroll }', {}, BOSS);
    expect(await post('{ payroll }')).toMatchObject(refused);
    expect(await app.graphql('{ payroll }')).toMatchObject(refused);
  });

  test('keeps the results of a batch, which is still called once', async () => {
    const batches = [];
    const stock = { batch: (items) => batches.push(items.length) && items.map(({ id }) => Number(id)) };
    const { post } = await start((app) => app.register(cache, { ttl: 600, policy: { Item: { stock: true } } }), {
      stock,
    });
    const data = { items: [{ stock: 1 }, { stock: 2 }, { stock: 1 }] };
    expect(await coldAndWarm(post, '{ items { stock } }')).toEqual(Array(3).fill({ data }));
    expect(batches).toEqual([2]);
  });
});

describe.each(Object.entries(TRANSPORTS))('over %s', (_name, ask) => {
  test('mercurius-auth refuses a field as FORBIDDEN, and hides it from introspection', async () => {
    const setUp = (app) =>
      app.register(auth, {
        authDirective: 'role',
        filterSchema: true,
        authContext: (context) => ({ role: context.reply.request.headers.authorization }),
        applyPolicy: async (directive, _parent, _args, context) =>
          context.auth.role === directive.arguments[0].value.value,
      });
    // Its filterSchema fails on any schema that has subscriptions.
    const server = await start(setUp, {}, false);
    expect(await ask(server, { query: '{ items { cost } }' }, BOSS)).toEqual({
      data: { items: Array(3).fill({ cost: 5 }) },
    });
    const { data, errors } = await ask(server, { query: '{ items { cost } }' });
    expect(data.items).toEqual(Array(3).fill({ cost: null }));
    expect(errors[0]).toMatchObject({
      message: 'Failed auth policy check on cost',
      path: ['items', 0, 'cost'],
      extensions: { code: 'FORBIDDEN', errorDetail: 'MER_AUTH_ERR_FAILED_POLICY_CHECK' },
    });

    const query = '{ __type(name: "Item") { fields { name } } }';
    const shows = async (headers) =>
      (await ask(server, { query }, headers)).data.__type.fields.some(({ name }) => name === 'cost');
    expect([await shows(BOSS), await shows({}), await shows(BOSS)]).toEqual([true, false, true]);
  });

  test('mercurius-validation refuses an argument as BAD_REQUEST, with its details', async () => {
    const server = await start((app) => app.register(validation));
    expect(await ask(server, { query: '{ find(text: "abc") }' })).toEqual({ data: { find: 'abc' } });
    expect((await ask(server, { query: '{ find(text: "a") }' })).errors).toMatchObject([
      {
        message: "Failed Validation on arguments for field 'Query.find'",
        extensions: {
          code: 'BAD_REQUEST',
          errorDetail: 'MER_VALIDATION_ERR_FAILED_VALIDATION',
          details: [{ instancePath: '/text', keyword: 'minLength' }],
        },
      },
    ]);
  });
});

test('a directive of your own works through transformSchema, behind authorize', async () => {
  let wrapped = 0;
  const upper = (schema) =>
    mapSchema(schema, {
      [MapperKind.OBJECT_FIELD](field) {
        if (!getDirective(schema, field, 'upper')) return field;
        const { resolve = defaultFieldResolver } = field;
        return { ...field, resolve: async (...call) => ++wrapped && (await resolve(...call)).toUpperCase() };
      },
    });
  const { post, calls } = await start((app) => app.graphql.transformSchema(upper));
  expect((await post('{ items { secret } }')).errors).toHaveLength(3);
  expect(wrapped).toBe(0);
  expect((await post('{ find(text: "abc") items { secret } }', {}, BOSS)).data).toEqual({
    find: 'ABC',
    items: Array(3).fill({ secret: 'HUSH' }),
  });
  expect(calls.authorize).toBe(6);
});

test('a resolver, a loader or a subscription that replaces a service is still behind authorize', async () => {
  const server = await start((app) => {
    async function* alarm() {
      yield { alarm: 1 };
    }
    app.graphql.defineResolvers({
      Query: { payroll: () => 7 },
      Subscription: { alarm: { subscribe: alarm, resolve: () => 1 } },
    });
    app.graphql.defineLoaders({ Item: { secret: async (queries) => queries.map(() => 'loaded') } });
  });
  for (const query of ['{ payroll }', '{ items { secret } }', 'subscription { alarm }']) {
    expect(await TRANSPORTS.SSE(server, { query }, BOSS), query).toEqual({ data: expect.anything() });
    expect((await TRANSPORTS.SSE(server, { query })).errors[0].extensions.code, query).toBe('FORBIDDEN');
  }
});

test('extendSchema adds fields, with resolvers on the type or at the root, and isTypeOf', async () => {
  const { post } = await start(async (app) => {
    await app.graphql.extendSchema(
      'extend type Query { add(x: Int): Int pet: Pet } union Pet = Cat type Cat { name: String }',
    );
    app.graphql.defineResolvers({
      add: ({ x }) => x + 1,
      Query: { pet: () => ({ name: 'Tom' }) },
      Cat: { isTypeOf: async (value) => 'name' in value },
    });
  });
  expect(await post('{ add(x: 1) pet { ... on Cat { name } } }')).toEqual({ data: { add: 2, pet: { name: 'Tom' } } });
});

describe('a loader', () => {
  test('gets each distinct query once, whatever its arguments, in parts of maxBatchSize', async () => {
    const calls = [];
    const loader = async (queries) => {
      calls.push(queries.map(({ obj, params }) => `${obj.id} ${params.depot}`));
      return queries.map(({ obj, params }) => Number(obj.id) * params.depot);
    };
    const { post } = await start((app) =>
      app.graphql.defineLoaders({ Item: { stock: { loader, opts: { maxBatchSize: 3 } } } }),
    );
    expect((await post('{ items { a: stock(depot: 1) b: stock(depot: 10) } }')).data.items).toEqual([
      { a: 1, b: 10 },
      { a: 2, b: 20 },
      { a: 1, b: 10 },
    ]);
    expect(calls).toEqual([['1 1', '1 10', '2 1'], ['2 10']]);
  });

  test.each(Object.entries(STREAMS))('is asked afresh for each operation and event over %s', async (_name, connect) => {
    let stock = 0;
    const loader = async (queries, { user }) => queries.map(() => (user === 'boss' ? ++stock : -1));
    const client = connect(await start((app) => app.graphql.defineLoaders({ Item: { stock: loader } })), BOSS);
    const seen = [];
    for (const query of ['{ items { stock } }', 'subscription { changed { stock } }']) {
      for await (const { data } of client.iterate({ query })) seen.push((data.changed ?? data.items[0]).stock);
    }
    expect(seen).toEqual([1, 3, 4]);
  });
});

describe('hooks', () => {
  test("come in Mercurius's order, with its arguments, and preValidation once for a text", async () => {
    const seen = [];
    const { post } = await start((app) => {
      app.graphql.addHook('preParsing', async (_schema, text, context) => seen.push([text, context.__currentQuery]));
      app.graphql.addHook('preValidation', async (_schema, document) => seen.push(document.kind));
      app.graphql.addHook(
        'preExecution',
        async (_schema, _document, { user }, variables) => void seen.push([user, variables]),
      );
      app.graphql.addHook('onResolution', async (result) => {
        result.extensions = { hooks: seen.splice(0) };
      });
    });
    const query = 'query ($t: String!) { find(text: $t) }';
    const [first, second] = await coldAndWarm(post, query, { t: 'a' }, BOSS);
    expect(first.extensions.hooks).toEqual([[query, query], 'Document', ['boss', { t: 'a' }]]);
    expect(second.extensions.hooks).toEqual([
      [query, query],
      ['boss', { t: 'a' }],
    ]);
  });

  test('preExecution can change the document and the variables, add errors, and refuse', async () => {
    const { post, send } = await start((app) =>
      app.graphql.addHook('preExecution', async (_schema, _document, { user }) => {
        if (user === 'thief') throw new mercurius.ErrorWithProps('Go away.', { reason: 'known' }, 403);
        if (!user) return undefined;
        const errors = [new mercurius.ErrorWithProps('Rewritten.', { code: 'NOTICE' })];
        return { document: parse('query ($t: String!) { other: find(text: $t) }'), variables: { t: user }, errors };
      }),
    );
    expect(await post('{ find(text: "a") }', {}, BOSS)).toEqual({
      data: { other: 'boss' },
      errors: [{ message: 'Rewritten.', extensions: { code: 'NOTICE' } }],
    });
    expect(await post('{ find(text: "a") }')).toEqual({ data: { find: 'a' } });
    const refused = await send({ query: '{ payroll }' }, { authorization: 'thief' });
    expect([refused.status, await refused.json()]).toEqual([
      403,
      { errors: [{ message: 'Go away.', extensions: { code: 'FORBIDDEN', reason: 'known' } }] },
    ]);
  });

  test.each(Object.entries(TRANSPORTS))(
    'cannot make an answer that is no JSON fail otherwise over %s',
    async (_name, ask) => {
      const server = await start((app) =>
        app.graphql.addHook('onResolution', async (result) => Object.assign(result, { extensions: { took: 1n } })),
      );
      expect(await ask(server, { query: '{ __typename }' })).toMatchObject({
        errors: [{ extensions: { code: 'INTERNAL' } }],
      });
    },
  );

  test("hear of a socket's error and its close", async () => {
    const [failed, closed] = [gate(), gate()];
    const { wsUrl } = await start((app) => {
      app.graphql.addHook('onSubscriptionConnectionError', async (_context, error) => failed.open(error.code));
      app.graphql.addHook('onSubscriptionConnectionClose', async (context, code) => closed.open([context.user, code]));
    });
    const socket = new WebSocket(wsUrl, 'graphql-transport-ws', { headers: BOSS });
    await once(socket, 'open');
    socket.send('{"type":"connection_init"}');
    await once(socket, 'message');
    socket.send('{"type":"subscribe","id":"1","payload":{"query":"{ payroll }"}}');
    await once(socket, 'message');
    socket.send(Buffer.from([0xff]), { binary: false });
    expect(await failed).toBe('WS_ERR_INVALID_UTF8');
    expect(await closed).toEqual(['boss', expect.any(Number)]);
  });
});

test('reply.graphql runs text or a document with no limits, and throws as Mercurius does', async () => {
  const { app } = await start((fastify) =>
    fastify.get('/own', (request, reply) => reply.graphql(request.query.text, { user: 'boss' })),
  );
  const get = async (text) => (await app.inject({ url: '/own', query: { text } })).json();
  expect(await get('{ payroll }')).toEqual({ data: { payroll: 1000 } });
  expect(await get('{ nope }')).toMatchObject({ statusCode: 400, code: 'MER_ERR_GQL_VALIDATION' });
  expect(await get('subscription { alarm }')).toMatchObject({ statusCode: 405 });
  const many = parse(`query ($t: String!) { ${Array.from({ length: 200 }, (_, i) => `a${i}: find(text: $t)`)} }`);
  expect((await app.graphql(many, null, { t: 'x' })).data.a199).toBe('x');
  await expect(app.graphql(many)).rejects.toMatchObject({ errors: [{ message: expect.stringContaining('"$t"') }] });
});

describe('@auth holds for what a plugin has made of the schema', () => {
  const GUARDED = `interface Paid { royalty: Int @auth(requires: "FIN") }
    type Contract @auth(requires: "LEGAL") { terms: String } type Query { secret: String @auth contract: Contract }`;
  async function start(setUp) {
    const asked = [];
    const authorize = ({ field, requires }, { reply }) =>
      asked.push(`${field} ${requires}`) && reply.request.headers.authorization === 'boss';
    const services = { app: { Query: { secret: () => 'hush', contract: () => ({ terms: 'harsh' }) } } };
    return { asked, ...(await serve(await project(GUARDED).load('server'), { services, authorize }, {}, setUp)) };
  }
  async function expectGuarded({ post }, query) {
    expect(await post(query, {}, BOSS), query).toEqual({ data: expect.anything() });
    expect((await post(query)).errors, query).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
  }

  test('a field or a type that is renamed, and then cached or given a loader', async () => {
    const server = await start(async (app) => {
      app.graphql.transformSchema((schema) =>
        mapSchema(schema, {
          [MapperKind.QUERY_ROOT_FIELD]: (field, name) => (name === 'secret' ? ['hidden', field] : field),
          [MapperKind.OBJECT_TYPE]: (type) =>
            type.name === 'Contract' ? new GraphQLObjectType({ ...type.toConfig(), name: 'Deal' }) : type,
        }),
      );
      app.graphql.defineLoaders({ Deal: { terms: async (queries) => queries.map(() => 'loaded') } });
      await app.register(cache, { ttl: 600, policy: { Query: { hidden: true } } });
    });
    await expectGuarded(server, '{ hidden }');
    await expectGuarded(server, '{ contract { terms } }');
    expect(server.asked).toEqual(['Query.secret ', 'Query.secret ', 'Contract.terms LEGAL', 'Contract.terms LEGAL']);
  });

  test('a field that is added to a guarded type, or a type that takes on a guarded interface', async () => {
    const server = await start(async (app) => {
      await app.graphql.extendSchema(`extend type Contract { fee: Int } extend type Query { producer: Producer }
        type Producer implements Paid { name: String royalty: Int }`);
      app.graphql.defineResolvers({ Contract: { fee: () => 42 }, Query: { producer: () => ({ royalty: 3 }) } });
    });
    await expectGuarded(server, '{ contract { fee } }');
    await expectGuarded(server, '{ producer { name royalty } }');
    expect([...new Set(server.asked)]).toEqual(['Contract.fee LEGAL', 'Producer.royalty FIN']);
  });
});

test("an option of Mercurius's own is said to have no effect", async () => {
  const lines = [];
  const logger = { level: 'warn', stream: { write: (line) => lines.push(JSON.parse(line).msg) } };
  await serve(await project(SCHEMA).load('server'), { mocks: true, queryDepth: 3 }, { logger });
  expect(lines).toEqual(['graphqlPlugin ignores the Mercurius option "queryDepth". Use limits.depth.']);
});
