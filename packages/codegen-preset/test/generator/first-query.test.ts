import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { corpora, noCorpus } from '../support/corpus.ts';
import { ODD_SCHEMAS } from '../support/odd-schemas.ts';
import { binOf, run, sandbox } from '../support/sandbox.ts';

const BOOKS = 'type Query { books: [Book!]! } type Book { id: ID! title: String! }';

async function mockServer(box) {
  const { graphqlPlugin } = await box.import('src/generated/server/index.ts');
  const app = Fastify().register(graphqlPlugin, { mocks: true });
  onTestFinished(() => app.close());
  return `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`;
}

async function firstAnswer(box, schema) {
  expect(await box.cli('init', schema, '--target', 'server,mobile')).toMatchObject({ status: 0 });
  const { createClient, FirstDocument } = await box.import('src/generated/mobile/index.ts');
  const client = createClient({ url: await mockServer(box) });
  onTestFinished(() => client.close());
  return client.query(FirstDocument);
}

test('the commands that init prints run the first query with each client', async () => {
  const box = sandbox({ 'api.graphql': BOOKS }).link();
  const { stdout } = await box.cli('init', 'api.graphql', '--target', 'server,web,mobile');
  const scripts = stdout.match(/(?<=npx tsx )src\/first-query\S+/g);
  expect(scripts).toEqual(['src/first-query-web.ts', 'src/first-query-mobile.ts']);
  expect(await box.typecheck()).toBe('');

  const url = await mockServer(box);
  for (const script of scripts) {
    box.write({ [script]: box.read(script).replace('http://127.0.0.1:4000/graphql', url) });
    const ran = await run(binOf('tsx'), [script], { cwd: box.dir });
    expect(ran).toMatchObject({ status: 0, stderr: '' });
    expect(JSON.parse(ran.stdout).books[0].title).toMatch(/\w/);
  }

  const remote = sandbox();
  expect((await remote.cli('init', url, '--target', 'web')).stdout).toContain(`first query against ${url}`);
  expect((await run(binOf('tsx'), [scripts[0]], { cwd: remote.dir })).stdout).toContain('"title"');
});

test.each(Object.entries(ODD_SCHEMAS))('mocks answer the first query of %s', async (_name, [schema, expected]) => {
  const box = sandbox({ 'api.graphql': schema });
  const { data, error } = await firstAnswer(box, 'api.graphql');
  expect(box.read('src/first-query.graphql').replace(/\s+/g, ' ')).toContain(expected);
  expect(error).toBeUndefined();
  expect(Object.values(data)).not.toContain(null);
});

test.skipIf(noCorpus).each(corpora)('the first query of $name gives a list', async ({ inputs }) => {
  const { data, error } = await firstAnswer(sandbox(), inputs.schema);
  expect(error).toBeUndefined();
  expect(JSON.stringify(data)).toContain('[{');
});

test('the first query takes a name that is free, and a second run changes nothing', async () => {
  const box = sandbox({
    'api.graphql': `${BOOKS} type First2Document { id: ID }`,
    'src/mine.graphql': 'query first { books { id } }',
  }).link();
  await box.cli('init', 'api.graphql', '--target', 'web');
  expect(box.read('src/first-query.graphql')).toContain('query First3 {');
  expect(await box.typecheck()).toBe('');
  const before = box.tree('src');
  expect(await box.cli('init', 'api.graphql', '--target', 'web')).toMatchObject({ status: 0 });
  expect(box.tree('src')).toEqual(before);
});

test("no script is written for a first-query.graphql that is the user's own", async () => {
  const box = sandbox({ 'api.graphql': BOOKS, 'src/first-query.graphql': 'query Mine { books { id } }' });
  const { status, stdout } = await box.cli('init', 'api.graphql', '--target', 'mobile');
  expect([status, stdout.includes('first-query')]).toEqual([0, false]);
  expect(box.read('src/first-query.graphql')).toBe('query Mine { books { id } }');
});
