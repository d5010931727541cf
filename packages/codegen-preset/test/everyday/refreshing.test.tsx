import '../support/dom.ts';
import { cleanup, renderHook } from '@testing-library/react';
import { afterEach, describe, expect, test } from 'vitest';
import { CLIENTS, everyday } from '../support/everyday.tsx';
import { gate } from '../support/transports.ts';
import { settle } from '../support/world.ts';

afterEach(cleanup);

const schema = `type Ship { id: ID! name: String! } type Edge { cursor: String! node: Ship! }
  type Info { endCursor: String hasNextPage: Boolean! } type Ships { edges: [Edge!]! pageInfo: Info! }
  type Query { ships(after: String): Ships! @cache(ttl: 600, tags: ["ships"]) tide(port: ID!): Int! @cache(ttl: 600, tags: ["tide:{port}"]) }
  type Mutation { ring: Int! @offline }`;
const documents = `query Tide($port: ID!) { tide(port: $port) } mutation Ring { ring }
  query Ships($after: String) { ships(after: $after) @connection { edges { cursor node { name } } pageInfo { endCursor hasNextPage } } }`;

async function harbour(target, client) {
  const state = { names: ['a', 'b', 'c', 'd'], tide: 1 };
  const ships = (_parent, { after }) => {
    const edges = state.names
      .map((name, id) => ({ cursor: `${id}`, node: { id, name } }))
      .slice(Number(after ?? -1) + 1)
      .slice(0, 2);
    return { edges, pageInfo: { endCursor: edges.at(-1).cursor, hasNextPage: !after } };
  };
  const made = await everyday(target, {
    schema,
    documents,
    client,
    resolvers: { Query: { ships, tide: () => state.tide }, Mutation: { ring: () => 1 } },
  });
  const screen = made.watch('Ships');
  await settle();
  made.watch('Ships', { after: '1' }, { fetchPolicy: 'network-only' });
  await settle();
  made.net.requests.length = 0;
  return { ...made, state, names: () => screen.data.ships.edges.map(({ node }) => node.name).join('') };
}
const firstPages = (net) =>
  net.requests.filter(({ operationName, variables }) => operationName === 'Ships' && !variables.after);

describe.each(CLIENTS)('%s', (target) => {
  test('refetch gives no answer that is older than the call, and takes only a query', async () => {
    const { g, client, state, watch } = await harbour(target);
    const late = gate();
    state.tide = late;
    const screen = watch('Tide', { port: 'n' });
    await settle();
    state.tide = 2;
    const refetched = g.refetch(client, g.TideDocument, { port: 'n' });
    await settle();
    late.open(1);
    await settle();
    expect([(await refetched).data.tide, screen.data.tide]).toEqual([2, 2]);
    await expect(g.refetch(client, g.RingDocument)).rejects.toThrow('refetch takes a query');
  });

  test('expire fetches the screens with those tags now and the rest when they are asked for, and pages stay', async () => {
    const { g, client, state, net, watch, names } = await harbour(target);
    const [north, south] = ['n', 's'].map((port) => watch('Tide', { port }));
    await settle();
    south.unsubscribe();
    net.requests.length = 0;
    Object.assign(state, { tide: 2, names: ['A', 'b', 'c', 'd'] });

    await g.expire(client, ['tide:n', 'tide:s']);
    await settle();
    expect([north.data.tide, names(), net.names()]).toEqual([2, 'abcd', ['Tide']]);
    const again = watch('Tide', { port: 's' });
    await settle();
    expect(again.data.tide).toBe(2);

    await g.expire(client);
    await settle();
    expect(names()).toBe('Abcd');
    await expect(g.expire(client, 'ships')).rejects.toThrow('list of tags');
  });

  test('expire reaches what is stored, when it is called as the app starts', async () => {
    const { g, state, watch, close, start } = await harbour(target);
    watch('Tide', { port: 'n' });
    await settle();
    await close();
    state.tide = 2;
    const next = start();
    await g.expire(next.client, ['tide:n']);
    const screen = next.watch('Tide', { port: 'n' });
    await settle();
    expect(screen.data.tide).toBe(2);
  });

  test('refetch gives the result, the screens follow, and pages stay, also when it fails', async () => {
    const { g, client, state, net, names } = await harbour(target);
    state.names[1] = 'B';
    const { data, error } = await g.refetch(client, g.ShipsDocument);
    expect([data.ships.edges.length, error, names()]).toEqual([4, undefined, 'aBcd']);
    net.offline = true;
    expect((await g.refetch(client, g.ShipsDocument)).error.kind).toBe('network');
    expect(names()).toBe('aBcd');
  });

  test('polling keeps pages, never overlaps, rests in the background and ends with its component', async () => {
    const { g, client, state, net, clock, names, wrapper } = await harbour(target);
    const { unmount } = renderHook(() => g.useAutoRefetch(g.ShipsDocument, {}, { every: 10_000 }), { wrapper });
    state.names[0] = 'A';
    await clock.advance(9);
    expect(names()).toBe('abcd');
    await clock.advance(1);
    expect(names()).toBe('Abcd');

    const slow = net.hold();
    for (let i = 0; i < 3; i++) await clock.advance(10);
    expect(firstPages(net)).toHaveLength(2);
    slow.open();

    g.setFocused(client, false);
    for (let i = 0; i < 3; i++) await clock.advance(10);
    expect(firstPages(net)).toHaveLength(2);
    g.setFocused(client, true);
    await settle();
    expect(firstPages(net)).toHaveLength(3);

    unmount();
    await clock.advance(60);
    expect(firstPages(net)).toHaveLength(3);
  });

  test('polling backs off while it fails, and ends with its client', async () => {
    let tries = 0;
    const { g, client, clock, close } = await harbour(target, {
      links: [
        (request, next) => (request.name === 'Tide' ? Promise.reject(new TypeError(`down ${++tries}`)) : next(request)),
      ],
    });
    g.autoRefetch(client, g.TideDocument, { port: 'n' }, { every: 1000 });
    for (let i = 0; i < 20; i++) await clock.advance(1);
    expect(tries).toBe(5);
    await close();
    await clock.advance(100);
    const last = tries;
    await clock.advance(100);
    expect(tries).toBe(last);
    expect(() => g.autoRefetch(client, g.TideDocument, { port: 'n' }, { every: 0 })).toThrow('above zero');
  });

  test('onFocus fetches when the page is visible again, and not when it is told the same twice', async () => {
    const { g, client, state, net, names } = await harbour(target);
    const show = async (value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new window.Event('visibilitychange'));
      await settle();
    };
    const stop = g.autoRefetch(client, g.ShipsDocument, {}, { onFocus: true });
    state.names[0] = 'A';
    for (const value of ['visible', 'hidden']) await show(value);
    expect(names()).toBe('abcd');
    for (const value of ['visible', 'visible']) await show(value);
    expect([names(), firstPages(net).length]).toEqual(['Abcd', 1]);
    stop();
  });

  test("reconnectDelay sets the outbox's waits", async () => {
    let tries = 0;
    const { g, base, clock, mutate } = await harbour(target, {
      reconnectDelay: { initial: 5000, max: 8000 },
      links: [
        (request, next) => (request.name === 'Ring' ? Promise.reject(new TypeError(`down ${++tries}`)) : next(request)),
      ],
    });
    await mutate('Ring', {});
    const seen = [];
    for (const seconds of [4, 1, 7, 1, 8]) seen.push(await clock.advance(seconds).then(() => tries));
    expect(seen).toEqual([1, 2, 2, 3, 4]);
    expect(() => g.createClient({ ...base, reconnectDelay: { max: -1 } })).toThrow('reconnectDelay');
  });
});

test.each(CLIENTS)(
  '%s: a fresh root field is asked for if a deferred fragment at the root needs more of it',
  async (target) => {
    const { watch } = await everyday(target, {
      schema:
        'type Ship { id: ID! name: String! tons: Int! } type Query { flagship: Ship! @cache(ttl: 600) tide: Int! }',
      documents: `query Name { flagship { name } } fragment Weight on Query { flagship { tons } }
      query Both { tide flagship { name } ...Weight @defer }`,
      resolvers: { Query: { flagship: () => ({ id: '1', name: 'Tern', tons: 9 }), tide: () => 1 } },
    });
    watch('Name');
    await settle();
    const both = watch('Both');
    await settle(60);
    expect(both.data).toMatchObject({ tide: 1, flagship: { name: 'Tern', tons: 9 } });
  },
);
