import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { link } from '../support/federation.ts';
import { project } from '../support/sandbox.ts';

/** Generates a server, and gives the `costs` that its plugin is made with. */
async function generate(schema) {
  const box = project(schema);
  const result = await box.attempt('server');
  expect(result.failed, result.text).toBe(false);
  box.write({ 'server/runtime/server/plugin.ts': 'export const createPlugin = (facts) => facts;' });
  const { costs, typeDefs } = (await box.import('server/plugin.ts')).graphqlPlugin;
  return { ...result, costs, typeDefs };
}

const size = (given) => ({ slicingArguments: [], sizedFields: [], requireOneSlicingArgument: true, ...given });

const SHOP = `scalar Money @cost(weight: 2) enum Tier @cost(weight: 0) { FREE } input Page { first: Int deep: Boolean @cost(weight: 4) }
  type Item { price: Money tier: Tier } extend type Item @cost(weight: 1.5) type Items { nodes: [Item!]! total: Int }
  type Query {
    items(page: Page, last: Int, rough: Boolean @cost(weight: -3)): Items @cost(weight: 10)
      @listSize(slicingArguments: ["page.first", "last"], sizedFields: "nodes", requireOneSlicingArgument: false)
    tags: [String] @listSize(assumedSize: 8)
  }`;

test.each([
  ['undeclared', ''],
  ['declared by the file for editors', readFileSync(join(PACKAGE_ROOT, 'cost-directives.graphql'), 'utf8')],
])('weights and list sizes become facts, and stay in the schema: %s', async (_name, declarations) => {
  const { costs, codes, typeDefs } = await generate(`${declarations} ${SHOP}`);
  expect(codes).toEqual([]);
  expect(costs).toStrictEqual({
    weights: { Item: 1.5, Money: 2, 'Page.deep': 4, 'Query.items': 10, 'Query.items(rough:)': -3, Tier: 0 },
    listSizes: {
      'Query.items': {
        slicingArguments: ['page.first', 'last'],
        sizedFields: ['nodes'],
        requireOneSlicingArgument: false,
      },
      'Query.tags': size({ assumedSize: 8 }),
    },
  });
  expect(typeDefs).toContain('tags: [String] @listSize(assumedSize: 8)');
  expect(typeDefs).toContain('scalar Money @cost(weight: 2)');
});

test("the facts have the runtime's type, and an editor accepts the schema", async () => {
  expect(await (await project(SHOP).generate('server')).typecheck()).toBe('');
  const files = ['directives.graphql', 'cost-directives.graphql'].map((name) => readFileSync(join(PACKAGE_ROOT, name)));
  expect(buildSchema(files.join('\n') + SHOP).getDirective('listSize').args).toHaveLength(4);
});

test.each([
  ['directive @cost(weight: String!) on FIELD_DEFINITION', '@cost(weight: "2.0")'],
  ['directive @cost(weight: Int = 2) on FIELD_DEFINITION', '@cost'],
  [link('{ name: "@cost", as: "@price" }', '2.9'), '@price(weight: 2)'],
  [link('', '2.9', 'as: "fed"'), '@fed__cost(weight: 2)'],
  [link('', '2.9'), '@federation__cost(weight: 2)'],
  ['extend schema @link(url: "https://specs.apollo.dev/cost/v0.1", as: "price")', '@price(weight: 2)'],
  [
    `${link('{ name: "@cost", as: "@price" }', '2.9')} directive @cost(weight: Int) on FIELD_DEFINITION`,
    '@cost(weight: 9) @price(weight: 2)',
  ],
])('a weight is read after %s', async (preamble, use) => {
  const { costs, codes } = await generate(`${preamble} type Query { a: Int ${use} }`);
  expect({ costs, codes }).toEqual({ costs: { weights: { 'Query.a': 2 }, listSizes: {} }, codes: [] });
});

test.each([
  ['', '', []],
  ['directive @cost(weight: Int, complexity: Int, multipliers: [String]) on FIELD_DEFINITION', '@cost(weight: 2)', []],
  ['', '@cost(complexity: 2, multipliers: ["first"])', ['GL307']],
  ['', '@post @host @list(name: "All")', ['GL307', 'GL307', 'GL307']],
])("other people's directives give no facts and no error: %s %s", async (declaration, use, expected) => {
  const { costs, codes } = await generate(`${declaration} type Query { a(first: Int): [Int] ${use} }`);
  expect({ costs, codes }).toEqual({ costs: undefined, codes: expected });
});

test.each([
  ['type T { a: Int @cost(weight: "high") }', 'T.a is not acted on: its weight is no number'],
  ['type T { a: Int @cost(weight: "") }', 'no number'],
  ['type T { a: Int @cost(weight: "1e999") }', 'no number'],
  ['type T { a: Int @cost }', 'no number'],
  ['interface T @cost(weight: 1) { a: Int }', 'Move it to an object'],
  ['directive @rough(by: Int @cost(weight: 1)) on FIELD', '@rough(by:) is not acted on'],
  ['input T { a: [Int] @listSize(assumedSize: 1) }', 'Move it to a field'],
  ['type T { a: [Int] @listSize(assumedSize: -1) }', 'zero or more'],
  ['type T { a: [Int] @listSize }', 'gives no size'],
  ['type T { a: Int @listSize(assumedSize: 1) }', 'the field is no list'],
  ['type T { a(first: Int): [Int] @listSize(slicingArguments: ["frist"]) }', 'Did you mean "first"?'],
  ['type T { a(first: Int): [Int] @listSize(slicingArguments: ["first.n"]) }', '"first.n" does not exist'],
  ['type T { a(after: ID): [Int] @listSize(slicingArguments: ["after"]) }', 'of type ID, which is no number'],
  ['input P { n: [Int] } type T { a(p: P): [Int] @listSize(slicingArguments: ["p.n"]) }', 'of type [Int]'],
  ['type T { all: [T] a: T @listSize(assumedSize: 1, sizedFields: ["a"]) }', '"a" is no list of T'],
])('a use that cannot be acted on warns, and is left out: %s', async (types, advice) => {
  const { costs, codes, text, diagnostics } = await generate(`type Query { a: Int } ${types}`);
  expect({ costs, codes }).toEqual({ costs: undefined, codes: ['GL310'] });
  expect(text).toContain(advice);
  expect(diagnostics[0].places).toHaveLength(1);
});

test('of two weights in one place, the first counts', async () => {
  const { costs, codes } = await generate('type Query { a: Int @cost(weight: 2) @cost(weight: 3) }');
  expect({ weights: costs.weights, codes }).toEqual({ weights: { 'Query.a': 2 }, codes: ['GL310'] });
});

test('objects, interfaces and unions take weights from each other where they say nothing', async () => {
  const { costs } = await generate(`type Query { any: Any } union Any = A | B
    interface I { down(x: Int @cost(weight: 3)): Int @cost(weight: 5) up(x: Int): Int }
    interface J { down(x: Int): Int }
    type A implements I & J @cost(weight: 4) { down(x: Int): Int up(x: Int @cost(weight: 6)): Int @cost(weight: 2) }
    type B implements I @cost(weight: 9) { down(x: Int): Int @cost(weight: 1) up(x: Int): Int @cost(weight: 7) }`);
  expect(costs.weights).toEqual({
    ...{ A: 4, B: 9, Any: 9, I: 9, J: 4 },
    ...{ 'I.down': 5, 'A.down': 5, 'B.down': 1, 'J.down': 5 },
    ...{ 'I.down(x:)': 3, 'A.down(x:)': 3, 'B.down(x:)': 3, 'J.down(x:)': 3 },
    ...{ 'A.up': 2, 'B.up': 7, 'I.up': 7, 'A.up(x:)': 6, 'I.up(x:)': 6 },
  });
});

test('a light implementation does not make an interface lighter than one that says nothing', async () => {
  const { costs } = await generate(`type Query { i: I } type Heavy @cost(weight: 50) { n: Int }
    interface I { free(x: Int): Int heavy: Heavy }
    type A implements I @cost(weight: 0) { free(x: Int @cost(weight: -2)): Int @cost(weight: 0) heavy: Heavy @cost(weight: 2) }
    type B implements I { free(x: Int): Int heavy: Heavy }`);
  expect(Object.entries(costs.weights).filter(([at]) => at.startsWith('I'))).toEqual([['I.heavy', 50]]);
});

test("list sizes go down to objects, and up to an interface in terms of that interface's arguments", async () => {
  const { costs } = await generate(`type Query { i: I }
    interface I { down(n: Int): [Int] @listSize(slicingArguments: ["n"]) up(n: Int): [Int] hidden: [Int] }
    type A implements I {
      down(n: Int): [Int]
      up(n: Int): [Int] @listSize(slicingArguments: ["n"])
      hidden(n: Int = 40): [Int] @listSize(slicingArguments: ["n"])
    }
    type B implements I {
      down(n: Int): [Int] @listSize(assumedSize: 2)
      up(n: Int): [Int] @listSize(assumedSize: 30)
      hidden: [Int]
    }`);
  expect(costs.listSizes).toMatchObject({
    'A.down': size({ slicingArguments: ['n'] }),
    'B.down': size({ assumedSize: 2 }),
    'I.up': size({ assumedSize: 30, slicingArguments: ['n'], requireOneSlicingArgument: false }),
    'I.hidden': size({ assumedSize: 40, requireOneSlicingArgument: false }),
  });
});
