// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the texts of configs.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql } from 'graphql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { findConfigFile } from '../../src/config/find-config.ts';
import { codegen } from '../support/commands.ts';
import { sandbox } from '../support/sandbox.ts';

const SDL = 'scalar Stamp type Query { lit(at: Stamp): Stamp }';
const FILES = { 'schema.graphql': SDL, 'src/lit.graphql': 'query Lit { lit }', 'package.json': '{ "type": "module" }' };
const output = (target = 'mobile', more = {}) => ({
  preset: '@graphloom/codegen-preset',
  presetConfig: { target },
  ...more,
});
const CONFIG = { schema: 'schema.graphql', documents: 'src/**/*', generates: { 'out/': output() } };
const { schema, documents, ...extension } = CONFIG;
const GRAPHQL_CONFIG = { schema, documents, extensions: { codegen: extension } };

const configured = (config, files) =>
  sandbox({ ...FILES, 'codegen.yml': stringify({ ...CONFIG, ...config }), ...files }).link();

/** What both commands write, after checking that it is the same. */
async function underBoth(box, ...flags) {
  const theirs = await codegen(box, ...flags);
  expect(theirs.status, theirs.stdout + theirs.stderr).toBe(0);
  const written = box.tree('out');
  rmSync(box.path('out'), { recursive: true });
  const ours = await box.cli('generate', ...flags);
  expect(ours.status, ours.stderr).toBe(0);
  expect(box.tree('out')).toEqual(written);
  return { ...ours, written, all: Object.values(written).join('\n') };
}

async function serving(handle) {
  const server = createServer(handle);
  onTestFinished(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

describe('a config is found where graphql-codegen finds it', () => {
  test.each([
    ['codegen.config.js', `export default ${JSON.stringify(CONFIG)}`],
    ['.codegenrc.yml', stringify(CONFIG)],
    ['package.json', JSON.stringify({ codegen: CONFIG })],
    ['package.json', JSON.stringify({ graphql: GRAPHQL_CONFIG })],
    ['graphql.config.ts', `export default ${JSON.stringify(GRAPHQL_CONFIG)}`],
    ['.graphqlrc', stringify({ projects: { default: GRAPHQL_CONFIG, other: { schema: 'none' } } })],
  ])('%s', async (name, text) => {
    const { stderr, all } = await underBoth(sandbox({ ...FILES, [name]: text }).link());
    expect(stderr).toBe('');
    expect(all).toContain('LitDocument');
  });

  test('a GraphQL Config above the working folder, whose paths start beside it', async () => {
    const box = sandbox({ ...FILES, 'graphql.config.yml': stringify(GRAPHQL_CONFIG) });
    expect(await box.cliIn('src', 'generate')).toMatchObject({ status: 0, stderr: '' });
    expect(box.tree('out')).toHaveProperty(['operations/lit.ts']);
  });

  test('but not one that is only for editors', () => {
    const editors =
      'schema: [node_modules/@graphloom/codegen-preset/directives.graphql]\nextensions: { endpoints: {} }';
    expect(findConfigFile(sandbox({ 'graphql.config.yml': editors }).dir)).toBeUndefined();
  });

  test('and of two, a warning says which each command reads', async () => {
    const box = configured({}, { 'codegen.ts': `export default ${JSON.stringify(CONFIG)}` });
    expect((await box.cli('generate')).stderr).toMatch(
      /reads codegen\.ts, and graphql-codegen would read codegen\.yml/,
    );
  });
});

test('environment variables fill a YAML config, with defaults, merge keys and --require', async () => {
  const url = await serving(async (request, response) => {
    if (request.headers.authorization !== 'Bearer secret') return response.writeHead(401).end();
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify(await graphql({ schema: buildSchema(SDL), source: (await json(request)).query })));
  });
  vi.stubEnv('LAMP_API', url);
  onTestFinished(() => vi.unstubAllEnvs());
  const box = configured(
    {},
    {
      'token.cjs': 'process.env.LAMP_TOKEN = "secret";',
      'codegen.yml': `# \${IN_A_COMMENT}
ours: &ours { preset: '@graphloom/codegen-preset' }
schema:
  - \${LAMP_API}:
      headers:
        Authorization: Bearer \${LAMP_TOKEN}
documents: src/*.graphql
generates:
  out/:
    <<: *ours
    presetConfig:
      target: \${LAMP_TARGET:mobile}`,
    },
  );
  expect((await underBoth(box, '--require', './token.cjs')).stderr).toBe('');
  expect((await box.cli('generate')).stderr).toMatch(/\$\{LAMP_TOKEN\}.*not set[\s\S]*status 401/);
});

describe('a schema is loaded as graphql-codegen loads it', () => {
  const server = { generates: { 'out/': output('server') } };
  const guarded = 'directive @auth on FIELD_DEFINITION scalar Stamp type Query { lit: Stamp pay: Int @auth }';

  test('inline, beside a file, with inline documents', async () => {
    const config = { schema: ['schema.graphql', 'extend type Query { dim: Int }'], documents: ['query Dim { dim }'] };
    expect((await underBoth(configured(config))).all).toContain('DimDocument');
  });

  test('from a script that exports a GraphQLSchema, with its directives', async () => {
    const script = `import { buildSchema } from 'graphql'; export const schema = buildSchema(${JSON.stringify(guarded)});`;
    const { written } = await underBoth(configured({ schema: 'api.mjs', ...server }, { 'api.mjs': script }));
    const plain = configured(server, { 'schema.graphql': guarded });
    await plain.cli('generate');
    expect(plain.read('out/plugin.ts')).toContain('Query.pay');
    expect(written['plugin.ts']).toBe(plain.read('out/plugin.ts'));
  });

  test.each([
    ['CommonJS', 'api.cjs', `module.exports = { typeDefs: ${JSON.stringify(SDL)} };`],
    ['a promise', 'api.ts', `export default Promise.resolve(${JSON.stringify(SDL)}) as Promise<string>;`],
    [
      'a list of parts',
      'api.ts',
      `import { parse } from 'graphql'; export const typeDefs = [parse('${SDL}'), 'scalar B'];`,
    ],
    ['a script that stays open', 'api.ts', `setInterval(() => {}, 100); export const schema = '${SDL}';`],
    ['a path of the tsconfig', 'api.ts', `export { schema } from '~/parts';`],
    ['a glob', 'lib/*.ts', ''],
  ])('from %s', async (_, name, script) => {
    const box = sandbox({
      ...FILES,
      ...(script && { [name]: script }),
      'lib/parts.ts': `export const schema = '${SDL}';`,
      'lib/main.ts': 'throw new Error("The server has started.");',
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '~/*': ['./lib/*'] } } }),
    });
    expect((await box.attempt('mobile', { schema: name })).text).toBe('');
    expect(box.read('mobile/scalars.ts')).toContain('Stamp');
  });

  test.each(['schema (1).graphql', 'type defs/a.graphql', '{api,other}', 'schema{,2}.graphql'])(
    'from the path %s, which is no SDL',
    async (schema) => {
      const box = configured({ schema }, { 'schema (1).graphql': SDL, 'type defs/a.graphql': SDL, api: SDL });
      expect(await box.cli('generate')).toMatchObject({ status: 0, stderr: '' });
    },
  );

  test('from a URL that is a file of SDL', async () => {
    const url = await serving(({ method }, response) =>
      method === 'GET' ? response.end(SDL) : response.writeHead(405).end(),
    );
    expect((await sandbox(FILES).attempt('mobile', { schema: `${url}/schema.graphql` })).text).toBe('');
  });

  test.each([
    ['an empty file', 'a.graphql', '', /GL202.*empty.*a\.graphql/],
    ['a file of comments', 'a.graphql', '# Soon.', /GL202.*empty.*a\.graphql/],
    ['a script that exports none', 'a.ts', 'export const port = 1;', /GL202.*a\.ts.*exports no schema/],
    ['a script that throws', 'a.ts', 'throw new Error("No database.");', /GL202.*a\.ts: No database/],
    ['a script that exits', 'a.ts', 'process.exit(3);', /GL202.*a\.ts.*status 3/],
  ])('or the file and the cause are named: %s', async (_, name, text, message) => {
    const result = await sandbox({ [name]: text }).attempt('server', { schema: name });
    expect(result.codes).toEqual(['GL202']);
    expect(result.text).toMatch(message);
  });
});

test('what only graphql-codegen can load, it is asked to: a custom loader, and templates of pluckConfig', async () => {
  const box = configured(
    {
      schema: { lamps: { loader: './loader.cjs' } },
      pluckConfig: { globalGqlIdentifierName: ['gql', 'api'] },
    },
    {
      'loader.cjs': `module.exports = () => require('graphql').buildSchema('${SDL}');`,
      'src/a.ts': 'gql`query A { lit }`; api`query B { lit }`;',
    },
  );
  const { written, stderr } = await underBoth(box);
  expect(stderr).toBe('');
  expect(Object.keys(written).filter((path) => path.startsWith('operations/'))).toEqual(
    ['a', 'b', 'lit'].map((name) => `operations/${name}.ts`),
  );
});

describe('config.scalars', () => {
  const typesOf = async (config, files) => {
    const box = configured(config, files);
    const { stderr } = await underBoth(box);
    return { box, stderr };
  };
  const check = (box, input, result) =>
    box.typecheck(`import type { LitQuery, AtQueryVariables } from './out/index.ts';
      exact<LitQuery['lit'], ${result} | null>(); exact<AtQueryVariables['at'], ${input}>();`);
  const AT = { 'src/at.graphql': 'query At($at: Stamp!) { lit(at: $at) }' };

  test('at the top gives the types', async () => {
    const { box, stderr } = await typesOf(
      { config: { scalars: { Stamp: { input: 'number', output: 'string' } } } },
      AT,
    );
    expect(stderr).toBe('');
    expect(await check(box, 'number', 'string')).toBe('');
  });

  test("in the output replaces the top's, and may import", async () => {
    const generates = { 'out/': output('mobile', { config: { scalars: { Stamp: '../types#Stamp as S' } } }) };
    const files = { ...AT, 'types.ts': 'export type Stamp = 5;' };
    const { box } = await typesOf({ config: { scalars: { Stamp: 'string' } }, generates }, files);
    expect(await check(box, '5', '5')).toBe('');
  });

  test('gives way to presetConfig.scalars, and one that cannot be used is only a warning', async () => {
    const presetConfig = { target: 'mobile', scalars: { Stamp: 'boolean' } };
    const box = configured(
      {
        schema: ['schema.graphql', 'scalar Money scalar Blob'],
        config: { scalars: { Stamp: 'string', Money: './gone#Money', Blob: './a#B#C', Stmp: 'string' } },
        generates: { 'out/': output('mobile', { presetConfig }) },
      },
      AT,
    );
    const { status, stderr } = await box.cli('generate');
    expect(status).toBe(0);
    expect(stderr).toMatch(/Money is not used. Cannot find[\s\S]*Blob is not used[\s\S]*Stmp[\s\S]*mean "Stamp"/);
    expect(await check(box, 'boolean', 'boolean')).toBe('');
  });
});

test('a run says what it leaves to graphql-codegen, and reads no output of another plugin', async () => {
  const box = configured(
    {
      documents: ['src/**/*', 'app/**/*.vue'],
      config: { avoidOptionals: true },
      hooks: { afterAllFileWrite: 'prettier --write' },
      generates: {
        'src/hooks.ts': { plugins: ['typescript-react-apollo'] },
        'src/gql/': { preset: 'client' },
        'out/': output('mobile', { config: { enumsAsTypes: true }, plugins: [{ add: { content: '' } }] }),
      },
    },
    { 'src/hooks.ts': 'export const LitDocument = gql`query Lit { lit __typename }`;' },
  );
  const { status, stdout, stderr } = await box.cli('generate');
  expect(status).toBe(0);
  expect(stdout).toContain('Left to graphql-codegen: src/hooks.ts, src/gql/, the afterAllFileWrite hook.\n');
  expect(stderr).toMatch(/GL105.*: config\.enumsAsTypes, the plugin add\.\n/);
  expect(stderr).toMatch(/warning GL201: No file matches "app/);
  expect(stderr.match(/^(warning|error)/gm)).toHaveLength(2);
});

describe('nothing that graphql-codegen would read is dropped in silence', () => {
  const OTHER = 'gql`query Other { lit }`;';

  test("a folder's scripts hold documents", async () => {
    const { all } = await underBoth(configured({ documents: './src/' }, { 'src/deep/other.tsx': OTHER }));
    expect(all).toContain('OtherDocument');
  });

  test.each([[['schema.graphql', 'api/*.js']], ['api']])('a script with SDL in a string, under %j', async (schema) => {
    const box = configured(
      { schema: ['schema.graphql', schema].flat() },
      {
        'api/more.js': 'export const typeDefs = `extend type Query { more: Int }`;',
        'api/server.js': 'export const schema = "the type of thing";',
        'api/other.graphql': 'scalar Other',
      },
    );
    const { status, stderr } = await box.cli('generate');
    expect(status).toBe(0);
    expect(stderr).toMatch(/more\.js seems to hold SDL/);
    expect(stderr).not.toContain('server.js');
  });

  test("a GraphQL Config's exclude leaves documents out", async () => {
    const config = stringify({ ...GRAPHQL_CONFIG, exclude: 'src/other.ts' });
    const { all } = await underBoth(sandbox({ ...FILES, 'src/other.ts': OTHER, '.graphqlrc.yml': config }).link());
    expect(all).not.toContain('OtherDocument');
  });
});

test.each(['web', 'mobile', 'sdk'])(
  'a %s output inside the documents glob is no input to graphql-codegen',
  async (target) => {
    const generates = { 'src/generated/': output(target) };
    const box = configured({ documents: 'src/**/*.{ts,tsx,graphql}', generates });
    expect((await box.cli('generate')).status).toBe(0);
    const written = box.tree('src');
    const { status, stdout, stderr } = await codegen(box);
    expect(status, stdout + stderr).toBe(0);
    expect(box.tree('src')).toEqual(written);
  },
);
