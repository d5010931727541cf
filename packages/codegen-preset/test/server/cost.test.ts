import { describe, expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { serve } from '../support/serve.ts';

const SCHEMA = `input Page { first: Int = 7 } input Search { page: Page text: String } input Where { limit: Int }
  type Row { id: ID! tags: [Tag!] } type Tag { id: ID! } type Edge { node: Row } type Info { more: Boolean }
  type Rows { edges: [Edge] pageInfo: Info } type Wrapped { result: Listing } type Listing { items: [Row] total: Int }
  type Problem { message: String } type Payload { row: Row userErrors: [Problem] }
  union Found = Listing | Problem
  type Query {
    rows(page: Page): [Row] search(input: Search): [Row] accounts(where: Where): [Row] people(first: String): [Row]
    connection(first: Int, last: Int): Rows wrapped(limit: Int): Wrapped found(limit: Int): Found
  }
  type Mutation { setCredit(limit: Int): Row setCap(limit: Int): Payload }`;

/** Finds a cost from outside: it is the least limit that admits the operation. */
async function expectCost(server, cost, query, variables) {
  const refusedUnder = async (limit) => {
    const { post } = await serve(server, { mocks: true, limits: { cost: limit } });
    const { errors } = await post(query, variables);
    return errors?.[0].extensions.limit ?? errors?.[0].message;
  };
  expect([await refusedUnder(cost - 0.01), await refusedUnder(cost)]).toEqual(['cost', undefined]);
}

describe('a page size multiplies the rows that it asks for, and nothing else', () => {
  let server;
  test.each([
    [2, 'mutation { setCredit(limit: 2000000) { id } }'],
    [3, 'mutation { setCredit(limit: 2000000) { tags { id } } }'],
    [3, 'mutation { setCap(limit: 2000000) { userErrors { message } } }'],
    [2, '{ accounts(where: { limit: 2000000 }) { id } }'],
    [2, '{ people(first: "1999") { id } }'],
    [1_100_001, '{ rows(page: { first: 1100000 }) { id } }'],
    [8, '{ rows(page: {}) { id } }'],
    [2, '{ rows { id } }'],
    [51, 'query ($p: Page) { rows(page: $p) { id } }', { p: { first: 50 } }],
    [51, 'query ($n: Int) { search(input: { page: { first: $n } }) { id } }', { n: 50 }],
    [24, '{ connection(last: 10) { edges { node { id } } pageInfo { more } } }'],
    [22, '{ connection(first: 10) { ...E } } fragment E on Rows { edges { node { id } } }'],
    [14, '{ wrapped(limit: 10) { result { total items { id } } } }'],
    [12, '{ found(limit: 10) { ... on Listing { items { id } } } }'],
  ])('%d for %s', async (cost, query, variables) => {
    server ??= await project(SCHEMA).load('server');
    await expectCost(server, cost, query, variables);
  });
});

test("an operation's cost follows its variables from one request to the next", async () => {
  const { post } = await serve(await project(SCHEMA).load('server'), { mocks: true });
  const limitOf = async (first) =>
    (await post('query ($p: Page) { rows(page: $p) { id } }', { p: { first } })).errors?.[0].extensions.limit;
  expect([await limitOf(5), await limitOf(1_100_000), await limitOf(5)]).toEqual([undefined, 'cost', undefined]);
});

const DECLARED = `scalar Pdf @cost(weight: 30) type Heavy @cost(weight: 5) { id: ID }
  input Filter { text: String @cost(weight: 4) any: [Filter!] approximate: Boolean @cost(weight: -100) }
  input Slice { take: Int }
  interface Thing { report: String } type Big implements Thing { report: String @cost(weight: "2.5") }
  type Row { id: ID } type Shelf { books: [Row] authors: [Row] }
  type Query {
    pdf: Pdf free: Pdf @cost(weight: 0) heavy(first: Int): [Heavy] thing: Thing
    count(filter: Filter @cost(weight: 10)): Int
    top: [Row] @listSize(assumedSize: 40)
    quote(limit: Int): [Row] @listSize(assumedSize: 1)
    taken(take: Int, count: Int): [Row] @listSize(slicingArguments: ["take", "count"])
    loose(slice: Slice): [Row] @listSize(slicingArguments: ["slice.take"], assumedSize: 9, requireOneSlicingArgument: false)
    shelf(size: Int = 6): Shelf @listSize(slicingArguments: ["size"], sizedFields: ["books"])
  }`;

describe('@cost and @listSize adjust a field', () => {
  let server;
  test.each([
    [30, '{ pdf }'],
    [1, '{ free __typename }'],
    [18, '{ heavy(first: 3) { id } }'],
    [3.5, '{ thing { report } }'],
    [1, '{ count }'],
    [19, 'query ($f: Filter) { count(filter: $f) }', { f: { any: [{ text: 'a' }, { text: 'b' }] } }],
    [1, '{ count(filter: { approximate: true }) __typename }'],
    [41, '{ top { id } }'],
    [2, '{ quote(limit: 2000000) { id } }'],
    [13, '{ taken(count: 12) { id } }'],
    [10, '{ loose { id } }'],
    [4, '{ loose(slice: { take: 3 }) { id } }'],
    [10, '{ shelf { books { id } authors { id } } }'],
  ])('%d for %s', async (cost, query, variables) => {
    server ??= await project(DECLARED).load('server');
    await expectCost(server, cost, query, variables);
  });

  test.each(['{ taken { id } }', '{ taken(take: 1, count: 1) { id } }'])(
    '%s lacks its one slicing argument',
    async (query) => {
      const { post } = await serve(await project(DECLARED).load('server'), { mocks: true });
      expect(await post(query)).toEqual({
        errors: [{ message: 'Query.taken needs exactly one of: take, count.', extensions: { code: 'BAD_REQUEST' } }],
      });
    },
  );
});

test('a refusal says what the operation costs', async () => {
  const { post } = await serve(await project(SCHEMA).load('server'), { mocks: true });
  expect((await post('{ rows(page: { first: 1100000 }) { id } }')).errors[0].extensions.cost).toBe(1_100_001);
});
