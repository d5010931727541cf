import { expect, test } from 'vitest';
import { project } from '../support/sandbox.ts';
import { world } from '../support/world.ts';

const SCHEMA = `
  interface Node { id: ID! }
  type Book implements Node { id: ID! title: String! }
  type Books { nodes: [Book!]! totalCount: Int! }
  type Shelf { id: ID! name: String! shelf: Shelf books: Books! @lists(parent: "shelfId") size: Int! @counts(list: "books") }
  extend type Book { shelfId: ID! }
  type Problem { message: String! }
  type Payload { book: Book problems: [Problem!]! hints: [Problem!]! }
  union Outcome = Book | Problem
  type Query {
    book(id: ID!): Book @cache(ttl: 60, tags: ["book:{id}"])
    shelf: Shelf @cache(ttl: 60)
    node: Node @cache(ttl: 60)
    total: Books! @lists @cache(ttl: 60)
    motto: String @cache(ttl: 60)
  }
  type Mutation {
    add(title: String!): Payload! @creates(at: "book", refusal: "problems")
    rename(id: ID!, title: String!): Outcome! @updates
    remove(id: ID!): ID @deletes(type: "Book")
  }`;
const DOCUMENTS = `
  query Name { shelf { name } }
  query Size { shelf { shelf { ...Sized } } }
  fragment Sized on Shelf { size }
  query Total { total { totalCount } }
  query Any { node { id } }
  mutation Aliased($title: String!) { made: add(title: $title) { no: problems { message } problems: hints { message } } }
  mutation Blind($title: String!) { add(title: $title) { book { id } } }
  mutation Skipped { remove(id: "1") @skip(if: true) __typename }`;

const BOOK = { __typename: 'Book', id: '1', title: 'Emma' };
const PROBLEM = { __typename: 'Problem', message: 'No.' };
const Mutation = {
  add: (_root, { title }) => ({ book: title ? BOOK : null, problems: title ? [] : [PROBLEM], hints: [PROBLEM] }),
  rename: (_root, { title }) => (title ? BOOK : PROBLEM),
  remove: (_root, { id }) => (id ? id : Promise.reject(new Error('No.'))),
};
const SHOWING = ['book', 'Size', 'Total', 'Any', 'BuiltSize', 'BuiltRows', 'BuiltAny'];

test('a declared mutation that succeeds expires the answers that can show its type, and no others', async () => {
  const { generated, base, net, box } = await world('sdk', {
    schema: SCHEMA,
    documents: DOCUMENTS,
    resolvers: { Mutation },
  });
  const { queries, mutations, run } = generated.createClient(base);
  const query = (name, selection) => run(generated.buildQuery(selection, { name }));
  const mutate = (selection) => run(generated.buildMutation(selection));
  async function refetched() {
    net.requests.length = 0;
    await queries.book({ id: '1' });
    for (const name of ['motto', 'Name', 'Size', 'Total', 'Any']) await queries[name]();
    await query('BuiltName', { shelf: { name: true } });
    await query('BuiltSize', { shelf: { shelf: { size: true } } });
    await query('BuiltRows', { shelf: { books: { totalCount: true } } });
    await query('BuiltAny', { node: { id: true } });
    return net.names();
  }
  await refetched();

  const problem = { message: true };
  const calls = [
    (title) => mutations.add({ title }),
    (title) => mutations.Aliased({ title }),
    (title) => mutations.rename({ id: '1', title }),
    (id) => mutations.remove({ id }).catch(() => {}),
    (title) => mutate({ 'made: add': { $args: { title }, 'no: problems': problem, 'problems: hints': problem } }),
    (title) => mutate({ rename: { $args: { id: '1', title }, $on: { Problem: problem } } }),
    (id) => mutate({ remove: { $args: { id } } }).catch(() => {}),
  ];
  for (const call of calls) {
    await call('');
    expect(await refetched(), `refused: ${call}`).toEqual([]);
    await call('1');
    expect(await refetched(), `done: ${call}`).toEqual(SHOWING);
  }
  await mutations.Skipped();
  expect(await refetched()).toEqual([]);
  // The generator has selected its refusal for it.
  await mutations.Blind({ title: '' });
  expect(await refetched()).toEqual([]);
  await mutations.Blind({ title: '1' });
  expect(await refetched()).toEqual(SHOWING);

  const held = net.hold();
  const overtaken = queries.book({ id: '2' });
  await expect.poll(() => net.names().at(-1)).toBe('book');
  await mutations.remove({ id: '2' });
  held.open();
  await overtaken;
  await queries.book({ id: '2' });
  expect(net.names().slice(-3)).toEqual(['book', 'remove', 'book']);
  expect(await box.typecheck()).toBe('');
});

test('stored answers keep their keys', async () => {
  async function stored(schema) {
    const sdk = await project(schema, DOCUMENTS).load('sdk');
    const rows = new Map();
    const cache = { get() {}, set: (key, { tags }) => rows.set(key, tags), expire() {} };
    const fetch = async () => Response.json({ data: { book: null } });
    const client = sdk.createClient({ url: '/graphql', fetch, cache });
    await client.queries.book({ id: '1' });
    await client.run(sdk.buildQuery({ book: { $args: { id: '1' }, title: true } }));
    return rows;
  }
  const [declared, plain] = [await stored(SCHEMA), await stored(SCHEMA.replace(/@(creates|updates|deletes).*/g, ''))];
  expect([...declared.keys()]).toEqual([...plain.keys()]);
  expect([...declared.values()]).toEqual(Array(2).fill(['book:1', '__type:Book']));
  expect([...plain.values()]).toEqual(Array(2).fill(['book:1']));
});

test.each(['web', 'mobile'])('the %s client has none of these tags', async (target) => {
  const box = await project(SCHEMA, DOCUMENTS).generate(target);
  expect(Object.values(box.tree(target)).join()).not.toContain('__type:');
});
