import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql, introspectionFromSchema } from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Generator } from '../../src/generator.ts';
import { project, sandbox } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

// In the order that a schema from introspection is put in.
const SCHEMA = `type Cup {
  id: ID!
  """
  Café “crème”,
  5 €
  """
  name: String # ends at the line's end
}
type Query {
  cup(note: String): Cup
}
`;
const QUERY = 'query Order {\n  cup(note: """\n  très\n  chaud\n  """) { ...Name } # ends here\n}\n';
const FRAGMENT = 'fragment Name on Cup {\n  name\n}\n';
const CLEAN = { 'schema/app.graphql': SCHEMA, 'src/order.graphql': QUERY, 'src/name.graphql': FRAGMENT };
const INTROSPECTION = introspectionFromSchema(buildSchema(SCHEMA));

const outputOf = async (files, config, warnings = []) => {
  const box = sandbox(files);
  const { codes, text } = await box.attempt('mobile', config);
  expect([...new Set(codes)], text).toEqual(warnings);
  return box.tree('mobile');
};
const clean = await outputOf(CLEAN);

const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS_1252 = { '€': '\x80', '“': '\x93', '”': '\x94' };

describe('the output, hashes included, is that of clean files', () => {
  test('which has their text', () => {
    expect(clean['fragments/name.ts']).toContain('Café “crème”,');
    const [[id, text]] = Object.entries(JSON.parse(clean['persisted-documents.json']));
    expect(text).toContain('très');
    expect(id).toBe(createHash('sha256').update(text).digest('hex'));
  });

  describe.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16 LE', (text) => utf16(`\ufeff${text}`)],
    ['UTF-16 BE', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE with no mark', utf16],
    ['UTF-16 BE with no mark', (text) => utf16(text).swap16()],
    [
      'Windows-1252',
      (text) =>
        Buffer.from(
          text.replace(/[€“”]/g, (sign) => WINDOWS_1252[sign]),
          'latin1',
        ),
    ],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
  ])('with %s', (encoding, save) => {
    test.each([
      ['GraphQL files', CLEAN],
      [
        'JSON and a script',
        {
          'schema/app.json': JSON.stringify(INTROSPECTION, null, 2),
          'src/order.ts': `// A comment.\nexport const order = gql\`${QUERY}${FRAGMENT}\`;\n`,
        },
      ],
    ])('in %s', async (_, files) => {
      const saved = Object.entries(files).map(([path, text]) => [path, save(text)]);
      const warnings = encoding === 'Windows-1252' ? ['GL206'] : [];
      expect(await outputOf(Object.fromEntries(saved), {}, warnings)).toEqual(clean);
    });
  });

  test.each([
    [
      '.graphqls and .gql, in a folder',
      { 's/a.graphqls': SCHEMA, 'd/a.gql': QUERY + FRAGMENT },
      { schema: 's', documents: 'd' },
    ],
    [
      'empty and comment-only files',
      { ...CLEAN, 'schema/b.graphql': '', 'src/b.graphql': '# Soon.', 'src/c.gql': '\ufeff\n' },
    ],
    [
      'the definitions in another order',
      { 'schema/app.graphql': SCHEMA, 'src/a.graphql': QUERY, 'src/z.graphql': FRAGMENT },
    ],
    [
      '#import lines that leave the glob, and go round',
      {
        'schema/app.graphql': SCHEMA,
        'src/order.graphql': `#import "../shared/name.graphql"\n${QUERY}`,
        'shared/name.graphql': `# import Order from '../src/order.graphql'\n${FRAGMENT}`,
      },
    ],
    [
      'an #import with no ./',
      {
        'schema/app.graphql': SCHEMA,
        'd/order.graphql': `#import "parts/name.graphql"\n${QUERY}`,
        'd/parts/name.graphql': FRAGMENT,
      },
      { documents: 'd/*.graphql' },
    ],
    [
      'spaces, accents and brackets in paths',
      { 'Mes schémas (1)/é t é.graphql': SCHEMA, 'src/[id]/ma requête.graphql': QUERY + FRAGMENT },
      { schema: 'Mes schémas (1)' },
    ],
    [
      'styles, data and images that a glob catches, and GraphQL under another ending',
      {
        'schema/app.sdl': `# Ours.\n${SCHEMA}`,
        'schema/README.md': '# The schema\n\ntype it in here',
        'src/a.txt': QUERY + FRAGMENT,
        'src/en.json': '{ "hello": "Hello" }',
        'src/a.css': 'input { color: red }',
        'src/a.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 1]),
        'src/old.js': Buffer.from([...Buffer.from('// Crème brûlée '), 0xe9]),
      },
    ],
    ...['src/(shop)/**', 'src/**/(shop)/[id]/*.gql', 'src/(shop)/[id]/**/*'].map((documents) => [
      `a router's folders in the glob ${documents}`,
      { 'schema/app.graphql': SCHEMA, 'src/(shop)/[id]/a.gql': QUERY + FRAGMENT, 'src/(blog)/a.gql': '{' },
      { documents },
    ]),
    ['extensions in capitals', { 'schema/A.GRAPHQL': SCHEMA, 'src/A.TS': `gql\`${QUERY}${FRAGMENT}\` as Node;` }],
    ['an introspection result', { 'schema/a.json': JSON.stringify(INTROSPECTION), 'src/a.gql': QUERY + FRAGMENT }],
    ['one in its wrapper', { 'schema/a.json': JSON.stringify({ data: INTROSPECTION }), 'src/a.gql': QUERY + FRAGMENT }],
  ])('with %s', async (_, files, config) => {
    expect(await outputOf(files, config)).toEqual(clean);
  });

  test('with a schema from a URL that needs a header', async () => {
    const server = createServer(async (request, response) => {
      if (request.headers.authorization !== 'Bearer secret') return response.writeHead(401).end();
      response.end(JSON.stringify(await graphql({ schema: buildSchema(SCHEMA), source: (await json(request)).query })));
    });
    onTestFinished(() => server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const location = `http://127.0.0.1:${server.address().port}/graphql`;

    expect(await outputOf(CLEAN, { schema: { location, headers: { authorization: 'Bearer secret' } } })).toEqual(clean);
    expect((await sandbox().attempt('mobile', { schema: location })).text).toMatch(/GL202.*status 401/);
  });

  test('with a glob above the working folder, which leaves out node_modules and what ! names', async () => {
    const box = sandbox({
      ...CLEAN,
      'src/node_modules/p/a.graphql': '{',
      'src/old/a.graphql': '{',
      'apps/a/.keep': '',
    });
    for (const glob of ['../../src/**/*.graphql', box.path('src')]) {
      const job = {
        schema: [{ location: '../../schema' }],
        documents: [{ location: glob }, { location: '!**/old/**' }],
        output: box.path('mobile'),
        presetConfig: { target: 'mobile' },
      };
      expect((await new Generator([job], box.path('apps/a')).run({ write: true })).diagnostics).toEqual([]);
      expect(box.tree('mobile')).toEqual(clean);
    }
  });

  test('with a YAML config in UTF-16, whatever the case of its ending', async () => {
    const config = `schema: schema\ndocuments: src\ngenerates:\n  mobile/:\n    preset: '@graphloom/codegen-preset'\n    presetConfig: { target: mobile }`;
    const box = sandbox({ ...CLEAN, 'codegen.yml': utf16(`\ufeff${config}`), 'OTHER.YML': config });
    expect(await box.cli('generate')).toMatchObject({ status: 0, stderr: '' });
    expect(await box.cli('generate', '--check', '-c', 'OTHER.YML')).toMatchObject({ status: 0 });
    expect(box.tree('mobile')).toEqual(clean);
  });

  test('with identical duplicates, after a warning for each', async () => {
    const box = sandbox({ ...CLEAN, 'src/again.graphql': FRAGMENT, 'schema/b.graphql': 'extend type Cup { id: ID! }' });
    expect((await box.attempt('mobile')).codes).toEqual(['GL303', 'GL303']);
    expect(box.tree('mobile')).toEqual(clean);
  });
});

describe('what bends the specification gets a warning, and the server runs it', () => {
  test("a field that is deprecated where its interface's is not", async () => {
    const box = project(
      'interface Named { name: String } type Cup implements Named { name: String @deprecated } type Query { cup: Cup }',
    );
    expect((await box.attempt('server')).codes).toEqual(['GL309']);
    const { post } = await serve(await box.import('server/index.ts'), { mocks: true });
    expect(await post('{ cup { name } }')).toEqual({ data: { cup: { name: expect.any(String) } } });
  });

  test('fields that conflict only in nullability', async () => {
    const box = project(
      'type Cup { size: Int! } type Mug { size: Int } type Jug { size: String } union Ware = Cup | Mug | Jug type Query { all: [Ware!]! }',
      'query Sizes { all { ... on Cup { size } ... on Mug { size } } }',
    );
    expect((await box.attempt('sdk')).codes).toEqual(['GL404']);
    const all = [
      { __typename: 'Cup', size: 2 },
      { __typename: 'Mug', size: null },
    ];
    const { url, post } = await serve(await box.load('server'), { services: { app: { Query: { all: () => all } } } });
    const client = (await box.import('sdk/index.ts')).createClient({ url });
    // The first run is interpreted, and the next compiled.
    expect([await client.queries.Sizes(), await client.queries.Sizes()]).toEqual([{ all }, { all }]);

    const clash = 'query Sizes { all { ... on Cup { size } ... on Jug { size } } }';
    expect((await post(clash)).errors[0].message).toContain('conflicting types');
    expect((await box.write({ 'src/operations.graphql': clash }).attempt('sdk')).codes).toEqual(['GL401']);
  });
});

test.each([
  ['Windows-1251', [0xd7, 0xe0, 0xf8, 0xea, 0xe0]],
  ['GBK', [0xb1, 0xad, 0xd7, 0xd3]],
])('a description in %s gets a warning that shows its line', async (_, bytes) => {
  const file = Buffer.concat([Buffer.from('scalar A\n"'), Buffer.from(bytes), Buffer.from('" scalar B')]);
  const { text, failed } = await sandbox({ ...CLEAN, 'schema/b.graphql': file }).attempt('mobile');
  expect(failed).toBe(false);
  expect(text).toMatch(/GL206.*guessed.*\n.*b\.graphql:2:2/);
});

describe('bad input is refused with its cause', () => {
  const inputs = Array.from({ length: 20_000 }, (_, i) => `input I${i} { next: I${i + 1}! }`).join('\n');

  test.each([
    ['JSON that is cut short', { 'schema/b.json': '{"data": {' }, /GL202.*b\.json/],
    ['JSON that is something else', { 'schema/b.json': '{"errors":[{"message":"Sign in"}]}' }, /GL202.*Sign in/],
    [
      'an interpolation in a selection',
      { 'src/b.ts': 'gql`query B { cup { id $' + '{MORE} } }`' },
      /GL203.*\n.*b\.ts:1:26/,
    ],
    [
      'an interpolation in a string',
      { 'src/b.ts': 'gql`query B { cup(note: "}$' + '{a}") { id } }`' },
      /GL203.*interpolat/,
    ],
    [
      'UTF-8 with a stray byte',
      { 'schema/b.graphql': Buffer.concat([Buffer.from('"Crème brûlée"\nscalar S # '), Buffer.from([0xe9])]) },
      /GL202.*stray byte on line 2/,
    ],
    ['a binary file', { 'schema/b.graphql': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 1]) }, /GL203.*\n.*b\.graphql:1:1/],
    [
      'a deep list type',
      { 'schema/b.graphql': `type T { a: ${'['.repeat(50_000)}Int${']'.repeat(50_000)} }` },
      /GL204.*100/,
    ],
    [
      'a deep value',
      { 'src/b.graphql': `query B { cup(note: ${'{a:'.repeat(50_000)}1${'}'.repeat(50_000)}) }` },
      /GL204.*100/,
    ],
    ['a long chain of required inputs', { 'schema/b.graphql': `${inputs} input I20000 { a: Int }` }, /GL204.*100/],
  ])('%s', async (_, files, cause) => {
    const { failed, text } = await sandbox({ ...CLEAN, ...files }).attempt('mobile');
    expect(failed).toBe(true);
    expect(text).toMatch(cause);
  });

  test('a file over the size limit', async () => {
    const box = sandbox(CLEAN);
    truncateSync(box.path('src/name.graphql'), 32 * 2 ** 20 + 1);
    expect((await box.attempt('mobile')).text).toMatch(/GL204.*name\.graphql.*32 MB/);
  });
});

test("a directive's text stays text, and steers no file out of the output folder", async () => {
  const text = JSON.stringify("../../'`*/ throw 1; /*\n\\");
  const box = project(
    `type Query { a: [Int] @cache(ttl: 1, tags: [${text}]) @service(name: ${text}) @auth(requires: [${text}]) }
    type Mutation { b(c: C): Int @invalidates(tags: [${text}]) @service(name: "/etc/b") }
    input C { d: Int } scalar S @specifiedBy(url: ${text}) enum E { ${text} A @deprecated(reason: ${text}) }`,
    `query A { a @connection(key: ${text}) }`,
  );
  const before = Object.keys(box.tree('.'));
  for (const target of ['server', 'web', 'mobile', 'sdk', 'schema']) {
    const { changed, failed } = await box.attempt(target, { out: `out/${target}` });
    expect(failed).toBe(false);
    expect(changed.filter((file) => !file.startsWith(box.path(`out/${target}/`)))).toEqual([]);
    await box.import(`out/${target}/index.ts`);
  }
  expect(Object.keys(box.tree('.')).filter((path) => !path.startsWith('out/'))).toEqual(before);
  expect(await box.typecheck()).toBe('');
});

test.each([
  ['type T @glTypeName(name: "A {}; throw 1") { a: Int }', 'GL305'],
  ['input I @mapsTo(type: "1; throw 1") { a: Int }', 'GL104'],
])('text that would become code is refused: %s', async (definition, code) => {
  expect((await project(`type Query { a: Int } ${definition}`).attempt('server')).codes).toEqual([code]);
});
