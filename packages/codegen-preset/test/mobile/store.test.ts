import { expect, test, vi } from 'vitest';
import { collect, settle, world } from '../support/world.ts';

const SCHEMA = `type Query { tasks(list: Int): [Task!]! task(id: ID!): Task } type Mutation { rename(id: ID!, title: String!): Task! @offline }
  type Task { id: ID! title: String! note: String owner: User! labels: [Label!]! } type User { id: ID! name: String! } type Label { text: String! }`;
const DOCUMENTS = `query Board($list: Int) { tasks(list: $list) { id ...Row } }
  query One($id: ID!) { task(id: $id) { id title } }
  fragment Row on Task { title owner { name } labels { text } } fragment Note on Task { note }
  mutation Rename($id: ID!, $title: String!) { rename(id: $id, title: $title) { id title } }`;

const taskOf = (id) => ({
  id: String(id),
  title: `Task ${id}`,
  owner: { id: `u${id % 2}`, name: 'Ada' },
  labels: [{ text: 'x' }],
});
const boardOf = (count, from = 0) => ({ tasks: Array.from({ length: count }, (_, i) => taskOf(from + i)) });

async function start(options = {}, config = { fragmentMasking: true }) {
  let answers = 0;
  const resolvers = { Query: { task: (_parent, { id }) => ({ id, title: `v${++answers}` }) } };
  const made = await world('mobile', { schema: SCHEMA, documents: DOCUMENTS, resolvers, config });
  const client = made.generated.createClient({ ...made.base, ...options });
  return { ...made, ...made.generated, client, cache: client.cache };
}

test('the output has no parser, syntax tree or eval, and no React outside the hooks and the panel', async () => {
  const files = Object.entries((await start()).box.tree('mobile'));
  expect(files.filter(([, text]) => /from 'graphql|"kind":|\beval\(|new Function/.test(text))).toEqual([]);
  expect(files.filter(([path, text]) => text.includes("from 'react'") && !/react|devtools/.test(path))).toEqual([]);
});

test('a result is masked, and the cache gives it whole', async () => {
  const { client, cache, BoardDocument, RowFragmentDoc, NoteFragmentDoc } = await start();
  cache.writeQuery(BoardDocument, {}, boardOf(2));
  const [first] = (await client.query(BoardDocument)).data.tasks;
  expect(Object.keys(first)).toEqual(['id', '__typename']);
  expect(cache.readQuery(BoardDocument)).toMatchObject(boardOf(2));
  expect(cache.readFragment(RowFragmentDoc, first)).toMatchObject(taskOf(0));
  expect(cache.readFragment(NoteFragmentDoc, { id: '0' })).toBeNull();
  cache.writeFragment(NoteFragmentDoc, { id: '0', note: null });
  expect(cache.readFragment(NoteFragmentDoc, { id: '0' })).toMatchObject({ note: null });
  expect(() => cache.writeFragment(NoteFragmentDoc, { note: 'a' })).toThrow('needs its __typename and id');
});

test('unchanged data keeps its identity, also when it moves', async () => {
  const { cache, BoardDocument, RowFragmentDoc } = await start();
  cache.writeQuery(BoardDocument, {}, boardOf(3));
  const before = cache.readQuery(BoardDocument);
  cache.writeQuery(BoardDocument, {}, boardOf(3));
  expect(cache.readQuery(BoardDocument)).toBe(before);

  cache.writeQuery(BoardDocument, {}, { tasks: boardOf(3).tasks.reverse() });
  cache.writeFragment(RowFragmentDoc, { id: '0', title: 'Changed' });
  const { tasks } = cache.readQuery(BoardDocument);
  expect(tasks.map((task, i) => task === before.tasks[2 - i])).toEqual([true, true, false]);
  expect(tasks[2].labels).toBe(before.tasks[0].labels);
  expect(before.tasks[0].title).toBe('Task 0');
});

test('a write wakes only the watchers whose data has changed, and reads only what it has touched', async () => {
  const { client, cache, BoardDocument, OneDocument, RowFragmentDoc, NoteFragmentDoc } = await start();
  cache.writeQuery(BoardDocument, {}, boardOf(500));
  const board = collect(client.watch(BoardDocument));
  const singles = boardOf(500).tasks.map((task) => {
    cache.writeQuery(OneDocument, { id: task.id }, { task });
    return collect(client.watch(OneDocument, { id: task.id }));
  });
  const reads = [BoardDocument, OneDocument, RowFragmentDoc].map(({ shape }) => vi.spyOn(shape, 'read'));

  cache.writeFragment(NoteFragmentDoc, { id: '8', note: 'Nobody shows this' });
  cache.writeFragment(RowFragmentDoc, { id: '7', title: 'Changed' });
  expect(singles.flatMap(({ results }, id) => (results.length > 1 ? id : []))).toEqual([7]);
  expect(board.results).toHaveLength(1);
  expect(reads.map(({ mock }) => mock.calls.length)).toEqual([0, 1, 2]);
});

test('variables that the caller changes and uses again do not mix up entries', async () => {
  const { client, cache, OneDocument } = await start();
  const variables = { id: '' };
  const ask = (id) => client.query(OneDocument, Object.assign(variables, { id }));
  await ask('1');
  await Promise.all([ask('2'), ask('3')]);
  expect(['1', '2', '3'].map((id) => cache.readQuery(OneDocument, { id })?.task.id)).toEqual(['1', '2', '3']);
});

test('each fetch policy asks whom it says', async () => {
  const { client, cache, net, OneDocument } = await start();
  const titles = async (fetchPolicy) => {
    const { results, unsubscribe } = collect(client.watch(OneDocument, { id: '1' }, { fetchPolicy }));
    await settle();
    unsubscribe();
    return results.map(({ data, stale }) => `${data?.task.title}${stale ? ' stale' : ''}`);
  };
  expect(await titles('cache-only')).toEqual(['undefined']);
  expect(await titles('cache-first')).toEqual(['v1']);
  expect(await titles('cache-first')).toEqual(['v1']);
  expect(await titles('cache-and-network')).toEqual(['v1 stale', 'v2']);
  expect(await titles('network-only')).toEqual(['v3']);
  expect(await titles('no-cache')).toEqual(['v4']);
  expect(cache.readQuery(OneDocument, { id: '1' }).task.title).toBe('v3');
  expect(net.requests).toHaveLength(4);
});

test('identical requests are shared, and end only when all of their callers have cancelled', async () => {
  const { client, net, OneDocument } = await start();
  const ask = (id, controller) => client.query(OneDocument, { id }, { signal: controller?.signal });
  const [first, second] = [new AbortController(), new AbortController()];
  const [held] = [net.hold(), net.hold()];
  const results = [ask('1', first), ask('1'), ask('2', second)];
  await settle();
  first.abort();
  second.abort();
  held.open();
  expect((await Promise.all(results)).map(({ data, error }) => error?.kind ?? data.task.id)).toEqual([
    'aborted',
    '1',
    'aborted',
  ]);
  expect(net.requests.map(({ signal }) => signal.aborted)).toEqual([false, true]);
});

test('a collection removes what nothing reaches, and leaves watchers working', async () => {
  const { client, cache, BoardDocument, RowFragmentDoc } = await start({}, {});
  cache.writeQuery(BoardDocument, {}, boardOf(3));
  const board = collect(client.watch(BoardDocument));
  cache.writeQuery(BoardDocument, {}, boardOf(2));
  cache.gc();
  expect(cache.readFragment(RowFragmentDoc, { id: '2' })).toBeNull();
  cache.writeFragment(RowFragmentDoc, { id: '1', title: 'Changed' });
  expect(board.results.map(({ data }) => data.tasks.at(-1).title)).toEqual(['Task 2', 'Task 1', 'Changed']);
  expect(board.data.tasks[0]).toBe(board.results[0].data.tasks[0]);
});

test('case 25: over budget, the least recently used records go, and never the queue or what it needs', async () => {
  const made = await start();
  const { BoardDocument, RenameDocument, RowFragmentDoc, net, clock, problems } = made;
  const options = { ...made.base, storage: made.memoryStorage(), maxCacheSize: 12_000 };
  const client = made.createClient(options);
  await client.ready;
  net.offline = true;
  for (let list = 0; list < 10; list++) {
    client.cache.writeQuery(BoardDocument, { list }, boardOf(10, list * 10));
    for (const used of [list, Math.min(list, 1)])
      await client.query(BoardDocument, { list: used }, { fetchPolicy: 'cache-only' });
    if (list === 0)
      await client.mutate(
        RenameDocument,
        { id: '3', title: 'Mine' },
        { optimistic: { rename: { id: '3', title: 'Mine' } } },
      );
    await clock.advance(100);
  }
  await client.close();
  expect(problems.map(({ kind }) => kind)).toContain('evicted');
  expect((await options.storage.read('/cache/')).flat().join('').length).toBeLessThan(13_000);

  const second = made.createClient(options);
  await second.ready;
  const kept = [0, 1, 2, 8, 9].filter((list) => second.cache.readQuery(BoardDocument, { list }));
  expect(kept).toEqual([1, 8, 9]);
  expect(second.outbox.list()).toHaveLength(1);
  expect(second.cache.readFragment(RowFragmentDoc, { id: '3' })).toMatchObject({
    title: 'Mine',
    labels: [{ text: 'x' }],
  });
  await second.close();
});

test('a change stores only the records that it has touched', async () => {
  const made = await start();
  const storage = made.memoryStorage();
  const client = made.createClient({ ...made.base, storage });
  await client.ready;
  client.cache.writeQuery(made.BoardDocument, {}, boardOf(50));
  await settle();
  const write = vi.spyOn(storage, 'write');
  client.cache.writeFragment(made.RowFragmentDoc, { id: '7', title: 'Changed' });
  await settle();
  expect(write.mock.calls.flat(2).map(([key]) => key)).toEqual(['/cache/Task:7']);
});

test('optimistic data, updaters and links are typed', async () => {
  const { box } = await start();
  expect(
    await box.typecheck(`import { createClient, type Link, RenameDocument, OneDocument, type Updater } from './mobile/index.ts';
    const log: Link = async (request, next) => ({ ...(await next(request)), extensions: { name: request.name } });
    const renamed: Updater<typeof RenameDocument, { list: number }> = (cache, { data, variables, context }) => {
      exact<[typeof data.rename.title, typeof variables.id, typeof context.list], [string, string, number]>();
      cache.evict({ __typename: 'Task', id: data.rename.id });
    };
    const client = createClient({ url: '', links: [log], updaters: { renamed } });
    const variables = { id: '1', title: 'a' };
    client.mutate(RenameDocument, variables, { optimistic: { rename: { id: '1' } }, update: { name: 'renamed', context: { list: 1 } } });
    // @ts-expect-error: a title is text
    client.mutate(RenameDocument, variables, { optimistic: { rename: { title: 1 } } });
    // @ts-expect-error: a context must be JSON
    client.mutate(RenameDocument, variables, { update: { name: 'renamed', context: () => {} } });
    // @ts-expect-error: not a query
    client.query(RenameDocument, variables);
    // @ts-expect-error: no variables
    client.query(OneDocument);`),
  ).toBe('');
});
