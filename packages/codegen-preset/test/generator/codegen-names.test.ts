// `namingConvention: 'codegen'` and `schemaTypes` are held to what GraphQL Code Generator's own plugins give.
import { executeCodegen } from '@graphql-codegen/cli';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { corpora, noCorpus } from '../support/corpus.ts';
import { project, sandbox } from '../support/sandbox.ts';

const AS_CODEGEN = { namingConvention: 'codegen', schemaTypes: true, hooks: true };

/** What some modules declare and export, with the members of enums as `Enum.Key = VALUE`. */
function declaredIn(texts) {
  const declarations = texts
    .flatMap((text) => parseSync('a.ts', text).program.body)
    .flatMap(({ declaration }) => declaration?.declarations ?? declaration ?? []);
  return new Set(
    declarations.flatMap(({ id, body, init }) => {
      const members = body?.members ?? (init?.type === 'TSAsExpression' && init.expression.properties) ?? [];
      const entries = (members || []).map((member) => [member.id ?? member.key, member.initializer ?? member.value]);
      const values = id.name.match(/(Document|FragmentDoc)$/) && !body ? [] : entries;
      return [id.name, ...values.map(([key, { value }]) => `${id.name}.${key.name ?? key.value} = ${value}`)];
    }),
  );
}

/** The names that the `typescript` plugin and client-preset give, and that Graphloom does not. */
async function namesLacking(box, inputs) {
  const { result, error } = await executeCodegen({
    ...inputs,
    silent: true,
    config: { skipDocumentsValidation: true },
    generates: { 'types.ts': { plugins: ['typescript'] }, 'client/': { preset: 'client' } },
  });
  expect(error).toBeFalsy();
  const theirs = declaredIn(
    result.filter(({ filename }) => /(types|graphql)\.ts$/.test(filename)).map((file) => file.content),
  );
  expect(theirs.size).toBeGreaterThan(30);

  await box.generate('web', { ...inputs, ...AS_CODEGEN });
  const files = Object.entries(box.tree('web')).filter(([path]) => /^(schema|scalars|operations|fragments)/.test(path));
  const ours = declaredIn(files.map(([, text]) => text));
  // Its generic aliases and the types of fields' arguments have no counterpart.
  const isPromised = (name) => !/^(Maybe|InputMaybe|Exact|Make\w+|Incremental|\w+Args)$/.test(name);
  return [...theirs].filter((name) => !ours.has(name) && isPromised(name));
}

test('odd names are cased as codegen cases them', async () => {
  const box = project(
    `enum HTTPVerb { GET NOT_FOUND camelCase _1A A_1 V2_BETA _ _private X__Y }
    enum order_by { asc_nulls_first } input users_bool_exp { _and: [users_bool_exp!] by: order_by }
    type URLInfo { verb: HTTPVerb } type _Meta { a: Int } type OAuth2Token { a: Int } type iPhone { a: Int }
    interface IHasID { id: ID } type S3Object implements IHasID { id: ID } union any_URL = URLInfo | iPhone
    type Query { info(where: users_bool_exp): URLInfo } type Mutation { a: Int } type Subscription { a: Int }`,
    `query getURLInfo($where: users_bool_exp) { info(where: $where) { ...url_parts ...URLFragment } }
    query GET_ALL { info { verb } } query ListQuery { info { verb } } query v2Info { info { verb } }
    mutation set_a { a } subscription onID { a }
    fragment url_parts on URLInfo { verb } fragment URLFragment on URLInfo { verb }`,
  );
  expect(await namesLacking(box, { schema: box.path('schema/*'), documents: box.path('src/*') })).toEqual([]);
  for (const target of ['mobile', 'sdk', 'server']) await box.generate(target, AS_CODEGEN);
  expect(
    await box.typecheck(`import { type GetUrlInfoQueryVariables, HttpVerb, type Users_Bool_Exp } from './mobile/index.ts';
    import { useGet_AllQuery, useGetUrlInfoQuery, useOnIdSubscription, useSet_AMutation } from './web/index.ts';
    exact<typeof HttpVerb.NotFound, 'NOT_FOUND'>();
    exact<GetUrlInfoQueryVariables['where'], Users_Bool_Exp | null | undefined>();
    export const hooks = [useGet_AllQuery, useGetUrlInfoQuery, useOnIdSubscription, useSet_AMutation];`),
  ).toBe('');
});

describe.skipIf(noCorpus).each(corpora)('$name', ({ inputs }) => {
  test('has the names that codegen gives it, and compiles', async () => {
    const box = sandbox();
    expect(await namesLacking(box, inputs)).toEqual([]);
    expect(await box.typecheck()).toBe('');
  });
});

test('names that casing makes equal are told apart, and the one that was not changed comes first', async () => {
  const box = project('enum SKU { ok OK } enum Sku { A } type Query { a: SKU b: Sku }', 'query All { a b }');
  const cased = await box.load('mobile', { namingConvention: 'codegen' });
  expect([cased.Sku, cased.Sku_2]).toEqual([{ A: 'A' }, { Ok: 'ok', Ok_2: 'OK' }]);
  const plain = await box.load('mobile', { out: 'plain' });
  expect([plain.Sku, plain.SKU]).toEqual([{ A: 'A' }, { ok: 'ok', OK: 'OK' }]);
  expect(await box.typecheck()).toBe('');
});

test.each(['web', 'mobile', 'sdk'])(
  "the %s target's schemaTypes take a result that has their fields",
  async (target) => {
    const box = project(
      `scalar Day enum Unused { A } input Spare { a: Unused } interface Named { name: String! } union Hit = Pet | Record
    type Pet implements Named { name: String! born: Day friends(first: Int): [Pet!] toString: String } type Record { a: Int }
    type Query { pet: Pet! }`,
      'query Mine { pet { name born } }',
    );
    await box.generate(target, { schemaTypes: true, scalars: { Day: 'Date' } });
    expect(
      await box.typecheck(`import type * as g from './${target}/index.ts';
    export const widen = ({ pet }: g.MineQuery): [g.Pet, g.Named, g.Hit] => [pet, pet, pet];
    exact<g.Pet['born'], Date | null | undefined>();
    exact<g.Named, { name: string }>();
    exact<g.Hit, g.Pet | g.Record>();
    exact<g.Spare['a'], 'A' | null | undefined>();
    // @ts-expect-error
    export const nameless: g.Pet = { __typename: 'Pet' };`),
    ).toBe('');
  },
);

test.each(['web', 'mobile', 'sdk'])('hooks and schemaTypes rename nothing in the %s target', async (target) => {
  const box = project(
    `type Link { a: Int } type SavedQuery { a: Int } type ResultOf { a: Int } enum useSavedQuery { A } type string { a: Int }
    type Query { link: Link mode: useSavedQuery }`,
    'query Saved { mode link { a } }',
  );
  const before = (await box.generate(target)).tree(target);
  expect(Object.keys(before).filter((path) => /(?<!shared-)hooks/.test(path))).toEqual([]);
  const config = { hooks: true, schemaTypes: true, typeNames: { Link_2: 'Bookmark' } };
  expect((await box.attempt(target, config)).text).toBe('');
  const after = box.tree(target);
  for (const [path, text] of Object.entries(before)) {
    const lost = text.split('\n').filter((line) => !after[path].includes(line));
    expect(lost, path).toEqual([]);
  }
  expect(
    await box.typecheck(`import type * as g from './${target}/index.ts';
    exact<keyof (g.Bookmark | g.SavedQuery_2 | g.ResultOf_2 | g.string_2), '__typename' | 'a'>();
    exact<g.ResultOf<typeof g.SavedDocument>, g.SavedQuery>();
    ${target === 'sdk' ? '' : `export { useSavedQuery_2 } from './${target}/${target === 'web' ? 'index' : 'react'}.ts';`}`),
  ).toBe('');
});
