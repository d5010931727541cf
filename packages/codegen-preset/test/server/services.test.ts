import { setImmediate as tick } from 'node:timers/promises';
import Fastify from 'fastify';
import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';
import { coldAndWarm } from '../support/transports.ts';

const SHOP = `type Query { order(id: ID!): Order orders: [Order!]! }
  type Order { id: ID! label: String! total: Int! customer(formal: Boolean): Customer }
  type Customer { name: String! friend: Customer }`;
const MODELS = { 'models.ts': 'export interface Row { id: number; number: number; total: string }' };
const MAPPED = { mappers: { Order: './models#Row' } };

test('a complete service compiles, and each missing resolver is an error that names its field', async () => {
  const box = await project(SHOP).write(MODELS).generate('server', MAPPED);
  const check = (body) =>
    box.typecheck(`import type { AppService } from './server/index.ts';
      const row = { id: 1, number: 2, total: '3' };
      export const app: AppService = { ${body} };`);
  const Query = 'Query: { order: async () => row, orders: () => [row] }';
  const fields = {
    label: 'label: (order) => order.number.toFixed()',
    total: 'total: (order) => Number(order.total)',
    customer:
      "customer: { batch: async (orders, { formal }) => orders.map(() => (formal ? new Error('no') : { name: 'a' })) }",
  };
  const without = (name) => Object.entries(fields).flatMap(([key, code]) => (key === name ? [] : code));

  expect(await check(`${Query}, Order: { ${without()} }`)).toBe('');
  expect(await check(`Query: { orders: () => [row] }, Order: { ${without()} }`)).toMatch(/Property 'order' is missing/);
  expect(await check(`${Query}, Order: { ${without('label')} }`)).toMatch(/Property 'label' is missing/);
  expect(await check(`${Query}, Order: { ${without('total')} }`)).toMatch(/Property 'total' is missing/);
  expect(await check(`${Query}, Order: { ${without('label')}, label: async () => 'a' }`)).toMatch(/Promise<string>/);
});

test('the context has the types that the user gives it', async () => {
  const box = await project('type Query { me: String! }').generate('server');
  expect(
    await box.typecheck(`import Fastify from 'fastify';
    import { graphqlPlugin } from './server/index.ts';
    declare module 'mercurius' { interface MercuriusContext { user: string } }
    const app = Fastify();
    app.register(graphqlPlugin, { context: () => ({ user: 'a' }), services: { app: { Query: { me: (_p, _a, { user }) => user } } } });
    app.register(graphqlPlugin, { mocks: true });
    // @ts-expect-error: no services
    app.register(graphqlPlugin, { services: {} });
    // @ts-expect-error: no user
    app.register(graphqlPlugin, { mocks: true, context: () => ({}) });`),
  ).toBe('');
});

test('a union of mapped models needs __resolveType', async () => {
  const box = project('type Query { found: Found } union Found = Order type Order { id: ID! }').write(MODELS);
  const server = await box.load('server', MAPPED);
  const usage = (more) => `import type { AppService } from './server/index.ts';
    export const app: AppService = { Query: { found: () => ({ id: 1, number: 2, total: '3' }) }, ${more} };`;
  expect(await box.typecheck(usage("Found: { __resolveType: () => 'Order' }"))).toBe('');
  expect(await box.typecheck(usage(''))).toContain('__resolveType');

  const app = { Query: { found: () => ({ id: 1 }) }, Found: { __resolveType: () => 'Order' } };
  const { post } = await serve(server, { services: { app } });
  expect(await coldAndWarm(post, '{ found { ... on Order { id } } }')).toEqual(
    Array(3).fill({ data: { found: { id: '1' } } }),
  );
});

async function shop(Order, Customer = {}) {
  const order = async (_parent, { id }) => {
    for (let i = 0; i < Number(id); i++) await tick();
    return { id };
  };
  const Query = { order, orders: () => [{ id: '1' }, { id: '2' }, { id: '3' }] };
  return serve(await project(SHOP).load('server'), { services: { app: { Query, Order, Customer } } });
}

test('a batch is called once for each field, set of arguments and level, whenever its parents arrive', async () => {
  const calls = [];
  const batch = (label) => async (parents, args) => {
    calls.push([label, parents.length, args.formal]);
    await tick();
    return parents.map(() => ({ name: label }));
  };
  const { post } = await shop({ customer: { batch: batch('customer') } }, { friend: { batch: batch('friend') } });
  await coldAndWarm(
    post,
    `{ orders { ...C formal: customer(formal: true) { name } } slow: order(id: 20) { same: customer { friend { name } } } }
    fragment C on Order { customer { friend { friend { name } } } }`,
  );
  const once = [
    ['customer', 4, undefined],
    ['customer', 3, true],
    ['friend', 4, undefined],
    ['friend', 3, undefined],
  ];
  expect(calls).toEqual([...once, ...once, ...once]);
});

test('one item of a batch can fail alone, and a batch of the wrong length is a clear error', async () => {
  const batch = (orders, { formal }) =>
    formal ? [] : orders.map(({ id }) => (id === '2' ? new Error('Gone') : { name: id }));
  const { post } = await shop({ customer: { batch } });
  for (const { data, errors } of await coldAndWarm(post, '{ orders { customer { name } } }')) {
    expect(data.orders.map(({ customer }) => customer)).toEqual([{ name: '1' }, null, { name: '3' }]);
    expect(errors).toMatchObject([{ message: 'Gone', path: ['orders', 1, 'customer'] }]);
  }
  const { errors } = await post('{ orders { customer(formal: true) { name } } }');
  expect(errors[0].message).toBe('The batch of Order.customer gave 0 results for 3 parents.');
});

test('an async resolver below the root must say that it is unbatched', async () => {
  const { post } = await shop({ label: async () => 'a', total: { unbatched: async ({ id }) => Number(id) } });
  expect(await post('{ order(id: 2) { total } }')).toEqual({ data: { order: { total: 2 } } });
  expect((await post('{ order(id: 2) { label } }')).errors[0].message).toMatch(/Order.label is async.*\{ batch \}/);
});

test('the server does not start with a resolver missing or misplaced', async () => {
  const server = await project(SHOP).load('server');
  await expect(serve(server, { services: { app: { Query: { orders: () => [] } } } })).rejects.toThrow('Query.order.');
  await expect(serve(server, { mocks: true, services: { app: { Order: { lable() {} } } } })).rejects.toThrow(
    'Order.lable',
  );
  await expect(serve(server, { mocks: true, limits: { dept: 3 } })).rejects.toThrow('no limit "dept"');
});

test('@validate needs a validator, which runs first', async () => {
  const box = project('type Query { ok: Int } type Mutation { rename(name: String!): String @validate }');
  const server = await box.load('server');
  expect(
    await box.typecheck(`import type { AppService } from './server/index.ts';
    export const good: AppService['Mutation'] = { rename: { validate() {}, resolve: (_parent, { name }) => name } };
    // @ts-expect-error
    export const bad: AppService['Mutation'] = { rename: () => 'a' };`),
  ).toBe('');

  const names = [];
  const resolve = (_parent, { name }) => names.push(name) && name;
  const validate = async (_parent, { name }) => {
    if (!name) throw new server.ApiError('BAD_REQUEST', 'Give a name.', { field: 'name' });
  };
  const services = (rename) => ({ services: { app: { Query: { ok: () => 1 }, Mutation: { rename } } } });
  await expect(serve(server, services(resolve))).rejects.toThrow('has @validate');
  const { post } = await serve(server, services({ validate, resolve }));
  expect((await post('mutation { rename(name: "") }')).errors[0].extensions).toEqual({
    code: 'BAD_REQUEST',
    field: 'name',
  });
  await post('mutation { rename(name: "a") }');
  expect(names).toEqual(['a']);
});

test('@mapsTo gives a conversion that keeps absent apart from null, and that the compiler checks', async () => {
  const schema = (type) => `type Query { ok(task: NewTask, tag: TagInput): Int } type Tag { text: String! }
    input TagInput @glMapsTo(type: "Tag") { label: String! @glMapField(to: "text") }
    input NewTask @mapsTo(type: "./models#${type}") { title: String! @mapField(to: "name") note: String tags: [TagInput!] }`;
  const models = `export interface Task { id: number; name: string; note?: string | null; tags?: { text: string }[] | null }
    export interface Renamed extends Omit<Task, 'note'> { notes?: string | null }
    export interface Strict extends Task { note: string }`;
  const box = project(schema('Task')).write({ 'models.ts': models });
  const { mapNewTask } = await box.load('server');
  expect(mapNewTask({ title: 'a', tags: [{ label: 'x' }] }, { id: 1 })).toStrictEqual({
    id: 1,
    name: 'a',
    tags: [{ text: 'x' }],
  });
  expect(mapNewTask({ title: 'a', note: null }, { id: 1 })).toStrictEqual({ id: 1, name: 'a', note: null });
  expect(
    await box.typecheck(`import { mapNewTask } from './server/index.ts';
    // @ts-expect-error: the input does not fill id
    mapNewTask({ title: 'a' });`),
  ).toBe('');
  for (const type of ['Renamed', 'Strict']) {
    await box.write({ 'schema/app.graphql': schema(type) }).generate('server');
    expect(await box.typecheck('export {};')).toMatch(/conversions\.ts.*note/s);
  }
});

test("Mercurius's own interface works: app.graphql, hooks and loaders", async () => {
  const server = await project(SHOP).load('server');
  const app = Fastify();
  const Query = { order: (_parent, { id }) => ({ id }), orders: () => [] };
  await app.register(server.graphqlPlugin, { services: { app: { Query } } });
  let resolutions = 0;
  app.graphql.addHook('onResolution', async () => resolutions++);
  app.graphql.defineLoaders({ Order: { total: async (queries) => queries.map(() => 7) } });

  const { query } = server.createTestClient(app);
  expect(await coldAndWarm(query, '{ order(id: 1) { total } }')).toEqual(
    Array(3).fill({ data: { order: { total: 7 } } }),
  );
  expect(resolutions).toBe(3);
  expect(await app.graphql('{ order(id: 2) { id } }')).toEqual({ data: { order: { id: '2' } } });
});
