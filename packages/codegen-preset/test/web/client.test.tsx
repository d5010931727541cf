import '../support/dom.ts';
import { act, cleanup, renderHook } from '@testing-library/react';
import { authExchange } from '@urql/exchange-auth';
import { StrictMode } from 'react';
import { Client, gql, Provider, stringifyDocument } from 'urql';
import { build } from 'vite';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { add, rename, rows, TASKS, taskWorld } from '../support/tasks.ts';
import { settle, world } from '../support/world.ts';

afterEach(cleanup);

test("it is an ordinary urql client, and urql's own exchanges fit between its two", async () => {
  let token = 'old';
  let ApiError;
  const resolvers = (server) => {
    ({ ApiError } = server);
    return { Query: { tasks: () => [{ id: '1', title: 'a' }] } };
  };
  const context = ({ headers }) =>
    headers.authorization === 'new' ? {} : Promise.reject(new ApiError('UNAUTHENTICATED', 'Expired.'));
  const { generated: g, base, net } = await world('web', { ...TASKS, resolvers, server: { context } });
  const plain = g.createClient(base);
  expect(plain).toBeInstanceOf(Client);
  expect(g.errorCode((await plain.query(g.TasksDocument, {})).error)).toBe('UNAUTHENTICATED');

  const auth = authExchange(async ({ appendHeaders }) => ({
    addAuthToOperation: (operation) => appendHeaders(operation, { authorization: token }),
    didAuthError: (error) => g.errorCode(error) === 'UNAUTHENTICATED',
    async refreshAuth() {
      token = 'new';
    },
  }));
  const [cache, transport] = g.createExchanges(base);
  const client = new Client({ url: base.url, exchanges: [cache, auth, transport] });
  expect(rows(await client.query(g.TasksDocument, {}))).toEqual(['1 a']);

  // A document that the generator has never seen shares the same cache.
  const sent = net.requests.length;
  expect((await client.query(gql(['{ tasks { id title } }']), {})).data.tasks).toMatchObject([{ title: 'a' }]);
  expect((await client.query(gql(['{ task(id: 1) { id } }']), {})).data.task).toEqual({ id: '1' });
  expect(net.requests).toHaveLength(sent + 1);
});

test('a plain copy of a document, as a stored outbox entry has, does not stand in for the generated one', async () => {
  const documents = 'mutation Copied($title: String!) { add(title: $title) { id title } }';
  const { generated: g, base, net } = await world('web', { ...TASKS, documents });
  gql([stringifyDocument(g.CopiedDocument)]);
  const client = g.createClient(base);
  onTestFinished(() => g.closeClient(client));
  net.offline = true;
  expect((await client.mutation(g.CopiedDocument, { title: 'a' })).extensions).toMatchObject({ queued: true });
});

test('updates and optimistic are typed by what the operations select', async () => {
  const box = await project(TASKS.schema, TASKS.documents).generate('web');
  expect(
    await box.typecheck(`import { createClient, TasksDocument, temporaryId } from './web/index.ts';
    createClient({
      url: '',
      optimistic: { add: ({ title }) => ({ __typename: 'Task', id: temporaryId(), title }), rename: ({ id }) => ({ id }) },
      updates: {
        Mutation: {
          add({ add }, args, cache) {
            exact<[typeof add.title, typeof args], [string, { title: string }]>();
            cache.updateQuery({ query: TasksDocument }, (data) => data && { tasks: [...data.tasks, add] });
          },
        },
      },
    });
    // @ts-expect-error: a title is text
    createClient({ url: '', optimistic: { add: () => ({ title: 1 }) } });
    // @ts-expect-error: no such field
    createClient({ url: '', updates: { Mutation: { ad() {} } } });`),
  ).toBe('');
});

test('two tabs neither lose nor double an entry, and signing out of one ends both', async () => {
  let held = Promise.resolve();
  const request = (_name, work) => {
    const result = held.then(work);
    held = result.catch(() => {});
    return result;
  };
  vi.stubGlobal('navigator', { locks: { request } });
  onTestFinished(() => vi.unstubAllGlobals());

  const { client: first, start, net, state, storage } = await taskWorld('web');
  const second = start();
  const lists = [first.watch('Tasks'), second.watch('Tasks')];
  await settle();
  net.offline = true;
  await add(first, 'tmp1', 'a');
  await vi.waitUntil(() => second.outbox.list().length === 1);
  await Promise.all([rename(second, 'tmp1', 'b'), add(first, 'tmp2', 'c')]);
  await vi.waitFor(() => expect(lists.map(rows)).toEqual(Array(2).fill(['tmp1 b', 'tmp2 c'])));

  net.offline = false;
  await Promise.all([first.reconnect(), second.reconnect()]);
  await vi.waitFor(() => expect(lists.map(rows)).toEqual(Array(2).fill(['77 b', '78 c'])));
  expect(state.log.toSorted()).toEqual(['a', 'b', 'c']);
  expect(net.names().filter((name) => name !== 'Tasks')).toHaveLength(3);

  await first.close({ forget: true });
  await settle();
  await second.query('Tasks', {}, 'network-only');
  await settle();
  expect(await storage.read('')).toEqual([]);
});

test('a client of another API is not taken for another tab', async () => {
  const { client, start, net, generated } = await taskWorld('web');
  const [tab, other] = [start(), start({ url: '/graphql?other', storage: generated.memoryStorage() })];
  const lists = [tab.watch('Tasks'), other.watch('Tasks')];
  await settle();
  await add(client, 'tmp1', 'a');
  await vi.waitFor(() => expect(rows(lists[0])).toEqual(['77 a']));
  net.offline = true;
  await add(other, 'tmp2', 'b');
  await client.close({ forget: true });
  await settle();
  expect(rows(lists[1])).toEqual(['tmp2 b']);
});

test('usePagination and useOutbox read as they do on mobile, and a mount makes one request', async () => {
  const feed = (_parent, { after }) => {
    const id = Number(after ?? 0) + 1;
    return { edges: [{ node: { id } }], pageInfo: { endCursor: String(id), hasNextPage: id < 3 } };
  };
  const {
    generated: g,
    base,
    net,
  } = await world('web', {
    schema: `type Query { feed(after: String): Feed! } type Feed { edges: [Edge!]! pageInfo: PageInfo! } type Edge { node: Post! }
      type Post { id: ID! } type PageInfo { endCursor: String hasNextPage: Boolean! }`,
    documents:
      'query Feed($after: String) { feed(after: $after) @connection { edges { node { id } } pageInfo { endCursor hasNextPage } } }',
    resolvers: { Query: { feed } },
  });
  const client = g.createClient(base);
  const wrapper = ({ children }) => (
    <StrictMode>
      <Provider value={client}>{children}</Provider>
    </StrictMode>
  );
  const { result } = renderHook(() => ({ ...g.usePagination(g.FeedDocument), outbox: g.useOutbox() }), { wrapper });
  const ids = () => result.current.data.feed.edges.map(({ node }) => node.id).join('');
  expect(result.current.loading).toBe(true);
  await act(settle);
  expect(net.requests).toHaveLength(1);

  for (let i = 0; i < 3; i++) await act(() => result.current.loadNext());
  expect([ids(), result.current.hasNext, net.requests.length]).toEqual(['123', false, 3]);
  await act(() => result.current.refetch());
  expect([ids(), result.current.hasNext]).toEqual(['1', true]);

  net.offline = true;
  await act(() => result.current.loadNext());
  expect(result.current).toMatchObject({
    pageError: { networkError: { kind: 'network' } },
    outbox: { online: false, entries: [] },
  });
});

test("a page's chunk holds only its own operations", async () => {
  const page = (name) => `import { ${name}Document } from './web/index.ts'; console.log(${name}Document);`;
  const box = await project(TASKS.schema, TASKS.documents).generate('web');
  box.write({
    'main.ts':
      "import { createClient } from './web/index.ts'; console.log(createClient, import('./list.ts'), import('./edit.ts'));",
    'list.ts': page('Tasks'),
    'edit.ts': page('Rename'),
  });
  const options = { write: false, rollupOptions: { input: box.path('main.ts') } };
  const { output } = await build({ root: box.dir, configFile: false, logLevel: 'silent', build: options });
  const operations = output.flatMap(({ name, code }) =>
    (code.match(/(query|mutation) [A-Z]\w+[({]/g) ?? []).map((text) => `${name}: ${text}`),
  );
  expect(operations.sort()).toEqual(['edit: mutation Rename(', 'list: query Tasks{']);
});
