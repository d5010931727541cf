import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Fastify from 'fastify';
import { unpackTar } from 'modern-tar';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { writeWorkspace } from '../../src/create/destination.ts';
import { productName } from '../../src/create/product-name.ts';
import { introspectionOfSdl } from '../../src/load/introspection.ts';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { ODD_SCHEMAS } from '../support/odd-schemas.ts';
import { binOf, run, sandbox } from '../support/sandbox.ts';

// The new workspace's apps are installed, type-checked, tested and opened in a browser by e2e/packaging/create.spec.ts.

const ROOT = join(PACKAGE_ROOT, '../..');
const TEMPLATES = join(PACKAGE_ROOT, 'templates');
const BOOKS = 'type Query { books: [Book!]! } type Book { id: ID! title: String! }';
const read = (...path) => readFileSync(join(...path), 'utf8');

/** Generates the three apps of `shop` by their own configs, and runs its server's test, on the tracker's libraries. */
async function expectToWork(box) {
  box.link();
  const server = box.path('shop/apps/server');
  symlinkSync(join(ROOT, 'apps/server/node_modules'), box.path('shop/node_modules'), 'junction');
  for (const app of ['server', 'web', 'mobile']) {
    expect(await box.cliIn(`shop/apps/${app}`, 'generate')).toMatchObject({ status: 0 });
  }
  expect(await run(binOf('tsc'), [], { cwd: server })).toMatchObject({ status: 0, stdout: '' });
  const { status, stdout, stderr } = await run(binOf('vitest'), ['run'], { cwd: server });
  expect(status, stdout + stderr).toBe(0);
}

test('a schema of many files keeps their text and folders, and its server passes its test', async () => {
  const files = {
    'root.graphql': '# The root.\nschema { query: Root }\ntype Root { hits(where: Where!): [Hit!]! @auth }\n',
    'a/types.graphqls': ODD_SCHEMAS['a union whose members disagree'][0].replace(/type Query.*?\}/, ''),
    'b/types.gql': 'scalar Hex extend type Book { colour: Hex shelf(kind: HomeDocument!): Services }',
    'my-product 2nd.graphql': `"My Product" input Where { colour: Hex! kind: HomeDocument! } enum HomeDocument { A }
      type Services { wifi: Boolean } extend type Root { default(id: ID!): Services @auth }`,
  };
  const box = sandbox(Object.fromEntries(Object.entries(files).map(([path, text]) => [`api (old)/${path}`, text])));
  expect(await box.cli('create', 'shop', '--schema', 'api (old)')).toMatchObject({ status: 0, stderr: '' });
  expect(box.tree('shop/packages/schema/src')).toEqual(files);
  expect(box.read('shop/apps/web/src/home/home-page.graphql')).toContain('query Home2 {');
  expect(box.read('shop/apps/web/src/home/home-page.tsx')).toContain('query: Home2Document');
  await expectToWork(box);
});

test.each(['a subgraph', 'a subgraph of entities alone'])('%s gets a server that passes its test', async (name) => {
  const box = sandbox({ 'api.graphql': ODD_SCHEMAS[name][0] });
  expect(await box.cli('create', 'shop', '--schema', 'api.graphql')).toMatchObject({ status: 0, stderr: '' });
  await expectToWork(box);
});

test('a schema package brings its scalars, and its server gets the stand-ins and libraries that it needs', async () => {
  const box = sandbox();
  expect(await box.cli('create', 'shop', '--schema', join(ROOT, 'packages/schema'))).toMatchObject({ status: 0 });
  expect(JSON.parse(box.read('shop/packages/schema/scalars.json'))).toMatchObject({ DateTime: 'string' });
  expect(box.read('shop/apps/server/src/tasks/tasks-table.ts')).toContain('export type NewTask');

  const { dependencies } = JSON.parse(box.read('shop/apps/server/package.json'));
  const { catalog } = parse(box.read('shop/pnpm-workspace.yaml'));
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(['@fastify/busboy', 'drizzle-orm', 'fs-capacitor']));
  expect(Object.keys(dependencies).filter((name) => dependencies[name] === 'catalog:' && !catalog[name])).toEqual([]);
  expect(catalog).not.toHaveProperty(['@electric-sql/pglite']);
  await expectToWork(box);
});

test.each([
  ['an introspection result', 'api.json', { 'api.json': introspectionOfSdl(BOOKS) }, ['api.graphql']],
  ['a file in UTF-16', 'api.sdl', { 'api.sdl': Buffer.from(`\ufeff${BOOKS}`, 'utf16le') }, ['api.graphql']],
  [
    'a module that exports a schema',
    'api.mjs',
    { 'api.mjs': `import { buildSchema } from 'graphql'; export const schema = buildSchema('${BOOKS}');` },
    ['schema.graphql'],
  ],
  [
    'a glob of scripts and files whose names would clash',
    'api/*',
    { 'api/A.ts': 'gql`type A { n: Int }`; gql`type B { a: A }`;', 'api/a.graphql': BOOKS },
    ['A.graphql', 'a-2.graphql'],
  ],
  [
    'imports from folders that a glob passes over',
    'api.graphql',
    {
      'api.graphql': `#import "./.own/a.graphql"\n#import "./node_modules/b.graphql"\n${BOOKS} type C { a: A b: B }`,
      '.own/a.graphql': 'type A { n: Int }',
      'node_modules/b.graphql': 'type B { n: Int }',
    },
    ['_node_modules/b.graphql', '_own/a.graphql', 'api.graphql'],
  ],
])('%s becomes a schema package', async (_what, schema, files, expected) => {
  const box = sandbox(files);
  expect(await box.cli('create', 'shop', '--schema', schema)).toMatchObject({ status: 0, stderr: '' });
  expect(Object.keys(box.tree('shop/packages/schema/src'))).toEqual(expected);
  expect(await box.cliIn('shop/packages/schema', 'check')).toMatchObject({ status: 0, stderr: '' });
});

test("a URL's schema is copied, and the URL is kept nowhere", async () => {
  const box = sandbox({ 'schema/books.graphql': BOOKS });
  const app = Fastify().register((await box.load('server')).graphqlPlugin, { mocks: true });
  onTestFinished(() => app.close());
  const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql?key=hidden-key`;
  expect(await box.cli('create', 'shop', '--schema', url)).toMatchObject({ status: 0, stderr: '' });
  expect(box.read('shop/packages/schema/src/schema.graphql')).toContain('type Book {');
  expect(Object.values(box.tree('shop')).join()).not.toContain('hidden-key');
});

test('the folder names the product in every file, and the printed command leads there', async () => {
  const box = sandbox();
  const folder = `-Zoë's "$HOME" <b> & \`café\``;
  const { stdout } = await box.cli('create', '--', folder);
  const moved = await run('sh', ['-c', `${/cd .*/.exec(stdout)[0]} && pwd -P`], { cwd: box.dir });
  expect(moved.stdout).toBe(`${box.path(folder)}\n`);

  const files = box.tree(folder);
  expect(JSON.parse(files['apps/web/package.json']).name).toBe('@zoes-home-b-cafe/web');
  expect(JSON.parse(files['apps/mobile/app.json']).expo.name).toBe('Zoë’s HOME B Café');
  expect(Object.keys(files).filter((path) => /my.product/i.test(files[path]))).toEqual([]);
  expect(Object.keys(files)).toEqual(expect.arrayContaining(['.gitignore', '.github/workflows/ci.yml']));
});

test.each([
  ['myShop', 'my-shop', 'MyShop'],
  ['日本', 'app', '日本'],
  ['...', 'app', 'App'],
  ['x'.repeat(60), 'x'.repeat(50), `X${'x'.repeat(49)}`],
])('the folder %s gives a name that a package can have', (folder, slug, title) => {
  expect(productName(folder)).toEqual({ slug, title });
});

test('a fresh clone of an empty repository will do', async () => {
  const box = sandbox({ 'shop/.git/HEAD': 'mine' });
  const { status, stdout } = await box.cliIn('shop', 'create', '.');
  expect([status, stdout]).toEqual([0, expect.stringContaining('Next:\n  pnpm dev')]);
  expect(box.tree('shop')).toMatchObject({ '.git/HEAD': 'mine', 'package.json': expect.stringContaining('@shop/') });
});

test.each([
  [[], 2, 'Name the folder'],
  [['my', 'shop'], 2, 'in quotes'],
  [['shop', '--schema', ''], 2, 'Give one schema'],
  [['shop', '--schema', 'a', '--schema', 'b'], 2, 'Give one schema'],
  [['full'], 2, 'It is not empty: it has ".env".'],
  [['full/.env'], 2, 'It is a file.'],
  [['c#/shop'], 2, 'has "#" in it'],
  [['shop (2)'], 2, 'has "(" in it'],
  [['two\nlines'], 2, 'has "\\n" in it'],
  [['node_modules/shop'], 2, 'inside node_modules'],
  [['full/.env/shop'], 1, 'GL503'],
  [[`new/${'x'.repeat(300)}`], 1, 'GL503'],
  [['new/shop', '--schema', 'gone'], 1, 'GL201'],
  [['new/shop', '--schema', 'broken.graphql'], 1, 'broken.graphql:1:'],
  [['empty', '--schema', 'unknown.graphql'], 1, 'unknown.graphql:1:'],
  [['empty', '--schema', 'outside.graphql'], 1, 'name a new module'],
])('create %j writes nothing', async (args, status, advice) => {
  const box = sandbox({
    'full/.env': 'mine',
    'broken.graphql': 'type Query {',
    'unknown.graphql': 'type Query { book: Book }',
    'outside.graphql': 'type Query { ok(a: A): Int } input A @mapsTo(type: "../../../rows#Row") { n: Int }',
  });
  mkdirSync(box.path('empty'));
  const state = () => [box.tree('.'), readdirSync(box.dir, { recursive: true })];
  const before = state();
  expect(await box.cli('create', ...args)).toMatchObject({ status, stderr: expect.stringContaining(advice) });
  expect(state()).toEqual(before);
});

test('a write that fails half way takes back what it has made, and nothing else', () => {
  const box = sandbox({ 'shop/.git/HEAD': 'mine' });
  const files = new Map(['apps/a', 'README.md', 'README.md/inside-a-file'].map((path) => [path, '']));
  expect(() => writeWorkspace(box.path('shop'), files)).toThrow();
  expect(() => writeWorkspace(box.path('new/shop'), files)).toThrow();
  expect(readdirSync(box.path('shop'), { recursive: true })).toEqual(['.git', join('.git', 'HEAD')]);
  expect(existsSync(box.path('new'))).toBe(false);
});

test('the vendored tarball has the files that pnpm packs, every template among them', async () => {
  const box = sandbox();
  await box.cli('create', 'shop');
  const entries = await unpackTar(gunzipSync(readFileSync(box.path('shop/vendor/graphloom.tgz'))));
  const vendored = entries.map(({ header }) => header.name.replace(/^package\//, '')).sort();

  const packed = await run('pnpm', ['pack', '--dry-run', '--json', '--config.ignore-scripts=true'], {
    cwd: PACKAGE_ROOT,
  });
  expect(vendored).toEqual(
    JSON.parse(packed.stdout)
      .files.map(({ path }) => path)
      .sort(),
  );
  expect(vendored).toEqual(expect.arrayContaining(globSync('templates/**', { cwd: PACKAGE_ROOT, dot: true })));
  expect(vendored.filter((path) => /^runtime.*\.test\./.test(path))).toEqual([]);
});

test('the templates ask for the versions that this workspace is tested with', () => {
  function rangesIn(root, manifests, workspace) {
    const { catalog } = parse(read(root, workspace));
    const stated = globSync(manifests, { cwd: root }).flatMap((path) => {
      const { dependencies, devDependencies, packageManager, engines } = JSON.parse(read(root, path));
      return Object.entries({ ...dependencies, ...devDependencies, ...engines, packageManager });
    });
    return [...Object.entries(catalog), ...stated]
      .map(([name, range]) => `${name} ${range === 'catalog:' ? (catalog[name] ?? 'is not in the catalog') : range}`)
      .filter((line) => !/ (workspace|file):/.test(line));
  }
  const own = rangesIn(ROOT, ['package.json', '{apps,packages}/*/package.json'], 'pnpm-workspace.yaml');
  const theirs = rangesIn(TEMPLATES, ['**/package.json'], 'workspace/pnpm-workspace.yaml');
  expect(theirs).toContainEqual(expect.stringMatching(/^expo /));
  expect(theirs.filter((line) => !own.includes(line))).toEqual([]);
});

test.each(['tsconfig.base.json', 'scripts/ports.ts'])("the templates' %s is this workspace's", (path) => {
  expect(read(TEMPLATES, 'workspace', path)).toBe(read(ROOT, path));
});

test("the list's migrations are older than any that a user writes, which Drizzle would otherwise pass over", () => {
  const { entries } = JSON.parse(read(TEMPLATES, 'list/apps/server/migrations/meta/_journal.json'));
  expect(Math.max(...entries.map(({ when }) => when))).toBeLessThan(Date.UTC(2026, 1));
});
