import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';

const SCHEMA = `type Post { id: ID! title: String! slug: String! secret: String! note: String tags: [String!]! cover(size: Int!): String }
  type Query { posts: [Post!]! @lists } type Mutation { post(title: String!): Post! @creates }`;
const QUERY = 'query Posts { posts { title slug note tags cover(size: 1) } }';
const MUTATION = 'mutation Post { post(title: "a") { secret } }';

test.each(['web', 'mobile'])(
  '%s warns of each field that a query shows of a new entity and nothing fills',
  async (target) => {
    const { codes, text, failed } = await project(SCHEMA, `${QUERY} ${MUTATION}`).attempt(target);
    expect([codes, failed]).toEqual([['GL405', 'GL405'], false]);
    expect(text).toMatch(
      /Posts shows Post\.slug, which nothing fills when post makes one.*app\.graphql:2.*with: \{ slug.*Post\.cover/s,
    );
  },
);

test.each([
  ['sdk', `${QUERY} ${MUTATION}`],
  ['mobile', QUERY],
])('%s says nothing where no screen can wait for a creation', async (target, documents) => {
  expect((await project(SCHEMA, documents).attempt(target)).codes).toEqual([]);
});

test('what the lists need gives way to a name that an operation has taken', async () => {
  const box = project(
    `type Post { id: ID! title: String! rank: Int! } type Ad { id: ID! rank: String } union Item = Post | Ad
    type Query { posts: [Post!]! @lists(orderBy: ["rank"]) items: [Item!]! }`,
    'query Posts { posts { rank: title } items { ... on Ad { rank } } }',
  );
  const [text] = Object.values((await box.generate('mobile')).manifest('mobile'));
  expect(text.match(/rank__Int_:rank/g)).toHaveLength(2);
  expect(await box.typecheck()).toBe('');
});
