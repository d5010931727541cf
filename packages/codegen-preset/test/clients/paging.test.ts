import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

const FEED = `type Query { feed(first: Int, after: String, last: Int, before: String, topic: String): Feed! }
  type Feed { edges: [Edge!]! pageInfo: PageInfo! } type Edge { cursor: String! node: Post! } type Post { id: ID! }
  type PageInfo { startCursor: String endCursor: String hasNextPage: Boolean! hasPreviousPage: Boolean! }
  type Mutation { post: Post! @offline }`;
const PAGES = `query Page($after: String, $topic: String) {
    feed(first: 2, after: $after, topic: $topic) @connection(key: "feed") { ...Rows pageInfo { endCursor hasNextPage } } }
  query Back($before: String) { feed(last: 2, before: $before) @connection(key: "back") { ...Rows pageInfo { startCursor hasPreviousPage } } }
  fragment Rows on Feed { edges { cursor node { id } } }
  mutation Post { post { id } }`;

async function feed(target) {
  const posts = ['p1', 'p2', 'p3', 'p4', 'p5'];
  function page(_parent, { first, after, last, before, topic }) {
    const end = last ? (before ? posts.indexOf(before) : posts.length) : posts.indexOf(after) + 1 + first;
    const start = Math.max(0, end - (last ?? first));
    const ids = topic ? [topic] : posts.slice(start, end);
    const pageInfo = {
      startCursor: ids[0],
      endCursor: ids.at(-1),
      hasNextPage: end < posts.length,
      hasPreviousPage: start > 0,
    };
    return { edges: ids.map((id) => ({ cursor: id, node: { id } })), pageInfo };
  }
  const where = ({ topic }) => !topic;
  const updaters = {
    post: (cache, { id }) => cache.add({ key: 'feed', where }, { __typename: 'Post', id }, { at: 'start' }),
  };
  return {
    posts,
    ...(await drive(target, {
      schema: FEED,
      documents: PAGES,
      resolvers: { Query: { feed: page } },
      client: { updaters },
    })),
  };
}

const ids = (data) => data?.feed.edges.map(({ node }) => node.id).join();

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test('case 19: pages join in the order of their cursors, not of their arrival', async () => {
    const { client, net } = await feed(target);
    const held = net.hold();
    const list = client.watch('Page');
    await settle();
    await client.query('Page', { after: 'p2' });
    await settle(held.open());
    expect(list.results.flatMap(({ data }) => ids(data) ?? [])).toEqual(['p1,p2,p3,p4']);
    expect(list.data.feed.pageInfo).toMatchObject({ endCursor: 'p4', hasNextPage: true });
  });

  test('case 20: a page loaded twice is there once, and a refresh resets the pages and keeps pending rows', async () => {
    const { client, net, posts } = await feed(target);
    const [list, other] = [client.watch('Page'), client.watch('Page', { topic: 'x' })];
    await settle();
    for (const after of ['p2', 'p2', 'p4', 'p2']) await client.query('Page', { after });
    expect(ids(list.data)).toBe('p1,p2,p3,p4,p5');
    expect(list.data.feed.pageInfo).toMatchObject({ endCursor: 'p5', hasNextPage: false });

    net.hold();
    client.mutate('Post', {}, { post: { __typename: 'Post', id: 'new' } });
    await settle();
    posts.unshift('p0');
    await client.query('Page', {}, 'network-only');
    expect(ids(list.data)).toBe('new,p0,p1');
    expect(list.data.feed.pageInfo).toMatchObject({ endCursor: 'p1', hasNextPage: true });
    await client.query('Page', { after: 'p4' });
    await client.query('Page', { after: 'p1' });
    expect([ids(list.data), ids(other.data)]).toEqual(['new,p0,p1,p2,p3', 'x']);
  });

  test('a later page with a failed row is not joined, and can be asked for again', async () => {
    let isBroken = true;
    const edgeOf = (id) => ({ cursor: id, node: { id } });
    const page = (_parent, { after }) => ({
      edges: after ? [edgeOf('p2'), isBroken ? { cursor: 'p3' } : edgeOf('p3')] : [edgeOf('p1')],
      pageInfo: { endCursor: after ? 'p3' : 'p1', hasNextPage: !after },
    });
    const { client } = await drive(target, {
      schema: FEED.replace('[Edge!]!', '[Edge]!'),
      documents: PAGES,
      resolvers: { Query: { feed: page }, Edge: { node: ({ node }) => node ?? expect.unreachable() } },
    });
    const list = client.watch('Page');
    await settle();
    expect((await client.query('Page', { after: 'p1' })).error).toBeDefined();
    expect(list.data.feed.pageInfo).toMatchObject({ endCursor: 'p1', hasNextPage: true });
    isBroken = false;
    await client.query('Page', { after: 'p1' });
    expect(ids(list.data)).toBe('p1,p2,p3');
  });

  test("a new row joins a connection's edges, and not its other lists", async () => {
    const { client } = await drive(target, {
      schema: FEED.replace('type Feed {', 'type Topic { name: String! } type Feed { topics: [Topic!]!'),
      documents: PAGES.replace('on Feed {', 'on Feed { topics { name }'),
      resolvers: { Feed: { topics: () => [{ name: 'news' }] }, Mutation: { post: () => ({ id: 'new' }) } },
      client: { updaters: { post: (cache, { id }) => cache.add({ key: 'feed' }, { __typename: 'Post', id }) } },
    });
    await client.query('Page');
    await client.mutate('Post');
    const { data } = await client.query('Page', {}, 'cache-only');
    expect([data?.feed.topics, ids(data)]).toMatchObject([[{ name: 'news' }], expect.stringMatching(/,new$/)]);
  });

  test('a new row gets the edge type of its own list, where two connections have one key', async () => {
    const { client } = await drive(target, {
      schema: `type Query { a: A! b: B! } type Mutation { post: Post! } type Post { id: ID! }
        type A { id: ID! feed: AFeed! } type AFeed { edges: [AEdge!]! } type AEdge { cursor: String! node: Post! }
        type B { id: ID! feed: BFeed! } type BFeed { edges: [BEdge!]! } type BEdge { cursor: String! node: Post! }`,
      documents: `query Both { a { feed @connection { edges { node { id } } } } b { feed @connection { edges { node { id } } } } }
        mutation Post { post { id } }`,
      resolvers: { Mutation: { post: () => ({ id: 'new' }) } },
      client: { updaters: { post: (cache, { id }) => cache.add({ key: 'feed' }, { __typename: 'Post', id }) } },
    });
    await client.query('Both');
    await client.mutate('Post');
    const { data } = await client.query('Both', {}, 'cache-only');
    expect([data.a, data.b].map(({ feed }) => feed.edges.at(-1))).toMatchObject([
      { __typename: 'AEdge', node: { id: 'new' } },
      { __typename: 'BEdge', node: { id: 'new' } },
    ]);
  });

  test('a row is taken out of the lists that a filter picks, and stays in the others', async () => {
    const { client, start } = await feed(target);
    await client.close();
    const post = (cache) =>
      cache.remove({ key: 'feed', where: ({ topic }) => !topic }, { __typename: 'Post', id: 'p1' });
    const editor = start({ updaters: { post } });
    const [list, other] = [editor.watch('Page'), editor.watch('Page', { topic: 'p1' })];
    await settle();
    await editor.mutate('Post');
    await settle();
    expect([ids(list.data), ids(other.data)]).toEqual(['p2', 'p1']);
  });

  test('a connection pages backwards', async () => {
    const { client } = await feed(target);
    const list = client.watch('Back');
    await settle();
    for (const before of ['p4', 'p4', 'p2']) await client.query('Back', { before });
    expect(ids(list.data)).toBe('p1,p2,p3,p4,p5');
    expect(list.data.feed.pageInfo).toMatchObject({ startCursor: 'p1', hasPreviousPage: false });
  });

  test('offset pages take their places, or go through a merge hook', async () => {
    const { client, start, problems } = await drive(target, {
      schema: 'type Query { rows(offset: Int!, limit: Int!): [Row!]! } type Row { id: ID! }',
      documents: 'query Rows($offset: Int! = 0) { rows(offset: $offset, limit: 2) @connection(key: "rows") { id } }',
      resolvers: { Query: { rows: (_parent, { offset }) => [{ id: offset }, { id: offset + 1 }] } },
    });
    const load = async (from) => {
      for (const offset of [0, 2, 2, 4]) await from.query('Rows', { offset });
      return (await from.query('Rows')).data.rows.map(({ id }) => id).join('');
    };
    expect(await load(client)).toBe('012345');
    expect(
      await load(start({ storage: undefined, merge: { rows: (existing, incoming) => [...incoming, ...existing] } })),
    ).toBe('45232301');

    const broken = start({ storage: undefined, merge: { rows: () => expect.unreachable() } });
    expect(await broken.query('Rows')).toMatchObject({ data: { rows: [{ id: '0' }, { id: '1' }] }, error: undefined });
    expect(problems.map(({ kind }) => kind)).toEqual(['callback']);
  });
});
