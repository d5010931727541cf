import '../support/dom.ts';
import { act, cleanup, render, renderHook, waitFor } from '@testing-library/react';
import { Suspense } from 'react';
import { Provider, useQuery as useUrqlQuery } from 'urql';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { observatory, SCHEMA } from '../support/observatory.ts';
import { world } from '../support/world.ts';

afterEach(cleanup);

const DOCUMENTS = `query Sky { sights { ...Row } }
  fragment Row on Body { name ...Mass @defer ... on Planet @defer { ...Label @arguments(prefix: "#") moons } }
  fragment Mass on Star { mass seen }
  fragment Label on Planet @argumentDefinitions(prefix: { type: "String" }) { label(prefix: $prefix) }
  query Paged($after: String) { brightest { name } ...List @defer }
  fragment List on Query { page(after: $after) @connection { nodes { mass } pageInfo { endCursor hasNextPage } } }`;
const CODECS = 'export const day = { parse: (text) => new Date(text), serialize: (date) => date.toISOString() };';

async function start(target, config) {
  const sky = observatory();
  const made = await world(target, {
    schema: SCHEMA,
    documents: DOCUMENTS,
    resolvers: sky.resolvers,
    files: { 'codecs.ts': CODECS },
    config: { fragmentMasking: true, scalars: { Day: { type: 'Date', codec: './codecs#day' } }, ...config },
  });
  const g = { ...made.generated, ...(target === 'mobile' && (await made.box.import('mobile/react.ts'))) };
  const client = g.createClient(made.base);
  onTestFinished(() => (target === 'web' ? g.closeClient(client) : client.close()));
  const wrapper = ({ children }) =>
    target === 'web' ? (
      <Provider value={client}>{children}</Provider>
    ) : (
      <g.ClientProvider client={client}>{children}</g.ClientProvider>
    );
  const useQuery = target === 'web' ? (query) => useUrqlQuery({ query })[0] : g.useQuery;
  return { ...sky, ...made, g, client, wrapper, useQuery };
}

const until = (check) => waitFor(check, { timeout: 10_000 });

describe.each([
  ['mobile', {}],
  ['web', {}],
  ['web', { liveFragments: true }],
])('%s %o', (target, config) => {
  test('useFragment gives null until its fragment has come', async () => {
    const { g, wrapper, useQuery, hold, net } = await start(target, config);
    const [mass, moons] = [hold('mass'), hold('moons')];
    function Mass({ star }) {
      const data = g.useFragment(g.MassFragmentDoc, star);
      return data ? `${data.mass} in ${data.seen.getUTCFullYear()}` : '…';
    }
    const Label = ({ planet }) => g.useFragment(g.LabelFragmentDoc, planet)?.label ?? '…';
    function Row({ body }) {
      const row = g.useFragment(g.RowFragmentDoc, body);
      return (
        <>
          [{row.name} {row.__typename === 'Star' ? <Mass star={row} /> : <Label planet={row} />}]
        </>
      );
    }
    const Sky = () => useQuery(g.SkyDocument).data?.sights.map((body) => <Row key={body.id} body={body} />);

    const { container } = render(<Sky />, { wrapper });
    await until(() => expect(container.textContent).toBe('[Sol …][Vega b …]'));
    moons.open();
    await until(() => expect(container.textContent).toBe('[Sol …][Vega b #Vega b]'));
    mass.open();
    await until(() => expect(container.textContent).toBe('[Sol 1 in 2030][Vega b #Vega b]'));
    expect(net.requests).toHaveLength(1);
  });

  test('a preloaded query ends its suspense with the first part', async () => {
    const { g, client, wrapper, hold, net } = await start(target, config);
    const held = hold('mass');
    await g.preload(client, g.PagedDocument);
    function Page() {
      const { data } = g.useSuspenseQuery(g.PagedDocument);
      return `${data.brightest.name} ${g.useFragment(g.ListFragmentDoc, data)?.page.nodes[0].mass ?? '…'}`;
    }
    const { container } = render(
      <Suspense fallback="Loading">
        <Page />
      </Suspense>,
      { wrapper },
    );
    expect(container.textContent).toBe('Sol …');
    held.open();
    await until(() => expect(container.textContent).toBe('Sol 1'));
    expect(net.requests).toHaveLength(1);
  });

  test('a list in a deferred fragment can be paged once it has come', async () => {
    const { g, wrapper, hold } = await start(target, config);
    const held = hold('mass');
    const { result } = renderHook(
      () => {
        const paged = g.usePagination(g.PagedDocument, {});
        return { ...paged, list: g.useFragment(g.ListFragmentDoc, paged.data) };
      },
      { wrapper },
    );
    await until(() => expect(result.current).toMatchObject({ data: { brightest: { name: 'Sol' } }, list: null }));
    expect(result.current.hasNext).toBe(false);
    held.open();
    await until(() => expect(result.current.hasNext).toBe(true));
    await act(() => result.current.loadNext());
    await until(() => expect(result.current.list.page.nodes.map(({ mass }) => mass)).toEqual([1, 2]));
  });
});

test('on mobile, refetch resolves only with the whole answer', async () => {
  const { g, wrapper, stars, hold } = await start('mobile');
  const { result } = renderHook(
    () => {
      const query = g.useQuery(g.PagedDocument);
      return { ...query, list: g.useFragment(g.ListFragmentDoc, query.data) };
    },
    { wrapper },
  );
  await until(() => expect(result.current.list).not.toBeNull());
  stars[0].weight = 9;
  stars[0].name = 'Sun';
  const held = hold('mass');
  let refetched;
  act(() => {
    refetched = result.current.refetch();
  });
  await until(() => expect(result.current.data.brightest.name).toBe('Sun'));
  expect(result.current.refreshing).toBe(true);
  held.open();
  await act(() => refetched);
  expect(result.current.list.page.nodes[0].mass).toBe(9);
});
