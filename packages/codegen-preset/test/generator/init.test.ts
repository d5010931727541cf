import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { binOf, GRAPHLOOM, run, sandbox } from '../support/sandbox.ts';

const FILES = {
  'schema/books.graphql': `scalar DateTime
    type Query { book(id: ID!): Book @cache(ttl: 60) search(text: String!): [Hit!]! @auth }
    type Mutation { lend(id: ID!): Book! @offline @validate }
    type Subscription { lent: Book! }
    union Hit = Book | Services
    type Book { id: ID! title: String! published: DateTime cover(size: Int): String }`,
  'schema/2nd floor.graphql': 'type Services { wifi: Boolean! } extend type Query { default: Services }',
  'src/book.gql': 'query Title($id: ID!) { book(id: $id) { title } }',
};

const withGraphloom = (files) => sandbox({ 'package.json': '{ "type": "module" }', ...files }).link();

const JITI = `import { createJiti } from 'jiti'; await createJiti(process.cwd() + '/').import('./src/server.ts');`;

test('the skeletons compile, the config gives the same code again, and the server answers a typed query', async () => {
  const box = withGraphloom(FILES);
  const started = await box.cli('init', 'schema', '--target', 'server,sdk', '--target', 'web');
  expect(started).toMatchObject({ status: 0, stderr: '' });
  expect(Object.keys(box.tree('src/services'))).toEqual(['2nd-floor.ts', 'books.ts']);
  expect(await box.typecheck()).toBe('');
  expect(await box.cli('generate', '--check')).toMatchObject({ status: 0, stderr: '' });

  const server = spawn(process.execPath, ['--input-type=module', '--eval', JITI], {
    cwd: box.dir,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  const { value: greeting } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  const { createClient } = await box.import('src/generated/sdk/index.ts');
  const client = createClient({ url: /http\S+\/graphql/.exec(greeting)[0] });
  expect(await client.queries.Title({ id: '7' })).toMatchObject({ book: { id: '7', title: expect.any(String) } });
});

test("the editors' config has the schema with Graphloom's directives, and the operations", async () => {
  const box = withGraphloom(FILES);
  await box.cli('init', 'schema/', '--target', 'sdk');
  const { schema, documents } = parse(box.read('graphql.config.yml'));
  const matches = (patterns) => globSync(patterns, { cwd: box.dir, expandDirectories: false }).sort();
  expect(matches(schema[0])).toEqual(['schema/2nd floor.graphql', 'schema/books.graphql']);
  expect(box.read(schema[1])).toContain('directive @cache');
  expect(matches(documents)).toEqual(['src/book.gql']);
});

test("case 33: a user's files stay byte for byte as they were", async () => {
  const own = {
    'codegen.yml': 'schema: theirs.graphql',
    '.graphqlrc.yml': 'schema: theirs.graphql',
    'src/server.ts': '// mine',
    'src/services/books.ts': '',
    'src/generated/mine.ts': '// mine too',
  };
  const box = sandbox({ ...FILES, ...own });
  const before = box.tree('.');
  const { status, stdout } = await box.cli('init', 'schema', '--target', 'server');

  expect(status).toBe(0);
  expect(box.tree('.')).toMatchObject(before);
  const added = Object.keys(box.tree('.')).filter((path) => !(path in before || path.includes('generated/server/')));
  expect(added).toEqual(['src/services/2nd-floor.ts']);
  expect(stdout).toMatch(/Kept your own codegen.yml\n.*\n\nimport \{ preset \}/);
});

test('case 33: a mapper that cannot be found is reported, and no file changes', async () => {
  const box = withGraphloom(FILES);
  await box.cli('init', 'schema', '--target', 'server');
  const before = box.tree('src');
  const { codes } = await box.attempt('server', { out: 'src/generated/server', mappers: { Book: './gone#Row' } });
  expect(codes).toEqual(['GL104']);
  expect(box.tree('src')).toEqual(before);
});

test('a folder with no tsconfig gets one that compiles every target', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'graphloom-init-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const args = [GRAPHLOOM, 'init', 'schema', '--target', 'server,web,mobile,sdk'];
  expect((await run(process.execPath, args, { cwd })).stdout).toMatch(
    /npm install .*fastify.* @graphql-yoga\/render-graphiql .*typescript .*@types\/react/,
  );
  expect(readdirSync(cwd)).toContain('tsconfig.json');
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  expect(await run(binOf('tsc'), [], { cwd })).toMatchObject({ status: 0, stdout: '' });
});

const PACKAGE = {
  'package.json': '{ "name": "api", "graphloom": { "schema": "src/*.graphql" } }',
  'src/notes.graphql': `type Query { ok(note: NewNote): Int }
    input NewNote @mapsTo(type: "./src/notes/table.ts#NoteRow") { title: String! }`,
  'dist/schema.graphql': 'type Query { built: Int }',
};
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

test.each([
  ['name', 'api', 'node_modules/api'],
  ['folder', './packages/api/', 'packages/api'],
])("a schema package, by its %s, starts a server without its author's own types", async (_how, location, folder) => {
  const box = withGraphloom(under(folder, PACKAGE));
  const { status, stdout, stderr } = await box.cli('init', location, '--target', 'server');
  expect([status, stderr, stdout]).toEqual([0, '', expect.stringContaining('Wrote src/notes/table.ts')]);
  expect(box.read('src/generated/server/type-defs.ts')).not.toContain('built');
  expect(await box.typecheck()).toBe('');
});

test("generate takes a schema package's folder, and reads only its schema", async () => {
  const box = await sandbox(under('api', PACKAGE)).generate('sdk', { schema: 'api' });
  expect(Object.keys(box.tree('sdk/operations'))).toEqual(['ok.ts']);
});

test('an editor is pointed at a hoisted schema package', async () => {
  const box = withGraphloom({ ...under('node_modules/api', PACKAGE), 'app/package.json': '{}' });
  await box.cliIn('app', 'init', 'api', '--target', 'sdk');
  expect(box.read('app/graphql.config.yml')).toContain('"../node_modules/api/src/*.graphql"');
});

test('case 33: no stand-in for a @mapsTo leaves src, hides a module, or outlasts a failed run', async () => {
  const paths = ['./src/new/a', './src/../b', './src/mine'];
  const inputs = paths.map((path, i) => `input I${i} @mapsTo(type: "${path}#Row") { n: Int }`);
  const box = sandbox({ 'api.graphql': `type Query { ok: Int } ${inputs.join(' ')}`, 'src/mine/index.ts': '' });
  const before = box.tree('.');
  const { status, stderr } = await box.cli('init', 'api.graphql', '--target', 'server');
  expect([status, stderr.match(/(?<=GL104: ).*/g).sort()]).toEqual([
    1,
    ['"./src/mine" does not export "Row".', 'Cannot find the module of "./src/../b#Row".'],
  ]);
  expect(box.tree('.')).toEqual(before);
});

test.each([
  [['schema', '--target', 'schema'], 2, 'is for graphloom generate'],
  [['schema'], 2, 'give --target'],
  [['--target', 'sdk'], 2, 'give --schema'],
  [['schema', '--target', ','], 2, 'at least one target'],
  [['schema', '--target', 'servr'], 2, 'Did you mean "server"?'],
  [['a.graphql', 'b.graphql', '--target', 'sdk'], 2, 'Put a glob in quotes'],
  [['shema', '--target', 'sdk'], 1, 'GL201'],
  [['src/book.gql', '--target', 'sdk'], 1, 'GL301'],
])('init %j writes nothing', async (args, status, advice) => {
  const box = sandbox(FILES);
  const before = box.tree('.');
  expect(await box.cli('init', ...args)).toMatchObject({ status, stderr: expect.stringContaining(advice) });
  expect(box.tree('.')).toEqual(before);
});
