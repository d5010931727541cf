import { createHash } from 'node:crypto';
import { buildSchema, parse, print, validate } from 'graphql';
import { expect, test } from 'vitest';
import { project, sandbox } from '../support/sandbox.ts';
import { recordingFetch, serve } from '../support/serve.ts';

const manifestOf = async (box) => (await box.generate('mobile')).manifest('mobile');

test('case 9: no text of the schema gets out of its comment or string', async () => {
  const hostile = [
    'src/**/main.ts',
    '*/ throw 1 /*',
    '`$' + '{x}` \\ \' "',
    'a\u2028throw 2',
    '@ts-expect-error',
    '\r\0',
  ];
  const fields = hostile.map((text, i) => {
    const quoted = JSON.stringify(text);
    return `${quoted} f${i}(${quoted} a: String = ${quoted}): String @deprecated(reason: ${quoted})`;
  });
  const box = project(
    `type Query { ${fields.join('\n')} }`,
    `query Files { ${hostile.map((text, i) => `f${i}(a: ${JSON.stringify(text)})`).join(' ')} }`,
  );
  const echo = Object.fromEntries(hostile.map((_, i) => [`f${i}`, (_parent, { a }) => a]));
  const { url, post } = await serve(await box.load('server'), { services: { app: { Query: echo } } });
  const [web, mobile] = [await box.load('web'), await box.load('mobile')];

  expect(await box.typecheck()).toBe('');
  expect(Object.values((await mobile.createClient({ url }).query(mobile.FilesDocument)).data)).toEqual(hostile);
  expect(Object.values((await web.createClient({ url }).query(web.FilesDocument, {})).data)).toEqual(hostile);
  const [{ selectionSet }] = web.FilesDocument.definitions;
  expect(selectionSet.selections.map((field) => field.arguments[0].value.value)).toEqual(hostile);
  const { data } = await post('{ __type(name: "Query") { fields(includeDeprecated: true) { deprecationReason } } }');
  expect(data.__type.fields.map((field) => field.deprecationReason)).toEqual(hostile);
});

test('descriptions and deprecations become doc comments', async () => {
  const box = project(
    'type Query { "The pattern." glob: String @deprecated(reason: "Use path.") }',
    'query Files { glob }',
  );
  await (await box.generate('web')).generate('server');
  for (const file of ['web/operations/files.ts', 'server/services/app.ts']) {
    expect(box.read(file)).toMatch(/\/\*\*\s+\* The pattern\.\s+\* @deprecated Use path\.\s+\*\/\s+glob:/);
  }
});

const CHEFS = 'type Query { chef: Chef } type Chef { id: ID! name: String stars: Int }';
const KITCHEN = `query Kitchen { chef { ...Head ...Foot } }
  fragment Head on Chef { name ...Key }
  fragment Foot on Chef { stars ...Key }
  fragment Unused on Chef { stars }`;
const KEY = 'fragment Key on Chef { id }';

test('case 10: a fragment is sent once, and the hash covers the final text', async () => {
  const text =
    'query Kitchen{chef{...Head ...Foot __typename id}}fragment Foot on Chef{stars ...Key __typename id}' +
    'fragment Head on Chef{name ...Key __typename id}fragment Key on Chef{id __typename}';
  const hash = createHash('sha256').update(text).digest('hex');
  const box = project(CHEFS, `${KITCHEN} ${KEY}`);
  expect(await manifestOf(box)).toEqual({ [hash]: text });
  expect(await manifestOf(project(CHEFS, KITCHEN).write({ 'src/a/key.graphql': KEY }))).toEqual({ [hash]: text });
  expect(await manifestOf(project(CHEFS, `${KITCHEN} fragment Key on Chef { id name }`))).not.toHaveProperty(hash);

  const { url } = await serve(await box.load('server'), { mocks: true });
  const fetch = recordingFetch();
  const [web, mobile] = [await box.load('web'), await box.import('mobile/index.ts')];
  await web.createClient({ url, fetch }).query(web.KitchenDocument, {});
  await mobile.createClient({ url, fetch }).query(mobile.KitchenDocument);
  expect(fetch.exchanges.map(({ request }) => request.query)).toEqual([text, text]);
  expect(web.KitchenDocument.definitions.map(({ name }) => name.value)).toEqual(['Kitchen', 'Foot', 'Head', 'Key']);
});

test('minified text means what was written', async () => {
  const written = `query Q($a: [Int!] = [1, -2], $b: Boolean! = true) @mark {
    x: f(s: "", t: """a\n "b" """, n: 1.5e3, o: { e: A, l: ["", ""], z: null }, a: $a) @include(if: $b) ... @skip(if: $b) { g } }`;
  const box = project(
    `directive @mark on QUERY enum E { A } input O { e: E l: [String] z: Int }
    type Query { f(s: String, t: String, n: Float, o: O, a: [Int!]): Int g: Int }`,
    written,
  );
  const [text] = Object.values(await manifestOf(box));
  expect(print(parse(text))).toBe(print(parse(written.replace('"""a\n "b" """', '"a\\n\\"b\\" "'))));
});

test('keys are added through an interface, and under an alias where their own name is taken', async () => {
  const schema = `interface Node { id: ID! }
    type A implements Node { id: ID! name: String } type B implements Node { id: ID! } type C { id: Int! } type D { n: Int }
    type Seat @identity(fields: ["row", "place"]) { row: Int! place: Int! free: Boolean }
    type Tag @identity(fields: []) { id: ID! label: String }
    union Nodes = A | B | D union Mixed = A | C
    type Query { nodes: Nodes mixed: [Mixed!]! a: A seat: Seat tag: Tag }`;
  const box = project(
    schema,
    `query Nodes { nodes { __typename } } query Mixed { mixed { __typename } } query Taken { a { id: name } }
    query Keys { seat { free } tag { label } }`,
  );
  const texts = Object.values(await manifestOf(box)).sort();
  expect(texts).toEqual([
    'query Keys{seat{free __typename row place}tag{label __typename}}',
    'query Mixed{mixed{__typename ...on A{id__ID_:id}...on C{id__Int_:id}}}',
    'query Nodes{nodes{__typename ...on Node{id}}}',
    'query Taken{a{id:name __typename id__ID_:id}}',
  ]);
  const built = buildSchema(schema, { assumeValidSDL: true });
  expect(texts.flatMap((text) => validate(built, parse(text)))).toEqual([]);
});

test('operations may be written in scripts', async () => {
  const box = sandbox({
    'schema/app.graphql': CHEFS,
    'src/kitchen.tsx': [
      "import { graphql } from '../web/index.ts';",
      'export const Head = graphql(`fragment Head on Chef { name }`);',
      'export const Kitchen = graphql(`\r\n  # query Other\r\n  fragment Own on Chef { query: stars }\r\n  query Kitchen { chef { ...Head ...Own } }`);',
      "export const text = 'graphql(`query InString { nope }`)'; // gql`query InComment { nope }`",
    ].join('\n'),
    'src/tagged.js':
      'const Stars = gql`query Stars { chef { stars ...Head } } $' +
      '{Head}`; /* GraphQL */ `query Marked { chef { id } }`',
  });
  const web = await box.load('web');
  expect(
    await box.typecheck(`import type { ResultOf } from './web/index.ts';
    import type { Head } from './src/kitchen.tsx';
    exact<ResultOf<typeof Head>, { name: string | null }>();`),
  ).toBe('');
  const { Head, Kitchen } = await box.import('src/kitchen.tsx');
  expect(Head).toBe(web.HeadFragmentDoc);
  expect(Kitchen).toBe(web.KitchenDocument);
  expect(Object.keys(box.tree('web/operations'))).toEqual(['kitchen.ts', 'marked.ts', 'stars.ts']);
});

test("Graphloom's directives reach neither the server's schema nor the wire, and other people's do", async () => {
  const box = project(
    `directive @cost(weight: Int) on FIELD_DEFINITION directive @trace on FIELD
    directive @glCache(ttl: String!, tags: [String!]) on FIELD_DEFINITION | QUERY
    type Query { a: [Int] @cache(ttl: 5) @cost(weight: 2) b: Int @glCache(ttl: "2m") }
    type Tag { n: Int } extend type Tag @internal`,
    'query A { a @connection(key: "list") @trace }',
  );
  await box.generate('server');
  expect((await box.import('server/type-defs.ts')).typeDefs.match(/@\w+/g)).toEqual(['@cost', '@trace', '@cost']);
  expect(Object.values(await manifestOf(box))).toEqual(['query A{a@trace}']);
});

test("with persistedDocuments 'only', no query text is in the output", async () => {
  const box = await project(CHEFS, `${KITCHEN} ${KEY}`).generate('mobile', { persistedDocuments: 'only' });
  const holders = Object.entries(box.tree('mobile')).filter(([, text]) => /query Kitchen|on Chef/.test(text));
  expect(holders.map(([path]) => path)).toEqual(['persisted-documents.json']);
});

test('the lists of all documents compile when there are over a thousand', async () => {
  const calls = Array.from({ length: 1100 }, (_, i) => `graphql(\`mutation M${i} { a${i}: a }\`);`);
  const box = project('type Query { a: Int } type Mutation { a: Int @offline }').write({
    'src/all.ts': `import { graphql } from '../mobile/index.ts';\n${calls.join('\n')}`,
  });
  expect(await (await box.generate('mobile')).typecheck()).toBe('');
});
