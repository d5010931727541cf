import { expect, test } from 'vitest';
import { project, sandbox } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

async function generateAll(box, config) {
  for (const target of ['server', 'web', 'mobile']) await box.generate(target, config);
  return box;
}

test('case 5: names that would clash are told apart', async () => {
  const box = project(
    `type Shop { cartLines(max: Int): Int }
    type ShopCart { lines(since: String): Int }
    enum SavedQuery { RECENT }
    type Query { shop: Shop cart: ShopCart saved: SavedQuery }`,
    'query Saved { saved shop { cartLines } cart { lines } }',
  );
  expect(
    await (await generateAll(box)).typecheck(`import type * as server from './server/index.ts';
    import type * as web from './web/index.ts';
    exact<server.ShopCartLinesArgs, { max?: number | null }>();
    exact<server.ShopCartLinesArgs_2, { since?: string | null }>();
    exact<web.SavedQuery, 'RECENT'>();
    exact<web.SavedQuery_2['saved'], 'RECENT' | null>();`),
  ).toBe('');
});

test('case 6: keywords and the members of every object work as field names', async () => {
  const box = project(
    `input Rule { default: Int delete: Boolean constructor: String }
    type Folder { class: String parent: Folder root: Folder then: String toString: String }
    type Query { folder(new: Rule): Folder }`,
    `query Tree($in: Rule) { folder(new: $in) { class then toString parent { root { class } } } }
    query Class($in: Rule) { folder(new: $in) { class } }
    query Text($in: Rule) { folder(new: $in) { toString } }`,
  );
  expect(
    await (await generateAll(box)).typecheck(`import type { AppService } from './server/index.ts';
    import type { TreeQuery, TreeQueryVariables } from './mobile/index.ts';
    exact<NonNullable<TreeQuery['folder']>['toString'], string | null>();
    export const all: TreeQueryVariables = { in: { default: 1, delete: true, constructor: 'c' } };
    export const some: TreeQueryVariables = { in: { default: 1 } };
    export const app: AppService = { Query: { folder: () => ({ class: 'a' }) }, Folder: { then: () => 'b' } };`),
  ).toBe('');

  const seen = [];
  const folder = (_parent, args) => seen.push({ ...args.new }) && { class: 'a', parent: { root: { class: 'r' } } };
  const services = { app: { Query: { folder }, Folder: Object.fromEntries([['then', () => 'later']]) } };
  const { url } = await serve(await box.import('server/index.ts'), { services });
  const { createClient, TreeDocument, ClassDocument, TextDocument } = await box.import('mobile/index.ts');
  const client = createClient({ url });
  const variables = { in: { default: 1 } };

  await client.query(ClassDocument, variables);
  expect(seen).toEqual([{ default: 1 }]);
  expect(client.cache.readQuery(TextDocument, variables)).toBeNull();
  const { data } = await client.query(TreeDocument, variables);
  expect(data.folder).toMatchObject({ class: 'a', toString: null, parent: { root: { class: 'r' } } });
  expect(data.folder.then).toBe('later');
});

test("types may be named like TypeScript's own, or like Graphloom's", async () => {
  const names = 'string Object Array Promise Record Partial Exclude Schema Scalars Client Context Services Shape';
  const enums = names.split(' ');
  const box = project(
    `scalar Date ${enums.map((name) => `enum ${name} { A }`).join(' ')}
    type Query { date: Date ${enums.map((name) => `a${name}: [${name}!]`).join(' ')} }`,
    `query All { date ${enums.map((name) => `a${name}`).join(' ')} }`,
  );
  expect(
    await (
      await generateAll(box, { scalars: { Date: 'Date' } })
    ).typecheck(`import type * as g from './mobile/index.ts';
    exact<g.AllQuery['date'], Date | null>();
    exact<g.Client | g.string_2 | g.Object, 'A'>();
    exact<g.Client_2, ReturnType<typeof g.createClient>>();`),
  ).toBe('');
});

test('operations and fields may be named like what their modules import or inherit', async () => {
  const box = project(
    `enum Mood { GLAD } input Pick @oneOf { constructor: String id: ID }
    type Query { mood: Mood toString(pick: Pick): Query } type Mutation { b: Int } type Subscription { c: Int }`,
    `query Query { mood } mutation Mutation { b } subscription Subscription { c }
    query Operation { mood } query A { mood } query B { mood } query C($pick: Pick) { mood toString(pick: $pick) { mood } }`,
  );
  const typeNames = { AQuery: 'Shape', BQuery: 'Schema', CQuery: 'Document' };
  await (await generateAll(box, { typeNames })).generate('sdk', { typeNames });
  expect(
    await box.typecheck(`import { type Pick, QueryDocument, type ResultOf } from './mobile/index.ts';
    exact<ResultOf<typeof QueryDocument>, { mood: 'GLAD' | null }>();
    export const pick: Pick = { id: '1' };
    // @ts-expect-error
    export const both: Pick = { id: '1', constructor: 'a' };`),
  ).toBe('');
});

test('files stay apart on a disk that ignores case', async () => {
  const box = await project('type Query { a: Int }', 'query getA { a } query GetA { a } query Con { a }').generate(
    'web',
  );
  expect(Object.keys(box.tree('web/operations'))).toEqual(['con_.ts', 'get-a.ts', 'get-a_2.ts']);
  const web = await box.import('web/index.ts');
  expect([web.GetADocument.info.name, web.GetADocument_2.info.name]).toEqual(['GetA', 'getA']);
});

test('typeNames and @glTypeName rename types', async () => {
  const box = project(
    'enum Mood { GLAD } enum Size @glTypeName(name: "Fit") { S } type Query { mood: Mood size: Size }',
    'query Me { mood size }',
  );
  const { codes, text } = await box.attempt('web', { typeNames: { Mood: 'Temper', MeQuery: 'Me', Mod: 'X' } });
  expect(codes).toEqual(['GL103']);
  expect(text).toContain('Did you mean "Mood"?');
  expect(
    await box.typecheck(`import type { Fit, Me, Temper } from './web/index.ts';
    exact<Me, { mood: Temper | null; size: Fit | null }>();`),
  ).toBe('');
});

test('a service is named after its file, and after its folder where two files have one name', async () => {
  const box = sandbox({
    'schema/shop.graphql': 'type Query { a: Int }',
    'schema/users/schema.graphql': 'extend type Query { b: Int }',
    'schema/tasks/schema.graphql': 'type Query { c: Int d: Int @service(name: "BillingService") }',
    'schema/2fa café.graphql': 'extend type Query { e: Int }',
  });
  expect(
    await (await box.generate('server')).typecheck(`import type * as g from './server/index.ts';
    exact<keyof g.Services, 'shop' | 'usersSchema' | 'tasksSchema' | 'billing' | '_2faCafe'>();
    exact<keyof g.BillingService['Query'], 'd'>();
    exact<keyof g.ShopService['Query'], 'a'>();`),
  ).toBe('');
});
