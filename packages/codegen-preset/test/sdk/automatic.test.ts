import { buildSchema, parse, validate } from 'graphql';
import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { world } from '../support/world.ts';

const GARAGE = `type Query { "One vehicle." getVehicle(id: ID!, size: Int! = 3): Vehicle search: [Hit!]! secret: Int @internal count: Int! }
  type Mutation { count: Int! }
  type Vehicle { id: ID! make: String! owner: Person photo(size: Int!): String tags(max: Int): [String!]! old: Int @deprecated cost: Int @internal log: Log }
  type Person { name: String! vehicles: [Vehicle!]! home: Place! }
  type Place { town: String! region: Region } type Region { code: Int country: Country } type Country { name: String }
  type Log @internal { text: String }
  type Shop { make: Int open: Boolean! }
  union Hit = Shop | Vehicle | Log`;

const textsOf = (box, target = 'sdk') => Object.values(box.manifest(target)).sort();
const OWNER = 'owner{name home{town region{code}}}';

test('each root field has a method, whose selection stops at arguments, cycles and depth, and whose type is exact', async () => {
  const { box, generated, base } = await world('sdk', { schema: GARAGE });
  expect(textsOf(box)).toEqual([
    'mutation count_mutation{count}',
    'query count{count}',
    `query getVehicle($id:ID!$size:Int!=3){getVehicle(id:$id size:$size){id make tags ${OWNER}}}`,
    `query search{search{__typename ...on Shop{make open}...on Vehicle{id make_on_Vehicle:make tags ${OWNER}}}}`,
  ]);
  const { getVehicle } = await generated.createClient(base).queries.getVehicle({ id: '42' });
  expect(Object.keys(getVehicle)).toEqual(['id', 'make', 'tags', 'owner']);

  expect(box.read('sdk/client.ts')).toMatch(/One vehicle\. \*\/\s+getVehicle:/);
  expect(
    await box.typecheck(`import { createClient } from './sdk/index.ts';
    const { queries, mutations } = createClient({ url: '' });
    const { getVehicle } = await queries.getVehicle({ id: '42' });
    exact<typeof getVehicle, { id: string; make: string; tags: string[]; owner: { name: string; home: { town: string; region: { code: number | null } | null } } | null } | null>();
    const counted = await mutations.count();
    exact<typeof counted, { count: number }>();
    // @ts-expect-error: no id
    queries.getVehicle({});
    // @ts-expect-error: internal
    queries.secret();`),
  ).toBe('');
});

test('a selection stays within its budget, however the types fan out', async () => {
  const types = Array.from(
    { length: 30 },
    (_, i) =>
      `type T${i} { a: Int b: Int ${Array.from({ length: 30 }, (_, j) => `t${j}(limit: Int = 50): [T${j}]`).join(' ')} }`,
  );
  const [text] = textsOf(await project(`type Query { t: T0 } ${types.join(' ')}`).generate('sdk'));
  expect(text.match(/\w+/g).length).toBeLessThan(130);
  expect(text).toContain('t29{a b');
});

test("a hand-written operation is a method too, and replaces a root field's of its name", async () => {
  const documents =
    'query getVehicle { getVehicle(id: 1) { make } } query Both { count ...Hits } fragment Hits on Query { search { __typename } }';
  const { generated, base } = await world('sdk', { schema: GARAGE, documents });
  const { queries } = generated.createClient(base);
  expect(Object.keys(queries)).toEqual(['Both', 'count', 'getVehicle', 'search']);
  expect((await queries.getVehicle()).getVehicle).not.toHaveProperty('owner');
  expect(await queries.Both()).toMatchObject({ count: expect.any(Number), search: [{}, {}] });
});

test.each(['web', 'mobile', 'sdk'])('..._all_fields expands the same way for %s', async (target) => {
  const box = project(
    GARAGE,
    `query One { getVehicle(id: 1) { ..._all_fields tags(max: 1) } }
    query Two($all: Boolean!) { search { ..._all_fields_Shop @include(if: $all) } }`,
  );
  await box.generate(target, target === 'sdk' ? { include: [] } : {});
  const texts = textsOf(box, target);
  expect(texts[0]).toMatch(
    /^query One\{getVehicle\(id:1\)\{\.\.\.on Vehicle\{id make owner\{name home\{town region\{code.*tags\(max:1\)/,
  );
  expect(texts[1]).toContain('...on Shop@include(if:$all){make open}');
  expect(texts.flatMap((text) => validate(buildSchema(GARAGE, { assumeValidSDL: true }), parse(text)))).toEqual([]);
  expect((await project(GARAGE, 'query A { search { ..._all_fields_Nope } }').attempt(target)).text).toContain(
    'Unknown fragment "_all_fields_Nope"',
  );
});

test('include and exclude cut the output down to the chosen root fields and what they reach', async () => {
  const box = project(GARAGE);
  const sdk = await box.load('sdk', { include: ['get*', 'count'], exclude: ['Mutation.count'] });
  expect(textsOf(box).map((text) => /\w+ \w+/.exec(text)[0])).toEqual(['query count', 'query getVehicle']);
  expect(sdk.TypeName).toMatchObject({ Vehicle: 'Vehicle' });
  expect(sdk.TypeName).not.toHaveProperty('Shop');
  expect(sdk.FieldName.Query).toEqual({ getVehicle: 'getVehicle', count: 'count' });
  expect(await box.typecheck()).toBe('');
  expect((await box.attempt('sdk', { include: ['getVehicel'] })).text).toContain('Did you mean "getVehicle"?');
});

test('it imports no package, and its size grows linearly with the schema', async () => {
  const sizeAt = async (count) => {
    const parts = Array.from(
      { length: count },
      (_, i) =>
        `extend type Query { t${i}: T${i} } type T${i} { a: Int ${[1, 2, 3, 4, 5].map((j) => `n${j}: T${(i * 7 + j) % count}`)} }`,
    );
    const files = (
      await project(`type Query { a: Int } type Subscription { a: Int } ${parts.join(' ')}`).generate('sdk')
    ).tree('sdk');
    expect(
      Object.values(files)
        .join('')
        .match(/from '[^.].*/g),
    ).toBeNull();
    return Object.values(files).join('').length;
  };
  expect((await sizeAt(400)) / (await sizeAt(200))).toBeLessThan(2.2);
});
