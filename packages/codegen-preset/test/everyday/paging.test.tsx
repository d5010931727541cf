import '../support/dom.ts';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { afterEach, describe, expect, test } from 'vitest';
import { everyday } from '../support/everyday.tsx';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

afterEach(cleanup);

const schema = `interface Node { id: ID! } type Reply implements Node { id: ID! text: String! } type Edge { cursor: String! node: Reply! }
  type Info { endCursor: String hasNextPage: Boolean! } type Replies { edges: [Edge!]! pageInfo: Info! }
  type Post implements Node { id: ID! replies(first: Int!, after: String): Replies! tags(offset: Int! = 0, limit: Int!): [Reply!]! }
  type Counted { items: [Reply!]! totalCount: Int! }
  type Query { posts: [Post!]! node(id: ID!): Node rows(offset: Int, limit: Int!): [Reply!]! counted(offset: Int, limit: Int!): Counted! }
  type Mutation { add(text: String!): Reply! @offline }`;
const documents = `query Feed { posts { id ...Thread ...Tags } }
  fragment Thread on Post @argumentDefinitions(after: { type: "String" }) {
    replies(first: 2, after: $after) @connection { edges { node { text } } pageInfo { endCursor hasNextPage } } }
  query MoreReplies($id: ID!, $after: String) { node(id: $id) { ...Thread @arguments(after: $after) } }
  fragment Tags on Post @argumentDefinitions(offset: { type: "Int!", defaultValue: 0 }) { tags(offset: $offset, limit: 2) @connection { text } }
  query MoreTags($id: ID!, $offset: Int!) { node(id: $id) { ...Tags @arguments(offset: $offset) } }
  query Rows($offset: Int, $limit: Int! = 3) { rows(offset: $offset, limit: $limit) @connection { text } }
  query Counted($offset: Int) { counted(offset: $offset, limit: 3) @connection { items { text } totalCount } }
  fragment Said on Reply { id text }
  mutation Add($text: String!) { add(text: $text) { id text } }`;

async function forum(target, config, letters = 'abcdefg') {
  const state = { letters, added: gate() };
  const rowsOf = (texts) => [...texts].map((text) => ({ id: text, text }));
  const slice = (texts, { offset, limit }) =>
    rowsOf(texts)
      .slice(offset ?? 0)
      .slice(0, limit);
  const own = { p: 'abcde', q: 'xyz' };
  function replies({ id }, { first, after }) {
    const nodes = slice(own[id], { offset: after ? own[id].indexOf(after) + 1 : 0, limit: first });
    return {
      edges: nodes.map((node) => ({ cursor: node.id, node })),
      pageInfo: { endCursor: nodes.at(-1).id, hasNextPage: !own[id].endsWith(nodes.at(-1).id) },
    };
  }
  const resolvers = {
    Query: {
      posts: () => [{ id: 'p' }, { id: 'q' }],
      node: (_parent, { id }) => ({ __typename: 'Post', id }),
      rows: (_parent, args) => slice(state.letters, args),
      counted: (_parent, args) => ({ items: slice(state.letters, args), totalCount: state.letters.length }),
    },
    Post: { replies, tags: ({ id }, args) => slice(own[id], args) },
    Mutation: { add: (_parent, { text }) => state.added.then(() => ({ id: text, text })) },
  };
  const updaters = {
    add: (cache, { data }) =>
      cache.addToConnection({ key: 'rows' }, { __typename: 'Reply', id: data.add.id }, { at: 'start' }),
  };
  return {
    state,
    ...(await everyday(target, {
      schema,
      documents,
      resolvers,
      client: { updaters },
      config: { fragmentMasking: true, ...config },
    })),
  };
}
const texts = (rows) => rows.map(({ text }) => text).join('');
async function after(work) {
  await act(async () => {
    await work?.();
    await settle();
  });
}

describe.each([
  ['mobile', {}],
  ['web', {}],
  ['web', { liveFragments: true }],
])('%s %j', (target, config) => {
  test('each row pages its own lists, by cursor and by offset', async () => {
    const { g, wrapper, net } = await forum(target, config);
    const rows = {};
    function Post({ post }) {
      const thread = g.usePaginationFragment(g.ThreadFragmentDoc, post, g.MoreRepliesDocument, { id: post.id });
      const tags = g.usePaginationFragment(g.TagsFragmentDoc, post, g.MoreTagsDocument, { id: post.id, offset: 0 });
      rows[post.id] = { thread, tags };
      const shown = (list, { hasNext }) => texts(list) + (hasNext ? '+' : '');
      return `${shown(
        thread.data.replies.edges.map(({ node }) => node),
        thread,
      )}/${shown(tags.data.tags, tags)} `;
    }
    const Feed = () => g.useSuspenseQuery(g.FeedDocument).data.posts.map((post) => <Post key={post.id} post={post} />);
    const { container } = await act(async () => render(<Feed />, { wrapper }));
    await after();
    expect(container.textContent).toBe('ab+/ab+ xy+/xy+ ');
    expect(net.names()).toEqual(['Feed']);

    await after(() => Promise.all([rows.p.thread.loadNext(), rows.p.thread.loadNext()]));
    expect(container.textContent).toBe('abcd+/ab+ xy+/xy+ ');
    await after(() => Promise.all([rows.p.thread.loadNext(), rows.q.thread.loadNext(), rows.q.tags.loadNext()]));
    expect(container.textContent).toBe('abcde/ab+ xyz/xyz ');

    net.offline = true;
    await after(rows.p.tags.loadNext);
    expect([Boolean(rows.p.tags.pageError), rows.q.tags.pageError, rows.p.tags.hasNext]).toEqual([
      true,
      undefined,
      true,
    ]);
  });

  async function paged(name, letters) {
    const made = await forum(target, config, letters);
    const { result } = renderHook(() => made.g.usePagination(made.g[`${name}Document`]), { wrapper: made.wrapper });
    await after();
    const shown = () =>
      texts(result.current.data.rows ?? result.current.data.counted.items) + (result.current.hasNext ? '+' : '');
    return { ...made, result, shown, next: () => after(result.current.loadNext).then(shown) };
  }

  test.each([
    ['Rows', 'ab', ['ab'], [undefined]],
    ['Rows', 'abcdef', ['abc+', 'abcdef+', 'abcdef'], [undefined, 3, 6]],
    ['Rows', 'abcd', ['abc+', 'abcd'], [undefined, 3, 4]],
    ['Counted', 'abcdef', ['abc+', 'abcdef'], [undefined, 3]],
    ['Counted', 'abcd', ['abc+', 'abcd'], [undefined, 3]],
  ])('an offset list finds its end: %s of %s', async (name, letters, states, offsets) => {
    const { shown, next, net } = await paged(name, letters);
    const seen = [shown()];
    while (seen.at(-1).endsWith('+') && seen.length < 9) seen.push(await next());
    expect(seen).toEqual(states);
    expect(net.requests.map(({ variables }) => variables.offset)).toEqual(offsets);
  });

  test("someone else's insert neither ends an offset list nor repeats a row, and a refetch starts it again", async () => {
    const { state, next, result, shown } = await paged('Rows', 'abcdefghijk');
    state.letters = `Z${state.letters}`;
    expect(await next()).toMatch(/^abcde.*\+$/);
    while (result.current.hasNext) await next();
    expect(shown()).toBe('abcdefghijk');
    await after(result.current.refetch);
    expect(shown()).toBe('Zab+');
  });

  test("a whole page of others' inserts does not end a list that has a count", async () => {
    const { state, next, result, shown } = await paged('Counted', 'abcdefg');
    state.letters = `XYZ${state.letters}`;
    for (let pages = 0; result.current.hasNext && pages < 9; pages++) await next();
    expect(shown()).toBe('abcdefg');
  });

  test('an offset list finds its end while a change is waiting, and looks again when none is', async () => {
    const { g, mutate, outbox, next, shown, state } = await paged('Rows', 'abc');
    await after(() => void mutate('Add', { text: 'N' }, { optimistic: { add: { id: g.temporaryId(), text: 'N' } } }));
    expect(await next()).toBe('abc');
    await after(state.added.open);
    expect([outbox.list().length, shown()]).toEqual([0, 'abc+']);
  });

  test.each([
    ['Rows', 'g', 'start', 'abcdefghij'],
    ['Rows', 'ghij', 'start', 'abcdefghij'],
    ['Rows', 'XY', 'end', 'abcdefghij'],
    ['Rows', 'XYZW', 'start', 'WZYXabcdefghij'],
    ['Counted', 'g', 'start', 'abcdefghij'],
    ['Counted', 'ghij', 'end', 'abcdefghij'],
    ['Counted', 'XYZW', 'start', 'WZYXabcdefghij'],
  ])('%s misses no row after %s are put at its %s, when the server has %s', async (name, added, at, letters) => {
    const { g, client, state, next, result, shown } = await paged(name, 'abcdefghij');
    state.letters = letters;
    await after(() => {
      for (const id of added) {
        g.cacheOf(client).writeFragment(g.SaidFragmentDoc, { __typename: 'Reply', id, text: id });
        g.cacheOf(client).addToConnection({ key: name.toLowerCase() }, { __typename: 'Reply', id }, { at });
      }
    });
    for (let pages = 0; result.current.hasNext && pages < 9; pages++) await next();
    expect([...shown()].sort()).toEqual([...new Set(letters + added)].sort());
  });

  test('a row that is yet to be created makes the next page pass over none', async () => {
    const { g, mutate, next } = await paged('Rows', 'abcdefg');
    await after(
      () =>
        void mutate(
          'Add',
          { text: 'N' },
          { optimistic: { add: { id: g.temporaryId(), text: 'N' } }, update: { name: 'add' } },
        ),
    );
    expect(await next()).toBe('Nabcdefg+');
  });
});
