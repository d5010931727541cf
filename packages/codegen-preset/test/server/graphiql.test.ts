import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { BIDS } from '../support/bids.ts';
import { binOf, project, run } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const RENDERER = '@graphql-yoga/render-graphiql';
const PACKAGES = ['fastify', 'mercurius', 'graphql', '@fastify/websocket', '@opentelemetry/api'];
const MAIN = `import Fastify from 'fastify';
import { graphqlPlugin } from './server/index.ts';

// The logger's own writes would not keep their order with those of the console.
const app = Fastify({ logger: { level: 'warn', stream: { write: (line: string) => console.log(line) } } });
await app.register(graphqlPlugin, { mocks: true, prefix: '/api', production: process.argv.includes('production') });
console.log('API', (await app.inject('/api/graphql?query={__typename}')).statusCode);
const { statusCode, body } = await app.inject('/api/graphiql');
console.log('Page', statusCode, body);
await app.close();`;

/** A project outside the checkout, which has only the packages that every server needs. */
async function bareProject() {
  const box = await project('type Query { ok: Int }').generate('server');
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'graphloom-graphiql-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  function place(path) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  }
  const write = (path, text) => writeFileSync(place(path), text);
  cpSync(box.path('server'), place('server'), { recursive: true });
  for (const name of [...PACKAGES, '@types/node']) {
    symlinkSync(join(PACKAGE_ROOT, 'node_modules', name), place(`node_modules/${name}`), 'junction');
  }
  const compilerOptions = { module: 'preserve', strict: true, skipLibCheck: true, allowImportingTsExtensions: true };
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, types: ['node'], noEmit: true } }));
  write('package.json', '{ "type": "module" }');
  write('main.ts', MAIN);
  return {
    root,
    write,
    bundle: () => build({ root, configFile: false, logLevel: 'silent', build: { ssr: 'main.ts' } }),
    start: async (...args) => (await run(process.execPath, ['dist/main.js', ...args], { cwd: root, env: {} })).stdout,
  };
}

test('GraphiQL is there in development only', async () => {
  const server = await project(BIDS).load('server');
  const page = async (production) => (await serve(server, { mocks: true, production })).app.inject('/graphiql');
  expect(/"endpoint":"(.*?)"/.exec((await page(false)).body)?.[1]).toBe('/graphql');
  expect((await page(true)).statusCode).toBe(404);
});

test("Fastify's prefix moves the endpoint and GraphiQL", async () => {
  const { app } = await serve(await project(BIDS).load('server'), { mocks: true, prefix: '/api' });
  expect((await app.inject('/api/graphql?query={ok}')).json()).toHaveProperty('data.ok');
  expect(/"endpoint":"(.*?)"/.exec((await app.inject('/api/graphiql')).body)?.[1]).toBe('/api/graphql');
});

test("the generator does not count GraphiQL's package among those that a server needs", async () => {
  const { packages } = await project('type Query { ok: Int }').attempt('server');
  expect([...packages].sort()).toEqual([...PACKAGES].sort());
});

test("without GraphiQL's package a server compiles and bundles, uses the CDN, and says what to install", async () => {
  const { root, bundle, start } = await bareProject();
  expect(await run(binOf('tsc'), [], { cwd: root })).toMatchObject({ status: 0, stdout: '' });
  await bundle();
  const [log, page] = (await start()).split('Page 200');
  expect(log).toContain(`Install ${RENDERER}`);
  expect(page).toContain('graphiql@3.8.3/graphiql.min.js" integrity="sha256-');
  expect(page).toContain('new URL("/api/graphql"');
  expect(page).toContain(RENDERER);
});

test("GraphiQL's package is loaded when the page is asked for, and never in production", async () => {
  const { write, bundle, start } = await bareProject();
  write(`node_modules/${RENDERER}/index.js`, "console.log('Loaded'); exports.renderGraphiQL = () => 'Rendered';");
  await bundle();
  expect(await start()).toBe('API 200\nLoaded\nPage 200 Rendered\n');
  expect(await start('production')).toMatch(/^API 200\nPage 404 .*\n$/);
});
