import '../support/dom.ts';
import { act, cleanup, renderHook } from '@testing-library/react';
import { afterEach, describe, expect, test } from 'vitest';
import { CLIENTS, everyday } from '../support/everyday.tsx';
import { collect, settle } from '../support/world.ts';

afterEach(cleanup);

const schema = `scalar Instant type Song { id: ID! title: String! plays: Int! heard: Instant note: String }
  type Seat @identity(fields: ["row", "number"]) { row: String! number: Int! taken: Boolean! }
  type Query { songs(after: Instant): [Song!]! hit: Song! seat: Seat! }
  type Mutation { play(id: ID!): Song! @offline record(title: String!): Song! @offline }`;
const documents = `query Songs($after: Instant) { songs(after: $after) @connection(key: "songs", filters: []) { id ...Card } }
  query Hit { hit { ...Card } } query Seat { seat { taken } } fragment Card on Song { title plays heard } fragment Note on Song { note }
  mutation Play($id: ID!) { play(id: $id) { id } } mutation Record($title: String!) { record(title: $title) { id ...Card } }`;
const song = (id, title) => ({ id, title, plays: 1, heard: '2030-01-02T03:04:05+01:00' });
const resolvers = {
  Query: {
    songs: () => [song('1', 'One')],
    hit: () => song('2', 'Two'),
    seat: () => ({ row: 'A', number: 7, taken: false }),
  },
  Mutation: { play: (_parent, { id }) => song(id), record: (_parent, { title }) => song('9', title) },
};
const ONE = { __typename: 'Song', id: '1' };

async function concert(target, updatersOf = () => ({})) {
  const made = await everyday(target, {
    schema,
    documents,
    resolvers,
    config: { scalars: { Instant: { type: 'Date', codec: 'date' } } },
  });
  await made.close();
  const started = made.start({ updaters: updatersOf(made.g) });
  const screen = started.watch('Songs');
  await settle();
  return { ...made, ...started, screen, cache: made.g.cacheOf(started.client) };
}

describe.each(CLIENTS)('%s', (target) => {
  test('the cache is there outside updaters, and modify changes one field of it for good', async () => {
    const { g, cache, screen, watch, close, start, net } = await concert(target);
    const seat = watch('Seat');
    await settle();
    g.modify(cache, ONE, {
      plays: (plays) => plays + 1,
      heard: (date) => new Date(date.getTime() + 1000),
      note: () => expect.unreachable(),
    });
    g.modify(cache, { __typename: 'Seat', row: 'A', number: 7 }, { taken: true });
    expect(screen.data.songs).toMatchObject([{ title: 'One', plays: 2, heard: new Date('2030-01-02T02:04:06Z') }]);
    expect(seat.data.seat.taken).toBe(true);
    expect(cache.readFragment(g.NoteFragmentDoc, ONE)).toBeNull();
    expect(() => g.modify(cache, ONE, { id: '5' })).toThrow('is a key');

    await close();
    net.offline = true;
    const again = start().watch('Songs');
    await settle();
    expect(again.data.songs).toMatchObject([{ plays: 2, heard: new Date('2030-01-02T02:04:06Z') }]);
  });

  test('modify in an updater is undone with its mutation, and outside one never makes a pending change final', async () => {
    const { g, cache, screen, net, mutate, outbox } = await concert(target, ({ modify }) => ({
      count: (own) => modify(own, ONE, { plays: (plays) => plays + 10 }),
    }));
    net.offline = true;
    const { entryId } = await mutate(
      'Play',
      { id: '1' },
      { optimistic: { play: { id: '1' } }, update: { name: 'count' } },
    );
    g.modify(cache, ONE, { plays: (plays) => plays + 1 });
    expect(screen.data.songs[0].plays).toBe(12);
    await outbox.cancel(entryId);
    expect(screen.data.songs[0].plays).toBe(2);
  });

  test('modify and the other functions are typed by the schema', async () => {
    const { box } = await concert(target);
    expect(
      await box.typecheck(`import * as g from './${target}/index.ts';
      const client = g.createClient({ url: '' });
      const cache = g.cacheOf(client);
      g.modify(cache, { __typename: 'Song', id: '1' }, { plays: (plays) => plays + 1, heard: new Date() });
      // @ts-expect-error
      g.modify(cache, { __typename: 'Song', id: '1' }, { plays: 'many' });
      // @ts-expect-error
      g.modify(cache, { __typename: 'Seat', row: 'A' }, { taken: true });
      // @ts-expect-error
      g.modify(cache, { __typename: 'Song', id: '1' }, { titel: '' });
      g.watchFragment(client, g.CardFragmentDoc, { id: '1' }).subscribe((card) => exact<typeof card, g.CardFragment | null>());
      g.onOutcome(client, g.RecordDocument, ({ data, variables }) => exact<[typeof data, typeof variables.title], [g.RecordMutation | undefined, string]>());
      // @ts-expect-error
      void g.editEntry(client, '', g.RecordDocument, { title: 1 });
      // @ts-expect-error
      void g.refetch(client, g.SongsDocument, { after: 'today' });
      // @ts-expect-error
      void g.expire({});
      export const plays: Promise<number | undefined> = g.refetch(client, g.HitDocument).then(({ data }) => data?.hit.plays);`),
    ).toBe('');
  });

  test('a fragment is watched by its key: before it is there, through changes, and until the user signs out', async () => {
    const { g, client, cache, watch, close } = await concert(target);
    const seen = collect(g.watchFragment(client, g.CardFragmentDoc, { id: '2' }));
    watch('Hit');
    await settle();
    g.modify(cache, { __typename: 'Song', id: '2' }, { note: 'not in the fragment' });
    g.modify(cache, ONE, { title: 'another song' });
    g.modify(cache, { __typename: 'Song', id: '2' }, { title: 'Too' });
    await close({ forget: true });
    expect(seen.results.map((card) => card?.title ?? card)).toEqual([null, 'Two', 'Too', null]);
    expect(() => g.watchFragment(client, g.CardFragmentDoc, {})).toThrow('needs its');
  });

  test('useCachedFragment renders for its entity alone, and follows a temporary id to the real one', async () => {
    const { g, cache, net, mutate, outbox, wrapper } = await concert(target);
    const id = g.temporaryId();
    net.offline = true;
    await mutate('Record', { title: 'New' }, { optimistic: { record: { id, title: 'New', plays: 0, heard: null } } });
    const rendered = [];
    const { rerender } = renderHook(
      (key) => rendered.push(g.useCachedFragment(g.CardFragmentDoc, key.id && key)?.plays),
      { wrapper, initialProps: { id } },
    );
    act(() => g.modify(cache, ONE, { plays: 5 }));
    net.offline = false;
    await act(() => outbox.retry().then(() => settle(60)));
    rerender({ id: '1' });
    rerender({ id: null });
    expect(rendered).toEqual([0, 1, 5, undefined]);
  });

  test("a query's updater runs for each answer, in one step with it", async () => {
    const calls = [];
    const { g, client, screen, watch } = await concert(target, () => ({
      list(cache, { data, context }) {
        calls.push([context, data.hit.heard]);
        cache.addToConnection({ key: 'songs' }, data.hit);
      },
    }));
    const update = { name: 'list', context: 'charts' };
    watch('Hit', {}, { update });
    await settle();
    expect(screen.data.songs.map(({ title }) => title)).toEqual(['One', 'Two']);
    watch('Hit', {}, { update });
    await settle();
    expect(calls).toEqual([['charts', new Date('2030-01-02T02:04:05Z')]]);
    await g.expire(client);
    await settle();
    expect(calls).toHaveLength(2);
  });

  test('the date codec sends UTC, and refuses a time without an offset', async () => {
    const { watch, net, start } = await concert(target);
    watch('Songs', { after: new Date(0) }, { fetchPolicy: 'network-only' });
    await settle();
    expect(net.requests.at(-1).variables).toEqual({ after: '1970-01-01T00:00:00.000Z' });

    const links = [
      async () => ({ data: { hit: { __typename: 'Song', ...song('3', ''), heard: '2030-01-02T03:04:05' } } }),
    ];
    const screen = start({ links, storage: undefined }).watch('Hit');
    await settle();
    expect(screen.last.error.message).toContain('not an ISO 8601 time');
  });

  test("results have the response's extensions, and a screen keeps those of its last answer", async () => {
    const links = [async (request, next) => ({ ...(await next(request)), extensions: { of: request.name } })];
    const { g, start } = await concert(target);
    const { client, watch, mutate } = start({ links, storage: undefined });
    const screen = watch('Songs');
    await settle();
    g.modify(g.cacheOf(client), ONE, { plays: 3 });
    expect(screen.last).toMatchObject({ data: { songs: [{ plays: 3 }] }, extensions: { of: 'Songs' } });
    expect((await mutate('Play', { id: '1' })).extensions).toEqual({ of: 'Play' });
    expect((await g.refetch(client, g.HitDocument)).extensions).toEqual({ of: 'Hit' });
  });
});
