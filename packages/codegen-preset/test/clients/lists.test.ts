// Lists other than one connection with edges at the root.
import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

const PAGE_INFO = 'type PageInfo { endCursor: String hasNextPage: Boolean! }';
const INFO = 'pageInfo { endCursor hasNextPage }';
const ids = (items) => items.map((item) => (item.node ?? item).id).join('');

/** Two of `all` after a cursor. */
function pageOf(all, after) {
  const start = all.indexOf(after) + 1;
  const nodes = all.slice(start, start + 2).map((id) => ({ id, title: id }));
  const pageInfo = { endCursor: nodes.at(-1)?.id, hasNextPage: start + 2 < all.length };
  return { nodes, edges: nodes.map((node) => ({ cursor: node.id, node })), pageInfo };
}

const FEED = `type Feed { edges: [Edge!]! nodes: [Post!]! pageInfo: PageInfo! } type Edge { cursor: String! node: Post! }
  type Post { id: ID! title: String! } ${PAGE_INFO}`;

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test.each(['id', 'id title'])('edges { %s } and nodes on one key leave no gap, and both go on', async (fields) => {
    const { client } = await drive(target, {
      schema: `type Query { feed(after: String): Feed! } ${FEED}`,
      documents: `query Edges($after: String) { feed(after: $after) @connection { edges { cursor node { ${fields} } } ${INFO} } }
        query Nodes($after: String) { feed(after: $after) @connection { nodes { id } ${INFO} } }`,
      resolvers: { Query: { feed: (_parent, { after }) => pageOf([...'12345678'], after) } },
    });
    const screens = {};
    const more = async (name) => {
      await client.query(name, { after: screens[name].data.feed.pageInfo.endCursor });
      await settle(50);
    };
    for (const name of ['Edges', 'Nodes']) {
      screens[name] = client.watch(name);
      await settle();
    }
    await more('Nodes');
    expect(ids(screens.Edges.data.feed.edges)).toBe('1234');
    await more('Edges');
    expect([ids(screens.Edges.data.feed.edges), ids(screens.Nodes.data.feed.nodes)]).toEqual(['123456', '123456']);
  });

  test('a second screen of a list does not take its pages from the first', async () => {
    const { client } = await drive(target, {
      schema: `type Query { feed(after: String): Feed! } ${FEED}`,
      documents: `query Edges($after: String) { feed(after: $after) @connection { edges { node { id } } ${INFO} } }
        query Nodes { feed @connection { nodes { id } ${INFO} } }`,
      resolvers: { Query: { feed: (_parent, { after }) => pageOf([...'123456'], after) } },
    });
    const first = client.watch('Edges');
    await settle();
    await client.query('Edges', { after: '2' });
    expect([ids((await client.query('Nodes')).data.feed.nodes), ids(first.data.feed.edges)]).toEqual(['1234', '1234']);
  });

  async function offsets() {
    const all = [...'abcdefg'];
    const made = await drive(target, {
      schema: `type Row { id: ID! } type Query { rows(offset: Int!, limit: Int!): [Row!]! @cache(ttl: 60, tags: ["rows"]) }
        type Mutation { touch: Boolean @invalidates(tags: ["rows"]) }`,
      documents:
        'query Rows($offset: Int! = 0) { rows(offset: $offset, limit: 2) @connection { id } } mutation Touch { touch }',
      resolvers: {
        Query: { rows: (_parent, { offset, limit }) => all.slice(offset, offset + limit).map((id) => ({ id })) },
      },
    });
    const screen = made.client.watch('Rows');
    await settle();
    return { ...made, all, shown: () => ids(screen.data.rows) };
  }

  test.each([
    ['abcdefg', 'abcd'],
    ['xabcdefg', 'xabcd'],
    ['bcdefg', 'bcd'],
    ['a', 'a'],
    ['xyabcd', 'xy'],
  ])('an offset list that is invalidated as %s shows %s', async (now, after) => {
    const { client, all, shown } = await offsets();
    await client.query('Rows', { offset: 2 });
    all.splice(0, 9, ...now);
    await client.mutate('Touch');
    await settle(50);
    expect(shown()).toBe(after);
    await client.query('Rows', {}, 'network-only');
    expect(shown()).toBe(now.slice(0, 2));
  });

  test.each([
    [[2], 'abc'],
    [[2, 4], 'abcde'],
    [[2, 3], 'abcd'],
    [[2, 4, 2], 'abcde'],
  ])("after someone else's insert, the pages at %j show no row twice", async (pages, after) => {
    const { client, all, shown } = await offsets();
    all.unshift('x');
    for (const offset of pages) await client.query('Rows', { offset });
    expect(shown()).toBe(after);
  });

  test("a page of one row's own list is fetched, and joined to that row", async () => {
    const replies = { t1: [...'abcd'], t2: [...'wxyz'] };
    const { client } = await drive(target, {
      schema: `type Query { threads: [Thread!]! } type Thread { id: ID! replies(after: String): Feed! } ${FEED}`,
      documents: `query Threads($after: String) { threads { replies(after: $after) @connection { edges { cursor node { id } } ${INFO} } } }`,
      resolvers: {
        Query: { threads: () => [{ id: 't1' }, { id: 't2' }] },
        Thread: { replies: ({ id }, { after }) => pageOf(replies[id], after) },
      },
    });
    const screen = client.watch('Threads');
    await settle();
    await client.query('Threads', { after: 'x' });
    expect(screen.data.threads.map(({ replies }) => ids(replies.edges))).toEqual(['ab', 'wxyz']);
  });

  async function board(updaters) {
    const user = { id: 'u' };
    const task = (id) => ({ id, owner: user });
    const made = await drive(target, {
      schema: `type Query { board: Board! task(id: ID!): Task } type User { id: ID! } type Task { id: ID! owner: User }
        type Board { totalCount: Int! edges: [Edge!]! } type Edge { addedBy: User node: Task! }
        type Mutation { change: Task! @offline }`,
      documents: `query Board { board @connection { totalCount edges { addedBy { id } node { id } } } }
        query Task { task(id: "1") { owner { id } } } mutation Change { change { id } }`,
      resolvers: {
        Query: {
          board: () => ({ totalCount: 9, edges: [...'12'].map((id) => ({ addedBy: user, node: task(id) })) }),
          task: () => task('1'),
        },
        Mutation: { change: () => task('3') },
      },
      client: { updaters },
    });
    const screen = made.client.watch('Board');
    await made.client.query('Task');
    await settle();
    return { ...made, screen };
  }

  test('evicting a user whom rows mention leaves the rows, and makes the links null', async () => {
    const { client, screen, net, start } = await board({
      change: (cache) => cache.evict({ __typename: 'User', id: 'u' }),
    });
    await client.mutate('Change');
    await client.close();
    net.offline = true;
    const second = start();
    expect((await second.query('Task')).data.task.owner).toBe(null);
    for (const { board } of [screen.results.findLast(({ data }) => data).data, (await second.query('Board')).data])
      expect([ids(board.edges), board.totalCount, board.edges[0].addedBy]).toEqual(['12', 9, null]);
  });

  const task = (id) => ({ __typename: 'Task', id });
  const add = (cache) => cache.add({ key: 'board' }, task('3'), { edge: { addedBy: null } });
  const count = (cache) =>
    cache.update('Board', {}, ({ board }) => ({ board: { ...board, totalCount: board.totalCount + 1 } }));
  test.each([
    ['an addition', add, 10],
    ['the same addition twice', (cache) => [add(cache), add(cache)], 10],
    ['a removal', (cache) => cache.remove({ key: 'board' }, task('1')), 8],
    ['an eviction', (cache) => cache.evict(task('2')), 8],
    ['an updater that counts for itself afterwards', (cache) => [add(cache), count(cache)], 10],
    ['one that counts first', (cache) => [count(cache), add(cache)], 10],
  ])('totalCount follows %s, at once and for good', async (_what, change, total) => {
    const { client, screen, net } = await board({ change });
    const held = net.hold();
    const done = client.mutate('Change', {}, { change: task('3') });
    await settle();
    expect(screen.data.board.totalCount).toBe(total);
    held.open();
    await done;
    expect(screen.data.board.totalCount).toBe(total);
  });

  test('a type that is keyed by its name alone is one object', async () => {
    const { client, box } = await drive(target, {
      schema: `type Viewer @identity(fields: ["__typename"]) { credits: Int! } type Query { viewer: Viewer! }
        type Spent { viewer: Viewer! } type Mutation { spend: Spent! @offline }`,
      documents: 'query Credits { viewer { credits } } mutation Spend { spend { viewer { credits } } }',
      resolvers: { Query: { viewer: () => ({ credits: 9 }) }, Mutation: { spend: () => ({ viewer: { credits: 7 } }) } },
    });
    const screen = client.watch('Credits');
    await settle();
    await client.mutate('Spend', {}, { spend: { viewer: { credits: 8 } } });
    expect(screen.results.map(({ data }) => data.viewer.credits)).toEqual([9, 8, 7]);
    await box.generate('sdk');
    expect(await box.typecheck()).toBe('');
  });
});
