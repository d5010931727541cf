import '../support/dom.ts';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, expect, test } from 'vitest';
import { settle, world } from '../support/world.ts';

afterEach(cleanup);

const SCHEMA = `type Query { project: Project! } type Project { id: ID! tasks(first: Int!, after: String): Tasks! }
  type Tasks { edges: [Edge!]! pageInfo: PageInfo! } type Edge { cursor: String! node: Task! } type Task { id: ID! title: String! }
  type PageInfo { endCursor: String hasNextPage: Boolean! }
  type Mutation { rename(id: ID!, title: String!): Task! @offline } type Subscription { changed: Task! }`;
const DOCUMENTS = `query Board($first: Int!, $after: String) { project { ...List } }
  fragment List on Project { tasks(first: $first, after: $after) @connection(key: "tasks") { edges { node { id ...Row } } pageInfo { endCursor hasNextPage } } }
  fragment Row on Task { title }
  mutation Rename($id: ID!, $title: String!) { rename(id: $id, title: $title) { id title } }
  subscription Changed { changed { id title } }`;

async function start(count) {
  function tasks(_project, { first, after }) {
    const ids = Array.from({ length: count }, (_, id) => id)
      .slice(Number(after ?? -1) + 1)
      .slice(0, first);
    const edges = ids.map((id) => ({ cursor: String(id), node: { id, title: `t${id}` } }));
    return { edges, pageInfo: { endCursor: String(ids.at(-1)), hasNextPage: ids.at(-1) < count - 1 } };
  }
  const resolvers = {
    Query: { project: () => ({ id: '1' }) },
    Project: { tasks },
    Mutation: { rename: (_parent, args) => args },
    Subscription: { changed: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('changed') } },
  };
  const made = await world('mobile', {
    schema: SCHEMA,
    documents: DOCUMENTS,
    resolvers,
    config: { fragmentMasking: true },
  });
  const g = { ...made.generated, ...(await made.box.import('mobile/react.ts')) };
  const client = g.createClient(made.base);
  const wrapper = ({ children }) => <g.ClientProvider client={client}>{children}</g.ClientProvider>;

  const renders = [];
  const screen = {};
  function Row({ task }) {
    renders.push(task.id);
    return <li>{g.useFragment(g.RowFragmentDoc, task).title} </li>;
  }
  function List({ project }) {
    renders.push('list');
    return g.useFragment(g.ListFragmentDoc, project).tasks.edges.map(({ node }) => <Row key={node.id} task={node} />);
  }
  function Board({ first }) {
    renders.push('board');
    Object.assign(screen, g.usePagination(g.BoardDocument, { first }));
    return screen.data ? <List project={screen.data.project} /> : 'loading';
  }
  return { ...made, g, client, wrapper, Board, renders, screen };
}

test('with 2,000 rows mounted, changing one renders one', async () => {
  const { g, client, wrapper, Board, renders } = await start(2000);
  const { container } = render(<Board first={2000} />, { wrapper });
  await act(settle);
  expect(container.querySelectorAll('li')).toHaveLength(2000);

  renders.length = 0;
  const rename = { id: '1234', title: 'Changed' };
  await act(() => client.mutate(g.RenameDocument, rename, { optimistic: { rename } }));
  expect(renders).toEqual(['1234']);
  expect(container.querySelectorAll('li')[1234].textContent).toBe('Changed ');
});

test('usePagination finds its list inside a fragment, loads pages once each, and starts again on refetch', async () => {
  const { net, wrapper, Board, screen, renders } = await start(5);
  const board = (
    <StrictMode>
      <Board first={2} />
    </StrictMode>
  );
  const { container } = render(board, { wrapper });
  expect([container.textContent, screen.loading]).toEqual(['loading', true]);
  await act(settle);

  net.offline = true;
  await act(screen.loadNext);
  expect(screen).toMatchObject({ hasNext: true, loadingMore: false, pageError: { kind: 'network' } });
  net.offline = false;
  await act(() => Promise.all([screen.loadNext(), screen.loadNext()]));
  await act(screen.loadNext);
  expect([container.textContent, screen.hasNext, screen.pageError]).toEqual(['t0 t1 t2 t3 t4 ', false, undefined]);
  expect(net.requests.flatMap(({ variables }) => variables.after ?? [])).toEqual(['1', '3']);

  await act(screen.refetch);
  expect([container.textContent, screen.hasNext]).toEqual(['t0 t1 ', true]);

  renders.length = 0;
  expect(render(<Board first={2} />, { wrapper }).container.textContent).toBe('t0 t1 ');
  expect(renders).toEqual(['board', 'list', '0', '1']);
});

test('useMutation, useOutbox and useSubscription follow their sources', async () => {
  const { g, app, net, wrapper } = await start(1);
  const { result } = renderHook(
    () => ({
      mutation: g.useMutation(g.RenameDocument),
      outbox: g.useOutbox(),
      event: g.useSubscription(g.ChangedDocument),
    }),
    { wrapper },
  );
  await act(settle);
  await act(() =>
    settle(app.graphql.pubsub.publish({ topic: 'changed', payload: { changed: { id: '0', title: 'Live' } } })),
  );
  expect(result.current.event.data.changed.title).toBe('Live');

  const mistake = () => result.current.mutation[0]({ id: '0', title: 'a' }, { update: { name: 'unknown' } });
  await act(() => expect(mistake()).rejects.toThrow('no updater'));
  expect(result.current.mutation[1].loading).toBe(false);

  net.offline = true;
  await act(() => result.current.mutation[0]({ id: '0', title: 'a' }));
  expect(result.current.mutation[1]).toMatchObject({ queued: true, loading: false });
  expect(result.current.outbox).toMatchObject({ online: false, entries: [{ name: 'Rename', status: 'pending' }] });
  net.offline = false;
  await act(() => result.current.outbox.retry().then(() => settle()));
  expect(result.current.outbox).toMatchObject({ online: true, entries: [] });
});

test('a refresh without a network keeps its rows, and is made again when the network is back', async () => {
  const { g, client, net, wrapper } = await start(2);
  const { result } = renderHook(() => g.useQuery(g.BoardDocument, { first: 2 }), { wrapper });
  await act(() => settle());
  const { data } = result.current;
  net.offline = true;
  await act(() => result.current.refetch());
  expect(result.current).toMatchObject({ data, error: { kind: 'network' }, stale: true, refreshing: false });

  net.offline = false;
  for (let time = 0; time < 2; time++) await act(() => settle(50, client.reconnect()));
  expect(result.current).toMatchObject({ data, error: undefined, stale: false });
  expect(net.requests).toHaveLength(2);
});
