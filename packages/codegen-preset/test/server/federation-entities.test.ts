import { createHook } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { clientOf, gatewayOver, link } from '../support/federation.ts';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const MEDIA = `${link('"@key"')} interface Media @key(fields: "id") { id: ID! title: String }
  type Book implements Media @key(fields: "id") { id: ID! title: String pages: Int }
  type Film implements Media @key(fields: "id") { id: ID! title: String }`;
const REVIEWS = `${link('{ name: "@key", as: "@primaryKey" }', '2.3', 'as: "fed"')} type Query { liked: [Media!]! }
  type Media @primaryKey(fields: "id") @fed__interfaceObject { id: ID! stars: Int }`;

const ROWS = { b: { id: 'b', title: 'Atlas', pages: 90 }, f: { id: 'f', title: 'Tides' } };
const byId = { batch: async (keys) => keys.map(({ id }) => ROWS[id]) };
const members = { Book: { __resolveReference: byId }, Film: { __resolveReference: byId } };
const kindOf = ({ pages }) => (pages ? 'Book' : 'Film');
const media = (...ids) => ids.map((id) => ({ __typename: 'Media', id }));
const mediaClient = async (Media) =>
  clientOf(await project(MEDIA).load('server'), { services: { app: { ...members, Media } } });

test('an entity interface and an @interfaceObject work behind Apollo Gateway, both ways', async () => {
  const catalog = {
    ...members,
    Query: { newest: () => ({ __typename: 'Film', ...ROWS.f }) },
    Media: { __resolveReference: byId, __resolveType: async (row) => kindOf(row) },
  };
  const reviews = {
    Query: { liked: () => [{ id: 'f' }, { id: 'b' }] },
    Media: { __resolveReference: (key) => key, stars: ({ id }) => (id === 'b' ? 5 : 3) },
  };
  const start = async (name, schema, app) => ({
    name,
    ...(await serve(await project(schema).load('server'), { services: { app } })),
  });
  const ask = await gatewayOver([
    await start('catalog', `${MEDIA} type Query { newest: Media }`, catalog),
    await start('reviews', REVIEWS, reviews),
  ]);

  expect(await ask('{ liked { __typename title stars ... on Book { pages } } newest { stars } }')).toEqual({
    data: {
      liked: [
        { __typename: 'Film', title: 'Tides', stars: 3 },
        { __typename: 'Book', title: 'Atlas', stars: 5, pages: 90 },
      ],
      newest: { stars: 3 },
    },
  });
});

test.each([
  ['its __typename', { __resolveReference: ({ id }) => ROWS[id] && { ...ROWS[id], __typename: kindOf(ROWS[id]) } }],
  ['__resolveType', { __resolveReference: byId, __resolveType: kindOf }],
  [
    'an async __resolveType',
    { __resolveReference: { unbatched: async ({ id }) => ROWS[id] }, __resolveType: async (row) => kindOf(row) },
  ],
  [
    "__resolveType, though it has kept its representation's __typename",
    { __resolveReference: (key) => ROWS[key.id] && { ...key, ...ROWS[key.id] }, __resolveType: kindOf },
  ],
])("an interface's entity has the type that is given by %s", async (_name, Media) => {
  const client = await mediaClient(Media);
  // The second run is compiled.
  for (let run = 0; run < 2; run++) {
    const keys = [...media('b', 'none', 'f'), { __typename: 'Book', id: 'b' }];
    const book = { __typename: 'Book', title: 'Atlas' };
    expect(await client.entities(keys, '__typename ... on Media { title }')).toEqual({
      data: { _entities: [book, null, { __typename: 'Film', title: 'Tides' }, book] },
    });
  }
});

test('an entity that fails does so alone, while a slower type is still loading', async () => {
  const Media = {
    __resolveReference: {
      unbatched: async ({ id }) => (id === 'lost' ? Promise.reject(new Error('Lost.')) : { id }),
    },
    __resolveType: ({ id }) => {
      if (id === 'throws') throw new Error('Thrown.');
      return id === 'rejects' ? Promise.reject(new Error('Rejected.')) : id;
    },
  };
  const Book = { __resolveReference: { batch: (keys) => new Promise((done) => setImmediate(done, keys)) } };
  const Film = { __resolveReference: { batch: () => [] } };
  const client = await clientOf(await project(MEDIA).load('server'), { services: { app: { Media, Book, Film } } });
  const keys = [
    ...media('lost', 'throws', 'rejects', 'Song', 'Film'),
    ...['Film', 'Book'].map((__typename) => ({ __typename, id: '1' })),
  ];
  for (let run = 0; run < 2; run++) {
    const { data, errors } = await client.entities(keys, '__typename');
    expect(data._entities).toEqual([null, null, null, null, { __typename: 'Film' }, null, { __typename: 'Book' }]);
    expect(Object.fromEntries(errors.map(({ path, message }) => [path[1], message]))).toEqual({
      0: 'Lost.',
      1: 'Thrown.',
      2: 'Rejected.',
      3: expect.stringContaining('not "Song"'),
      5: expect.stringContaining('Film.__resolveReference gave 0 results for 1'),
    });
  }
});

test('a server starts without the resolver of an interface or of a renamed key, and makes up no entity', async () => {
  const reviews = await clientOf(await project(REVIEWS).load('server'), {
    services: { app: { Query: { liked: () => [] } } },
  });
  for (const client of [await mediaClient(undefined), reviews]) {
    expect(await client.entities(media('b'), '__typename')).toMatchObject({
      data: { _entities: [null] },
      errors: [{ message: 'No service resolves Media.__resolveReference.' }],
    });
  }
  await expect(clientOf(await project(MEDIA).load('server'), { services: {} })).rejects.toThrow(
    'No service resolves Book.__resolveReference, Film.__resolveReference.',
  );
});

test('wrong fields in a renamed key, or in one on an interface, only warn', async () => {
  for (const schema of [REVIEWS.replace('"id"', '"idd"'), MEDIA.replace('"id"', '"idd"')]) {
    expect(await project(schema).attempt('server')).toMatchObject({ failed: false, codes: ['GL301'] });
  }
});

test("mocks give an interface's entity a type by its key, and agree with that type's own entity", async () => {
  const box = project(MEDIA);
  const [client, sdk] = [await clientOf(await box.load('server'), { mocks: true }), await box.load('sdk')];
  const ask = async (keys) => {
    const fields = { __typename: true, id: true, title: true };
    const built = sdk.buildEntities(keys, { Book: fields, Film: fields });
    return (await sdk.createClient({ url: '/graphql', fetch: client.fetch }).run(built))._entities;
  };
  const entities = await ask(media(...'abcdefgh'));
  expect(entities.map(({ id }) => id).join('')).toBe('abcdefgh');
  expect(new Set(entities.map(({ __typename }) => __typename))).toEqual(new Set(['Book', 'Film']));
  expect(await ask(media(...'hgfedcba'))).toEqual(entities.toReversed());
  expect(await ask(entities.map(({ __typename, id }) => ({ __typename, id })))).toEqual(entities);
});

test("an interface's reference resolver is typed, and neither it nor a renamed key's is required", async () => {
  const box = project(MEDIA).write({ 'reviews/app.graphql': REVIEWS });
  await box.generate('server');
  await box.generate('sdk');
  await box.generate('server', { schema: 'reviews/*.graphql', out: 'other' });
  expect(
    await box.typecheck(`import Fastify from 'fastify';
    import { type AppService, createTestClient, type MediaRepresentation, type Representation } from './server/index.ts';
    import type { AppService as Reviews } from './other/index.ts';
    import { buildEntities } from './sdk/index.ts';
    exact<MediaRepresentation, { __typename: 'Media'; id: string }>();
    exact<Representation['__typename'], 'Book' | 'Film'>();
    const without: AppService = { Book: { __resolveReference: (key) => key }, Film: { __resolveReference: (key) => key } };
    export const batch: AppService = {
      ...without,
      Media: { __resolveReference: { batch: async (keys) => keys.map(({ id }) => ({ __typename: 'Book' as const, id })) } },
    };
    // @ts-expect-error: it does not say which type it is
    export const untyped: AppService = { ...without, Media: { __resolveReference: ({ id }) => ({ id }) } };
    export const reviews: Reviews = { Query: { liked: () => [] } };
    export const renamed: Reviews = { ...reviews, Media: { __resolveReference: ({ id }) => ({ id }) } };
    createTestClient(Fastify()).entities([{ __typename: 'Media', id: '1' }], '__typename');
    buildEntities([{ __typename: 'Media', id: '1' }], { Book: { pages: true } });
    // @ts-expect-error: no key
    buildEntities([{ __typename: 'Media' }], { Book: { pages: true } });`),
  ).toBe('');
});

test('a service may go on resolving the _service and _entities that its schema declares', async () => {
  const box = project(`${link('', '2.3', 'as: "fed"')} type Cart @fed__key(fields: "id") { id: ID! }
    scalar _Any union _Entity = Cart type _Service { sdl: String }
    type Query { _service: _Service! _entities(representations: [_Any!]!): [_Entity]! }`);
  const server = await box.load('server');
  expect(
    await box.typecheck(`import type { _Entity, _Service, AppService } from './server/index.ts';
    const service: _Service = { sdl: '' };
    const carts: _Entity[] = [{ __typename: 'Cart', id: '1' }];
    export const own: AppService = { Query: { _service: () => service, _entities: () => carts } };
    export const none: AppService = {};`),
  ).toBe('');

  const app = {
    Query: { _service: () => ({ sdl: 'mine' }), _entities: () => [{ id: '1' }] },
    _Entity: { __resolveType: () => 'Cart' },
  };
  const client = await clientOf(server, { services: { app } });
  expect(await client.query('{ _service { sdl } _entities(representations: []) { __typename } }')).toEqual({
    data: { _service: { sdl: 'mine' }, _entities: [{ __typename: 'Cart' }] },
  });
});

test('20,000 representations make one call for each type, and no promise for each', async () => {
  const calls = [];
  const entity = { __resolveReference: { batch: (keys) => calls.push(keys.length) && keys } };
  const client = await clientOf(await project(MEDIA).load('server'), {
    services: { app: { Book: entity, Film: entity } },
  });
  const keys = Array.from({ length: 20_000 }, (_, i) => ({ __typename: i % 2 ? 'Book' : 'Film', id: String(i) }));

  for (let run = 0; run < 2; run++) {
    const resources = [];
    const hook = createHook({ init: (_id, type) => resources.push(type) }).enable();
    const { data } = await client.entities(keys, '__typename ... on Media { id }').finally(() => hook.disable());
    expect(data._entities).toEqual(keys);
    expect(resources.filter((type) => type === 'PROMISE').length).toBeLessThan(1000);
  }
  expect(calls).toEqual([10_000, 10_000, 10_000, 10_000]);
});

test('two _entities fields of one operation share a batch', async () => {
  const calls = [];
  const Book = { __resolveReference: { batch: (keys) => calls.push(keys.length) && keys } };
  const client = await clientOf(await project(MEDIA).load('server'), { services: { app: { ...members, Book } } });
  const field = (...ids) =>
    `_entities(representations: [${ids.map((id) => `{ __typename: "Book", id: "${id}" }`)}]) { ... on Book { id } }`;
  expect((await client.query(`{ a: ${field(1, 2)} b: ${field(3)} }`)).data).toEqual({
    a: [{ id: '1' }, { id: '2' }],
    b: [{ id: '3' }],
  });
  expect(calls).toEqual([3]);
});
