import { buildSchema, introspectionFromSchema } from 'graphql';
import { expect, test } from 'vitest';
import { project, sandbox } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const PAGES = 'input PageRef @oneOf { id: ID slug: String } type Query { page(ref: PageRef!): String }';
const OPEN = 'query Open($ref: PageRef!) { page(ref: $ref) }';

test.each(['SDL', 'an introspection file', 'a running server'])('case 7: @oneOf, from %s', async (source) => {
  const box = sandbox({
    'src/open.graphql': OPEN,
    'pages.graphql': PAGES,
    'pages.json': JSON.stringify(introspectionFromSchema(buildSchema(PAGES))),
  });
  let schema = source === 'SDL' ? 'pages.graphql' : 'pages.json';
  if (source === 'a running server') schema = (await serve(await project(PAGES).load('server'), { mocks: true })).url;

  await box.generate('web', { schema });
  const { post } = await serve(await box.load('server', { schema }), { mocks: true });
  expect(
    await box.typecheck(`import type { PageRef } from './web/index.ts';
    exact<PageRef, { id: string; slug?: never } | { slug: string; id?: never }>();
    // @ts-expect-error
    export const none: PageRef = {};
    // @ts-expect-error
    export const both: PageRef = { id: '1', slug: 'a' };
    // @ts-expect-error
    export const empty: PageRef = { id: null };`),
  ).toBe('');

  expect(await post(OPEN, { ref: { id: '1' } })).toEqual({ data: { page: expect.any(String) } });
  for (const ref of [{}, { id: '1', slug: 'a' }, { id: null }]) {
    expect((await post(OPEN, { ref })).errors[0].message).toMatch(/Exactly one key|must be non-null/);
  }
});

test('case 8: a default fills in what is absent, and does not replace null', async () => {
  const box = project(
    'input Window { size: Int! = 20 } type Query { logs(depth: Int = 3, window: Window!, tag: String): Int }',
    `query Tail { logs(depth: null, window: {}) }
    query Some($depth: Int! = 1, $window: Window!) { logs(depth: $depth, window: $window) }`,
  );
  const seen = [];
  const services = { app: { Query: { logs: (_parent, args) => seen.push(args) } } };
  const { url } = await serve(await box.load('server'), { services });
  const { createClient, TailDocument } = await box.load('mobile');
  await createClient({ url }).query(TailDocument);

  expect(seen).toEqual([{ depth: null, window: { size: 20 } }]);
  expect(seen[0]).not.toHaveProperty('tag');
  expect(
    await box.typecheck(`import type * as server from './server/index.ts';
    import type { SomeQueryVariables } from './mobile/index.ts';
    exact<server.QueryLogsArgs, { depth: number | null; window: server.Window; tag?: string | null }>();
    exact<server.Window, { size: number }>();
    export const least: SomeQueryVariables = { window: {} };`),
  ).toBe('');
});

test('a client sends null, and leaves out what is absent', async () => {
  const box = project(
    'input Patch { title: String note: String due: String } type Query { ok: Boolean } type Mutation { edit(patch: Patch!): Boolean }',
    'mutation Edit($patch: Patch!) { edit(patch: $patch) }',
  );
  const seen = [];
  const app = { Query: { ok: () => true }, Mutation: { edit: (_parent, { patch }) => seen.push({ ...patch }) > 0 } };
  const { url } = await serve(await box.load('server'), { services: { app } });
  const variables = { patch: { title: 'a', note: null, due: undefined } };

  const mobile = await box.load('mobile');
  await mobile.createClient({ url }).mutate(mobile.EditDocument, variables);
  const web = await box.load('web');
  await web.createClient({ url }).mutation(web.EditDocument, variables);
  expect(seen).toStrictEqual([
    { title: 'a', note: null },
    { title: 'a', note: null },
  ]);
});

test("a custom scalar's default may be an object or a list, to introspection and back", async () => {
  const box = project(
    'scalar JSON type Query { find(where: JSON = { a: [1, "\\"$&"], b: {} }, by: [JSON] = [[], 2]): Int }',
  );
  await box.generate('schema', { out: 'published' });
  const { types } = JSON.parse(box.read('published/introspection.json')).__schema;
  const { args } = types.find(({ name }) => name === 'Query').fields[0];
  expect(args.map(({ defaultValue }) => defaultValue)).toEqual(['{a: [1, "\\"$&"], b: {}}', '[[], 2]']);

  await box.generate('schema', { schema: 'published/introspection.json', out: 'again' });
  expect(box.read('again/schema.graphql')).toContain('by: [JSON] = [[], 2], where: JSON = {a: [1, "\\"$&"], b: {}}');
});
