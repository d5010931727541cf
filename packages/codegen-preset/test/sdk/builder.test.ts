import { expect, test } from 'vitest';
import { world } from '../support/world.ts';

const SCHEMA = `scalar Day
  interface Pet { name: String! } type Cat implements Pet { name: String! lives: Int! born: Day! } type Dog implements Pet { name: String! }
  type Owner @key(fields: "id") { id: ID! photo(size: Int!): String pets(since: Day): [Pet!]! }
  type Query { owner(id: ID!): Owner rate: Int @cache(ttl: 60) clock: Int }
  input Patch { title: String note: String due: String }
  type Mutation { edit(patch: Patch!): Boolean } type Subscription { ping: Int }`;

test('a selection gives a typed operation, whose values travel as variables', async () => {
  const day =
    'export const day = { parse: (text: string) => new Date(text), serialize: (date: Date) => date.toISOString().slice(0, 10) };';
  const pets = (_owner, { since }) => [
    { __typename: 'Cat', name: 'Tom', lives: 9, born: since },
    { __typename: 'Dog', name: 'Rex' },
  ];
  const {
    box,
    generated: g,
    base,
  } = await world('sdk', {
    schema: SCHEMA,
    resolvers: {
      Query: { owner: (_parent, { id }) => ({ id }) },
      Owner: { photo: (_owner, { size }) => `${size}px`, pets },
    },
    files: { 'day.ts': day },
    config: { scalars: { Day: { type: 'Date', codec: './day#day' } } },
  });
  const [id, since] = ['") { secret } #', new Date('2030-01-02')];
  const built = g.buildQuery(
    {
      owner: {
        $args: { id },
        id: true,
        photo: { $args: { size: 1 } },
        'big: photo': { $args: { size: 9 } },
        pets: { $args: { since }, name: false, $on: { Cat: { born: true } } },
      },
    },
    { name: 'Mine' },
  );
  expect(built.query).toBe(
    'query Mine($id:ID! $size:Int! $size_2:Int! $since:Day){owner(id:$id){id photo(size:$size) big:photo(size:$size_2) pets(since:$since){__typename ...on Cat{born}}}}',
  );
  expect(await g.createClient(base).run(built)).toEqual({
    owner: { id, photo: '1px', big: '9px', pets: [{ __typename: 'Cat', born: since }, { __typename: 'Dog' }] },
  });
  for (const selection of [
    { 'rate } #': true },
    { 'a b: rate': true },
    { 'a: rate: b': true },
    { owner: { $args: { 'id: 1) #': 1 } } },
    {},
  ]) {
    expect(() => g.buildQuery(selection)).toThrow(/not a GraphQL name|no argument|no field/);
  }
  expect(() => g.buildQuery({ rate: true }, { name: 'A { b } #' })).toThrow('not a GraphQL name');

  expect(
    await box.typecheck(`import { buildEntities, buildQuery, buildSubscription, createClient, FieldName } from './sdk/index.ts';
    const { run } = createClient({ url: '' });
    declare const detailed: boolean;
    const data = await run(buildQuery({
      [FieldName.Query.rate]: true,
      clock: detailed,
      owner: { $args: { id: '1' }, 'big: photo': { $args: { size: 9 } }, id: false, pets: { name: true, $on: { Cat: { born: true } } } },
    }));
    exact<typeof data, {
      rate: number | null;
      clock?: number | null;
      owner: { big: string | null; pets: ({ __typename: 'Cat'; name: string; born: Date } | { __typename: 'Dog'; name: string })[] } | null;
    }>();
    for await (const event of run(buildSubscription({ ping: true }))) exact<typeof event, { ping: number | null }>();
    const found = await run(buildEntities([{ __typename: 'Owner', id: '1' }], { Owner: { id: true } }));
    exact<typeof found, { _entities: ({ __typename: 'Owner'; id: string } | null)[] }>();
    // @ts-expect-error: no key
    buildEntities([{ __typename: 'Owner' }], {});
    // @ts-expect-error: no such field
    buildQuery({ rate: true, nope: true });
    // @ts-expect-error: no such field, further down
    buildQuery({ owner: { $args: { id: '1' }, id: true, pets: { name: true, lives: true } } });
    // @ts-expect-error: an argument is missing
    buildQuery({ owner: { id: true } });
    // @ts-expect-error: an argument is unknown
    buildQuery({ owner: { $args: { id: '1', nope: 1 }, id: true } });
    // @ts-expect-error: under an alias too
    buildQuery({ 'a: owner': { $args: { id: 1 }, id: true } });
    // @ts-expect-error: an object needs a selection
    buildQuery({ owner: true });`),
  ).toBe('');
});

test('case 6: keywords and the members of every object can be selected, and then does not make anything awaitable', async () => {
  const {
    box,
    generated: g,
    base,
  } = await world('sdk', {
    schema: `input Rule { default: Int delete: Boolean constructor: String }
      type Folder { class: String parent: Folder root: Folder then: String toString: String } type Query { folder(new: Rule): Folder }`,
  });
  const selection = JSON.stringify({
    folder: { $args: { new: { default: 1 } }, class: true, toString: true, parent: { root: { class: true } } },
  }).replace('"class"', '"then":true,"class"');
  const built = await g.buildQuery(await JSON.parse(selection));
  const { folder } = await g.createClient(base).run(built);
  expect(Object.keys(folder)).toEqual(['then', 'class', 'toString', 'parent']);
  expect(
    await box.typecheck(`import { buildQuery, createClient } from './sdk/index.ts';
    const { folder } = await createClient({ url: '' }).run(buildQuery(${selection}));
    exact<typeof folder, { then: string | null; class: string | null; toString: string | null; parent: { root: { class: string | null } | null } | null } | null>();`),
  ).toBe('');
});

test('case 11: the builder sends null where it is given, and nothing where it is not', async () => {
  const { generated: g, base, net } = await world('sdk', { schema: SCHEMA });
  await g
    .createClient(base)
    .run(g.buildMutation({ edit: { $args: { patch: { title: 'a', note: null, due: undefined } } } }));
  expect(net.requests[0].variables).toStrictEqual({ patch: { title: 'a', note: null } });
});

test('a built query obeys @cache, and asks for entities as a gateway would', async () => {
  let calls = 0;
  const { generated: g, base } = await world('sdk', {
    schema: SCHEMA,
    resolvers: { Query: { rate: () => ++calls, clock: () => 5 } },
  });
  const { run } = g.createClient(base);
  await run(g.buildQuery({ rate: true }));
  expect(await run(g.buildQuery({ 'now: rate': true, clock: true }))).toEqual({ now: 1, clock: 5 });
  expect(await run(g.buildEntities([{ __typename: 'Owner', id: '7' }], { Owner: { id: true } }))).toEqual({
    _entities: [{ __typename: 'Owner', id: '7' }],
  });
});
