import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { gatewayOver } from '../support/federation.ts';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const LINK = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])';
const CRATES = `${LINK} type Crate @key(fields: "id") { id: ID! kilos: Int } type Query { crates: [Crate!]! }
  type Subscription { weighed: Crate }`;

function crateService(batches = []) {
  const crate = (id) => (id === '404' ? null : { id, kilos: Number(id) * 10 });
  return {
    Query: { crates: () => ['1', '2'].map(crate) },
    Subscription: { weighed: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('weighed') } },
    Crate: {
      __resolveReference: { batch: async (keys) => batches.push(keys.length) && keys.map(({ id }) => crate(id)) },
    },
  };
}

test('a subgraph keeps its @link, and gives entities in the order asked, in one batch', async () => {
  const server = await project(CRATES).load('server');
  const batches = [];
  const app = await Fastify().register(server.graphqlPlugin, { services: { app: crateService(batches) } });
  const client = server.createTestClient(app);

  const { sdl } = (await client.query('{ _service { sdl } }')).data._service;
  expect(sdl).toContain(LINK);
  expect(sdl).not.toContain('_entities');
  const keys = [
    ...['3', '404', '1'].map((id) => ({ __typename: 'Crate', id })),
    { __typename: 'Query' },
    { __typename: 'Crate' },
  ];
  for (let run = 0; run < 2; run++) {
    const { data, errors } = await client.entities(keys, '... on Crate { kilos }');
    expect(data._entities).toEqual([{ kilos: 30 }, null, { kilos: 10 }, null, null]);
    expect(errors.map(({ extensions }) => extensions.code)).toEqual(['BAD_REQUEST', 'BAD_REQUEST']);
  }
  expect(batches).toEqual([3, 3]);
});

test('one row can stand for entities of two types', async () => {
  const types = ['User', 'Author'];
  const schema = types.map((type) => `type ${type} @key(fields: "id") { id: ID! }`).join(' ');
  const server = await project(schema).load('server');
  const row = { id: '1' };
  const entity = { __resolveReference: { batch: () => [row] } };
  const app = await Fastify().register(server.graphqlPlugin, { services: { app: { User: entity, Author: entity } } });
  const keys = types.map((__typename) => ({ __typename, id: '1' }));
  const { data } = await server
    .createTestClient(app)
    .entities(keys, '__typename ... on User { id } ... on Author { id }');
  expect(data._entities).toEqual(keys);
});

const SHIPPING = `extend type Crate @key(fields: "id") { id: ID! kilos: Int @external postage: Int @requires(fields: "kilos") }`;

test('reference resolvers are required, and typed by @key and @requires', async () => {
  const box = await project(SHIPPING).generate('server');
  expect(
    await box.typecheck(`import type { AppService, CrateRepresentation } from './server/index.ts';
    exact<CrateRepresentation, { __typename: 'Crate'; id: string; kilos?: number | null }>();
    export const app: AppService = { Crate: { __resolveReference: { batch: async (keys) => keys.map(({ id }) => ({ id })) } } };
    // @ts-expect-error
    export const none: AppService = { Crate: {} };`),
  ).toBe('');
  expect((await project('type Crate @key(fields: "idd") { id: ID! }').attempt('server')).text).toContain(
    'no field "idd"',
  );
});

test('two generated subgraphs work behind Apollo Gateway', async () => {
  const batches = [];
  const shipping = {
    Crate: {
      __resolveReference: { batch: (keys) => batches.push(keys.length) && keys },
      postage: ({ kilos }) => kilos + 1,
    },
  };
  const subgraphs = [
    { name: 'crates', ...(await serve(await project(CRATES).load('server'), { services: { app: crateService() } })) },
    { name: 'shipping', ...(await serve(await project(SHIPPING).load('server'), { services: { app: shipping } })) },
  ];
  const ask = await gatewayOver(subgraphs);
  expect(await ask('{ crates { id postage } }')).toEqual({
    data: {
      crates: [
        { id: '1', postage: 11 },
        { id: '2', postage: 21 },
      ],
    },
  });
  expect(batches).toEqual([2]);
});

test("the test client runs a client's typed documents, subscriptions included, with no socket", async () => {
  const box = project(CRATES, 'query Crates { crates { kilos } } subscription Weighed { weighed { kilos } }');
  const [server, web, mobile] = [await box.load('server'), await box.load('web'), await box.load('mobile')];
  const app = await Fastify().register(server.graphqlPlugin, { services: { app: crateService() } });
  const client = server.createTestClient(app);

  expect((await client.query(web.CratesDocument)).data.crates).toMatchObject([{ kilos: 10 }, { kilos: 20 }]);
  expect(
    (await mobile.createClient({ url: '/graphql', fetch: client.fetch }).query(mobile.CratesDocument)).data.crates,
  ).toHaveLength(2);

  let ended;
  app.graphql.addHook('onSubscriptionEnd', async () => ended());
  const events = await client.subscribe(mobile.WeighedDocument);
  app.graphql.pubsub.publish({ topic: 'weighed', payload: { weighed: { id: '1', kilos: 5 } } });
  expect((await events.next()).value.data.weighed.kilos).toBe(5);
  await new Promise((resolve) => {
    ended = resolve;
    events.return();
  });
  expect(app.server.listening).toBe(false);

  expect(
    await box.typecheck(`import Fastify from 'fastify';
    import { createTestClient } from './server/index.ts';
    import { CratesDocument, type CratesQuery } from './mobile/index.ts';
    const client = createTestClient(Fastify());
    const { data } = await client.query(CratesDocument);
    exact<typeof data, CratesQuery | null | undefined>();
    // @ts-expect-error: no such variable
    client.query(CratesDocument, { id: 1 });
    // @ts-expect-error: no key
    client.entities([{ __typename: 'Crate' }], '__typename');`),
  ).toBe('');
});
