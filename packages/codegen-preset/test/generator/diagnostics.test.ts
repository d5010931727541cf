import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODES } from '../../src/diagnostics/codes.ts';
import { Report } from '../../src/diagnostics/diagnostic.ts';
import { checkDependencies } from '../../src/write/check-dependencies.ts';
import { project, sandbox } from '../support/sandbox.ts';

const QUERY = 'type Query { a(id: ID): Int }';

test('a run reports every fault, each with its code, place, frame and fix', async () => {
  const box = project('type Query { title: String }', 'query A { titel }\n{ title }').write({
    'src/b.ts': 'const x = 1;\nconst B = gql`query B { title(x: 1) }`;',
  });
  const { failed, text } = await box.attempt('web');
  expect(failed).toBe(true);
  expect(existsSync(box.path('web'))).toBe(false);
  expect(text).toMatchInlineSnapshot(`
    "error GL402: This query has no name, so its document and types cannot be named.
      src/operations.graphql:2:1
        2 | { title }
          | ^
      fix: Give it one: query Name { … }

    error GL401: Cannot query field "titel" on type "Query".
      src/operations.graphql:1:11
        1 | query A { titel }
          |           ^
      fix: Did you mean "title"?

    error GL401: Unknown argument "x" on field "Query.title".
      src/b.ts:2:31
        2 |               query B { title(x: 1) }
          |                               ^
      fix: Change the operation to fit the schema, or the schema to fit it."
  `);
});

test.each([
  ['GL203', 'type Query {', '', 'Expected Name'],
  ['GL301', 'type Query { a: Strng }', '', 'Did you mean "String"?'],
  ['GL301', 'interface I { a: Int } type Query implements I { b: Int }', '', 'I.a expected'],
  ['GL301', 'type Query { a: Int @deprecated(reason: OLD) }', '', 'invalid value OLD'],
  ['GL302', `${QUERY} enum E { A } enum E { B }`, '', 'Type E has two different'],
  ['GL302', `${QUERY} extend type Query { a: String }`, '', 'Query.a has two different'],
  ['GL302', QUERY, 'query A { a } query A { b: a }', 'operation A has two different'],
  ['GL304', 'type Query @cache(ttl: 1) { a: Int }', '', 'It belongs on: field definition'],
  ['GL304', 'type Query { a: Int @offline }', '', 'Move it to a field of the mutation type'],
  ['GL304', 'type Query { a(b: Int @auth): Int }', '', 'cannot stand on Query.a.b'],
  ['GL304', QUERY, 'query A { a @cache(ttl: 1) }', 'It belongs on: field definition'],
  ['GL305', 'type Query { a: Int @cache(ttl: -1) }', '', 'zero or more'],
  ['GL305', 'type Query { a: Int @cache(tll: 1) }', '', 'Did you mean "ttl"?'],
  ['GL305', 'type Query { a: Int @cache }', '', 'needs the argument "ttl"'],
  ['GL305', 'type Query { a(id: ID): Int @cache(ttl: 1, tags: ["a:{idd}"]) }', '', 'Did you mean "id"?'],
  ['GL305', `${QUERY} type T @identity(fields: ["sku"]) { skus: [ID] }`, '', 'not a scalar field of T'],
  ['GL305', QUERY, 'query A { a @connection(filters: ["id"]) }', 'not an argument'],
  ['GL307', 'type Query { a: Int @auht }', '', 'Did you mean @auth?'],
  ['GL401', QUERY, 'mutation A { a }', 'no mutation type'],
  ['GL401', QUERY, 'fragment A on Query { ...A }', 'within itself'],
  ['GL401', `${QUERY} type Subscription { s: Int }`, 'subscription A($b: Boolean!) { s @skip(if: $b) }', 'depend on'],
  ['GL402', QUERY, '{ a }', 'query Name'],
  ['GL403', QUERY, 'query A { __proto__: a }', 'reserved'],
])('error %s: %s %s', async (code, schema, documents, advice) => {
  const { failed, codes, text, diagnostics } = await project(schema, documents).attempt('mobile');
  expect({ failed, codes }).toEqual({ failed: true, codes: [code] });
  expect(text).toContain(advice);
  expect(diagnostics[0].places).not.toHaveLength(0);
});

test.each([
  ['GL303', `${QUERY} extend type Query { a(id: ID): Int }`, ''],
  ['GL303', QUERY, 'fragment F on Query { a } query A { ...F } fragment F on Query {\n a }'],
  ['GL306', `${QUERY} directive @validate(rule: String) on ARGUMENT_DEFINITION`, ''],
  ['GL307', 'type Query { a: Int @aws_iam b: Int @aws_iam }', ''],
  ['GL308', `${QUERY} type Mutation { b: Int @invalidates(tags: ["a"]) }`, ''],
])('warning %s: %s %s', async (code, schema, documents) => {
  const { failed, codes } = await project(schema, documents).attempt('mobile');
  expect({ failed, codes }).toEqual({ failed: false, codes: [code] });
});

test.each([
  ['GL102', { fragmentMaskng: false }, 'Did you mean "fragmentMasking"?'],
  ['GL101', { persistedDocuments: 'automatc' }, 'Did you mean "automatic"?'],
  ['GL101', { mappers: { Query: 'Row' } }, './path#Type'],
  ['GL103', { mappers: { Qurey: './models#Row' } }, 'Did you mean "Query"?'],
  ['GL104', { mappers: { Query: './nowhere#Row' } }, 'Cannot find the module'],
  ['GL104', { mappers: { Query: './models#Rows' } }, 'Did you mean "Row"?'],
  ['GL201', { schema: 'shema/*.graphql' }, 'No file matches "shema/*.graphql"'],
])('error %s: %j', async (code, config, advice) => {
  const box = project(QUERY).write({ 'models.ts': 'export interface Row {}' });
  const { failed, codes, text } = await box.attempt('server', config);
  expect({ failed, codes }).toEqual({ failed: true, codes: [code] });
  expect(text).toContain(advice);
});

test.each([
  ['input W { not: W = { not: null } } type Query { a(w: W): Int }', 'leads back to that type'],
  ['type T { a: Int } type Query { a(t: T = { a: 1 }): Int }', 'input type: T'],
])('a default that graphql-js cannot read is a fault of the schema: %s', async (schema, cause) => {
  const { codes, text } = await project(schema).attempt('mobile');
  expect(codes).toEqual(['GL301']);
  expect(text).toContain(cause);
});

test("a project is validated in full, though it is past graphql-js's budget for one document", async () => {
  const fragments = Array.from({ length: 90 }, (_, i) => `fragment F${i} on Query { ...F${i + 1} }`);
  const operations = Array.from({ length: 500 }, (_, i) => `query Q${i}($id: ID) { ...F${i % 30} ...G${i} }`);
  const own = operations.map((_, i) => `fragment G${i} on Query { __typename }`);
  const rest = 'fragment F90 on Query { a(id: $id) } query Z { b }';
  const { diagnostics } = await project(QUERY, [...fragments, ...operations, ...own, rest].join('\n')).attempt('web');
  expect(diagnostics.map(({ message }) => message)).toEqual(['Cannot query field "b" on type "Query".']);
});

test('nesting past the limit is refused, in one file or through fragments', async () => {
  const schema = 'type Query { q: Query a: Int }';
  const deep = await project(schema, `query A ${'{ q '.repeat(50_000)}${'}'.repeat(50_000)}`).attempt('web');
  expect(deep.codes).toEqual(['GL204']);
  const chain = Array.from({ length: 20_000 }, (_, i) => `fragment F${i} on Query { a ...F${i + 1} }`);
  expect((await project(schema, chain.join('\n')).attempt('web')).codes).toEqual(['GL204']);
});

test('a package that the output needs and the project lacks gets an install command', async () => {
  const box = sandbox({ 'schema/app.graphql': QUERY });
  const report = new Report();
  checkDependencies(box.dir, ['graphql', 'not-installed'], report);
  expect(report.diagnostics).toMatchObject([{ code: 'GL501', fix: 'pnpm add not-installed' }]);
});

test('a module that the user names is not taken for a missing package', async () => {
  const box = project(`${QUERY} input I @mapsTo(type: "@/models#Row") { a: Int }`);
  expect((await box.attempt('server')).text).toBe('');
});

test('every code has a row in the manual', () => {
  const manual = readFileSync(new URL('../../../../docs/diagnostics.md', import.meta.url), 'utf8');
  expect(manual.match(/^\| GL\d+/gm).map((row) => row.slice(2))).toEqual(Object.values(CODES));
});
