import '../support/dom.ts';
import { act, cleanup, renderHook } from '@testing-library/react';
import { buildSchema, graphql } from 'graphql';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { Generator } from '../../src/generator.ts';
import { project } from '../support/sandbox.ts';

afterEach(cleanup);

const SCHEMA = `type Query { host: Guest! guest: Guest! } input Crop { x: Int = 1 y: [Int] }
  type Guest { id: ID! bio: String! photo(size: Int = 7, crop: Crop): String! }`;
const FRAGMENTS = `
  fragment Photo on Guest @argumentDefinitions(size: { type: "Int", defaultValue: 32 }, x: { type: "Int" }) {
    photo(size: $size, crop: { x: $x, y: [$x] })
  }
  fragment Card on Guest @argumentDefinitions(size: { type: "Int!" }, long: { type: "Boolean!", defaultValue: false }) {
    bio @include(if: $long)
    ...Photo @arguments(size: $size, x: $shift)
  }`;
const DOCUMENTS = `${FRAGMENTS}
  query Party($big: Int!, $shift: Int, $size: Int) {
    host { ...Card @arguments(size: $big, long: true) }
    guest { ...Card @arguments(size: 16) other: photo(size: $size) }
    plain: guest { ...Photo }
  }`;
const VARIABLES = { big: 99, shift: 5, size: 3 };

/** A server that is nothing but graphql-js. */
async function fetch(_url, { body }) {
  const { query: source, variables: variableValues } = JSON.parse(body);
  const person = (id) => ({ id, bio: `of ${id}`, photo: ({ size, crop }) => `${id} ${size} ${crop?.x} ${crop?.y}` });
  const rootValue = { host: person('h'), guest: person('g') };
  return Response.json(await graphql({ schema: buildSchema(SCHEMA), source, variableValues, rootValue }));
}
const options = { url: 'http://127.0.0.1/graphql', fetch };

test('any server runs them: values, variables, defaults and absent arguments, at any depth', async () => {
  const box = project(SCHEMA, DOCUMENTS);
  expect((await box.attempt('sdk')).text).toBe('');
  const sdk = await box.import('sdk/index.ts');
  expect(await sdk.createClient(options).queries.Party(VARIABLES)).toMatchObject({
    host: { bio: 'of h', photo: 'h 99 5 5' },
    guest: { photo: 'g 16 5 5', other: 'g 3 undefined undefined' },
    plain: { photo: 'g 32 1 ' },
  });
  expect(Object.keys(sdk).filter((name) => name.endsWith('FragmentDoc'))).toEqual([
    'CardFragmentDoc',
    'PhotoFragmentDoc',
  ]);
});

describe.each([
  ['mobile', {}],
  ['web', {}],
  ['web', { liveFragments: true }],
])('%s %j', (target, config) => {
  test('a component reads the fragment with the arguments that its parent gave', async () => {
    const box = await project(SCHEMA, DOCUMENTS).generate(target, config);
    const g = {
      ...(await box.import(`${target}/index.ts`)),
      ...(target === 'mobile' && (await box.import('mobile/react.ts'))),
    };
    const client = g.createClient(options);
    onTestFinished(() => (target === 'web' ? g.closeClient(client) : client.close()));
    const { data } = await client.query(g.PartyDocument, VARIABLES);

    const useCard = (ref) => {
      const card = g.useFragment(g.CardFragmentDoc, ref);
      return [card.bio, g.useFragment(g.PhotoFragmentDoc, card).photo];
    };
    const { result } = renderHook(() => [
      useCard(data.host),
      useCard(data.guest),
      g.useFragment(g.PhotoFragmentDoc, data.plain).photo,
    ]);
    expect(result.current).toEqual([['of h', 'h 99 5 5'], [undefined, 'g 16 5 5'], 'g 32 1 ']);

    if (target === 'mobile') {
      const guest = { __typename: 'Guest', id: 'g' };
      expect(client.cache.readFragment(g.CardFragmentDoc, data.guest).photo).toBe('g 16 5 5');
      expect(client.cache.readFragment(g.PhotoFragmentDoc, guest, { size: 16, x: 5 }).photo).toBe('g 16 5 5');
      act(() => client.cache.writeFragment(g.PhotoFragmentDoc, { ...guest, photo: 'new' }));
      expect(result.current).toEqual([['of h', 'h 99 5 5'], [undefined, 'g 16 5 5'], 'new']);
    }

    expect(
      await box.typecheck(`import { CardFragmentDoc, PhotoFragmentDoc, type PartyQuery } from './${target}/index.ts';
      import { useFragment } from './${target}/${target === 'web' ? 'index' : 'react'}.ts';
      declare const data: PartyQuery;
      const card = useFragment(CardFragmentDoc, data.guest);
      exact<typeof card.bio, string | undefined>();
      export const photo: string = useFragment(PhotoFragmentDoc, card).photo;
      // @ts-expect-error
      useFragment(CardFragmentDoc, data.plain);`),
    ).toBe('');
  });
});

test.each([
  ['query A { host { ...Photo @arguments(sise: 1) } }', /GL305.*no argument "sise"[\s\S]*mean "size"/],
  ['query A($shift: Int) { host { ...Card } }', /GL305.*Card needs the argument "size"/],
  ['query A { host { ...Photo @arguments(size: "big") } }', /GL305.*cannot be "big"/],
  [
    'query A($s: String) { host { ...Photo @arguments(size: $s) } }',
    /GL401.*"\$s" of type "String" used in position expecting type "Int"/,
  ],
  ['query A { host { ...Photo @arguments(size: 1) ...Photo } }', /GL401.*"photo" conflict.*differing arguments/],
  ['query A { host { ...F @arguments(a: 1) } } fragment F on Guest { id }', /GL305.*F has no argument "a"/],
  ['fragment F on Guest @argumentDefinitions(a: { type: "Guest" }) { id }', /GL305.*input type/],
  ['fragment F on Guest @argumentDefinitions(a: { type: "Int", defaultValue: "x" }) { id }', /GL305.*default of "a"/],
  ['fragment F on Guest @argumentDefinitions(a: { type: "Int", provider: "p" }) { id }', /GL305.*"provider"/],
  [
    'fragment F on Guest @argumentDefinitions(a: { type: "[Int]" }) { ...F @arguments(a: [$a]) }',
    /GL401.*within itself/,
  ],
])('%s is refused with its cause', async (document, cause) => {
  const { failed, text } = await project(SCHEMA, FRAGMENTS + document).attempt('mobile');
  expect(failed).toBe(true);
  expect(text).toMatch(cause);
});

test.each([
  ['in number', '1', '2'],
  ['in length', '$a', '$a'],
])('arguments that multiply at every level, %s, are refused', async (_, first, second) => {
  const spread = (level, value) => `...F${level} @arguments(a: [$a, ${value}])`;
  const levels = Array.from(
    { length: 40 },
    (_, i) =>
      `fragment F${i} on Guest @argumentDefinitions(a: { type: "[Int]" }) { id ${i < 39 ? spread(i + 1, first) + spread(i + 1, second) : ''} }`,
  );
  expect((await project(SCHEMA, levels.join('\n')).attempt('mobile')).codes).toContain('GL204');
});

test("a running generator follows an edit of a fragment's default, and of the variables that it uses", async () => {
  const box = project(SCHEMA).write({ 'src/a.graphql': 'query A($n: Int) { host { ...F } }' });
  const job = {
    schema: [{ location: 'schema' }],
    documents: [{ location: 'src' }],
    output: box.path('out'),
    presetConfig: { target: 'mobile' },
  };
  const generator = new Generator([job], box.dir);
  const sentWith = async (size, argument) => {
    box.write({
      'src/f.graphql': `fragment F on Guest @argumentDefinitions(s: { type: "Int", defaultValue: ${size} }) { photo(size: ${argument}) }`,
    });
    await generator.run({ write: true });
    return Object.values(box.manifest('out')).join();
  };
  expect(await sentWith(1, '$s')).toMatch(/^query A\{.*photo\(size:1\)/);
  expect(await sentWith(2, '$s')).toMatch(/^query A\{.*photo\(size:2\)/);
  expect(await sentWith(2, '$n')).toMatch(/^query A\(\$n:Int\).*photo\(size:\$n\)/);
});
