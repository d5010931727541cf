// A product that has only directives: no optimistic data and no updater.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { drive, driverOf, OFFLINE_TARGETS } from '../support/drivers.ts';
import { GARDEN, garden, gardenDatabase } from '../support/garden.ts';
import { statuses } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

let db;
beforeAll(async () => {
  db = await gardenDatabase();
});
afterAll(() => db.close());

const names = ({ data }) =>
  (data?.plants ?? data?.bed.newest ?? data?.bed.plants.edges.map(({ node }) => node))
    ?.map(({ name }) => name)
    .join('');
const counts = ({ data }) => [data.bed.size, data.bed.plants.totalCount];

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  /** Bed 1 has plants a to e, from the tallest down, and is on screen. Its first page has three. */
  async function start(letters = 'abcde', setup = {}) {
    const made = await garden(target, db, setup);
    for (const [index, name] of [...letters].entries()) await made.other.sow({ name, height: 50 - 10 * index });
    const watch = async (...args) => {
      const screen = made.client.watch(...args);
      await settle(100);
      return screen;
    };
    const bed = await watch('Bed', { id: 1 });
    const comeBack = async () => {
      made.net.offline = false;
      made.client.reconnect();
      await settle(300);
    };
    const sow = (name, more) => made.client.mutate('Sow', { input: { bedId: 1, name, ...more } });
    const tend = (id, patch) => made.client.mutate('Tend', { input: { id, ...patch } });
    return { ...made, bed, watch, comeBack, sow, tend };
  }

  test('a creation shows at once, in order and in every count, and keeps its place when it is answered', async () => {
    const { bed, net, sow, comeBack, watch } = await start();
    const all = await watch('Plants');
    net.offline = true;
    await sow('x ', { height: 45 });
    expect([names(bed), counts(bed), names(all), bed.last.stale]).toEqual(['ax bc', [6, 6], 'abcdex ', false]);
    await comeBack();
    expect([names(bed), counts(bed), names(all), bed.data.bed.plants.edges[1].node.id]).toEqual([
      'axbc',
      [6, 6],
      'abcdex',
      6,
    ]);
    expect(net.names()).toEqual(['Bed', 'Plants', 'Sow']);
  });

  test('what is refused in a payload or a union rolls back, and is kept', async () => {
    const { bed, net, sow, tend, client, comeBack, watch } = await start();
    const diary = await watch('Diary', { id: 1 });
    await client.query('Keepers');
    net.offline = true;
    await sow('x!', { height: 45 });
    await tend(1, { name: 'a!', bedId: 2 });
    await client.mutate('Log', { id: 1, text: 'no!' });
    expect([names(bed), counts(bed), diary.data.plant.logCount]).toEqual(['x!bc', [5, 5], 1]);
    await comeBack();
    expect([names(bed), counts(bed), diary.data.plant]).toMatchObject(['abc', [5, 5], { logCount: 0, logs: [] }]);
    expect(client.outbox.list().map(({ error }) => error.message)).toEqual(['Not that.', 'Not that.', 'Closed.']);
  });

  test('a row moves, changes its parent and leaves, and one beyond the loaded pages waits for its page', async () => {
    const { bed, net, sow, tend, client, watch } = await start();
    const second = await watch('Bed', { id: 2 });
    await tend(3, { height: null });
    expect(names(bed)).toBe('cab');
    await tend(1, { bedId: 2 });
    expect([names(bed), counts(bed), names(second), counts(second)]).toEqual(['cb', [4, 4], 'a', [1, 1]]);
    // The page ended at 30, though the row that stood there has gone.
    await sow('x', { height: 35 });
    await sow('y', { height: 15 });
    await client.mutate('Uproot', { id: 2 });
    expect([names(bed), counts(bed)]).toEqual(['cx', [5, 5]]);
    expect(net.names().filter((name) => name === 'Bed')).toHaveLength(2);
    await client.query('Bed', { id: 1, after: bed.data.bed.plants.pageInfo.endCursor });
    expect(names(bed)).toBe('cxdye');
  });

  test('an event and another query move rows too', async () => {
    const { bed, other, client, net } = await start('abc');
    client.subscribe('Tended');
    await settle(50);
    await other.announce(await other.sow({ name: 'x', height: 45 }));
    await settle(50);
    expect([names(bed), counts(bed)]).toEqual(['axbc', [4, 4]]);
    await other.tend(1, { bedId: 2 });
    await client.query('Plants');
    expect([names(bed), counts(bed), net.names()]).toEqual(['xbc', [3, 3], ['Bed', 'Tended', 'Plants']]);
  });

  test('a list that the client cannot decide on is marked stale, and fetched', async () => {
    const { net, sow, watch, comeBack } = await start('ab');
    const even = await watch('Plants', { filter: { even: true } });
    net.offline = true;
    await sow('xx');
    await sow('y');
    expect([names(even), even.last.stale]).toEqual(['', true]);
    await comeBack();
    expect([names(even), even.last.stale]).toEqual(['xx', false]);
  });

  test('a list with room for two keeps two', async () => {
    const { sow, client, watch } = await start('abc');
    const newest = await watch('Newest', { id: 1 });
    await sow('x');
    expect(newest.results.map(names)).toEqual(['cb', 'xc', 'xc']);
    await client.mutate('Uproot', { id: 4 });
    await settle(100);
    expect([names(newest), newest.last.stale]).toEqual(['cb', false]);
  });

  test('a row that the server has dropped from one list is looked for in the others', async () => {
    const { bed, other, client, watch } = await start('abc');
    const tall = await watch('Bed', { id: 1, filter: { from: 40 } }, 'network-only');
    await other.uproot(1);
    await client.query('Bed', { id: 1 }, 'network-only');
    await settle(100);
    expect([names(bed), names(tall)]).toEqual(['bc', 'b']);
  });

  test('an entity is found by its key, and a filter in a whole list, without a request', async () => {
    const { client, net, watch, tend } = await start('abc');
    const tall = await watch('Bed', { id: 1, filter: { from: 40 } });
    expect((await client.query('Plant', { id: 2 })).data.plant).toMatchObject({ name: 'b', stage: 'SEED' });
    expect([names(tall), counts(tall), tall.last.stale, net.names()]).toEqual(['ab', [3, 2], false, ['Bed']]);
    await tend(3, { height: 99 });
    expect(names(tall)).toBe('cab');
    await client.mutate('Uproot', { id: 2 });
    expect([names(tall), (await client.query('Plant', { id: 2 })).data.plant]).toEqual(['ca', null]);
  });

  test('offline, part of a list gives what is known, marked stale, also after a restart', async () => {
    const { client, net, reconnect, start: restart } = await start();
    await client.close();
    net.offline = true;
    const second = restart();
    const low = second.watch('Bed', { id: 1, filter: { to: 40 } });
    await settle(50);
    expect([names(low), low.last.stale]).toEqual(['bc', true]);
    reconnect(second);
    await settle(100);
    expect([names(low), low.last.stale]).toEqual(['bcd', false]);
  });

  test("a new entity's own screens open offline and take edits, also after a restart", async () => {
    const { client, net, bed, sow, start: restart } = await start('a');
    await client.query('Keepers');
    net.offline = true;
    await sow('x', { keeperId: 2 });
    const { id } = bed.data.bed.plants.edges[0].node;
    for (const text of ['one', 'two']) await client.mutate('Log', { id, text });
    await client.close();

    const second = restart();
    const [plant, diary] = [second.watch('Plant', { id }), second.watch('Diary', { id })];
    const expected = [
      { name: 'x', stage: 'SEED', note: null, keeper: { name: 'k2' } },
      { logCount: 2, logs: [{ text: 'one', by: { name: 'k1' } }, { text: 'two' }] },
    ];
    await settle(50);
    expect([plant.data.plant, diary.data.plant]).toMatchObject(expected);
    net.offline = false;
    second.reconnect();
    await settle(400);
    expect([plant.data.plant, diary.data.plant, statuses(second)]).toMatchObject([...expected, []]);
    expect(diary.results.map(({ data }) => data?.plant?.logs.length).filter((length) => length !== 2)).toEqual([]);
    expect(JSON.stringify(net.requests)).not.toContain(String(id));
  });

  test.each([
    ['lost', ({ net }) => net.lose++],
    ['slow', ({ net }) => net.hold()],
  ])('a creation whose answer is %s is not shown twice', async (_how, hinder) => {
    const made = await start('ab');
    const { bed, client, sow, other } = made;
    hinder(made);
    sow('x ', { height: 45 });
    await settle(100);
    await other.sow({ name: 'y', height: 44 });
    await client.query('Bed', { id: 1 }, 'network-only');
    await settle(100);
    expect(bed.results.map((result) => names(result).replace(/[^x]/g, '')).filter((found) => found.length > 1)).toEqual(
      [],
    );
    expect([names(bed).replace(' ', ''), counts(bed)]).toEqual(['axy', [4, 4]]);
  });

  test('an answer that was read before an edit does not undo it', async () => {
    const { client, net, sow } = await start('ab');
    const held = net.hold();
    const all = client.watch('Plants');
    await settle(50);
    await sow('x');
    await client.mutate('Uproot', { id: 1 });
    held.open();
    await settle(100);
    expect(names(all)).toBe('bx');
  });

  test('the generated code compiles, and no result has what only the lists need', async () => {
    const { box, bed } = await start('a', { config: { fragmentMasking: true } });
    expect(Object.keys(bed.data.bed.plants.edges[0].node).sort()).toEqual(['__typename', 'id', 'name']);
    const usage = `import type { NewestQuery } from './${target}/index.ts';
      exact<keyof NonNullable<NewestQuery['bed']>['newest'][number], 'id' | 'name'>();`;
    expect(await box.typecheck(usage)).toBe('');
  });

  test('a list that was never fetched is known by its count: empty, or else not loaded', async () => {
    const { client, net, watch, start: another } = await start('ab');
    await another({ storage: undefined }).mutate('Log', { id: 1, text: 'one' });
    for (const name of ['Plants', 'Keepers']) await client.query(name);
    net.offline = true;
    expect((await watch('Diary', { id: 1 })).last).toMatchObject({
      data: { plant: { logCount: 1, logs: [] } },
      stale: true,
    });
    expect((await watch('Diary', { id: 2 })).last).toMatchObject({
      data: { plant: { logCount: 0, logs: [] } },
      stale: false,
    });
    for (const id of [1, 2]) await client.mutate('Log', { id, text: 'two' });
    const diaries = await Promise.all([1, 2].map((id) => client.query('Diary', { id })));
    expect(diaries).toMatchObject([
      { data: { plant: { logCount: 2, logs: [{ text: 'two' }] } }, stale: true },
      { data: { plant: { logCount: 1, logs: [{ text: 'two' }] } }, stale: false },
    ]);
  });

  test('optimistic data and updaters go on top, and the data names the temporary key', async () => {
    const seen = [];
    const sow = (cache) => cache.update('Plants', {}, (data) => void seen.push(names({ data })) ?? data);
    const { client, net, bed, generated, comeBack, tend } = await start('a', {
      client: { user: '1', updaters: { sow } },
    });
    await client.query('Plants');
    net.offline = true;
    const id = generated.temporaryId('Int');
    await client.mutate(
      'Sow',
      { input: { bedId: 1, name: 'x' } },
      { sow: { __typename: 'Payload', plant: { __typename: 'Plant', id } } },
    );
    await tend(id, { height: 1 });
    expect([names(bed), seen[0]]).toEqual(['ax', 'ax']);
    await comeBack();
    expect([names(bed), statuses(client), counts(bed)]).toEqual(['ax', [], [2, 2]]);
  });

  test('a cache and a queue from before the directives open, and show their edits', async () => {
    const plain = GARDEN.schema.replace(/@(finds|lists|matches|counts|creates|updates|deletes)(\([^)]*\))?/g, '');
    const { other, storage, net, base, box, start: restart, reconnect } = await garden(target, db);
    for (const name of 'abc') await other.sow({ name });
    const old = await box
      .write({ 'old/app.graphql': plain })
      .load(target, { schema: 'old/*', out: 'before', fragmentMasking: false });
    const before = driverOf(target, old, { ...base, storage, user: 'old' });
    await before.query('Bed', { id: 1 });
    net.offline = true;
    await before.mutate(
      'Tend',
      { input: { id: 2, name: 'bb' } },
      { tend: { __typename: 'Payload', plant: { __typename: 'Plant', id: 2 } } },
    );
    await before.close();

    const client = restart({ user: 'old' });
    const bed = client.watch('Bed', { id: 1 });
    await settle(50);
    await client.mutate('Uproot', { id: 1 });
    // Only the mobile client has its mutations at hand, to say what an older entry does.
    expect([names(bed), counts(bed)]).toEqual([target === 'mobile' ? 'bbc' : 'bc', [2, 2]]);
    reconnect(client);
    await settle(300);
    expect([names(bed), statuses(client)]).toEqual(['bbc', []]);
  });

  test.each([
    ['Sow', { input: { bedId: 1, name: 'x', height: 0 } }, 6],
    ['Uproot', { id: 1 }, 4],
  ])('counts that cross the answer to %s end as the server has them', async (name, variables, total) => {
    for (const isQueryLate of [false, true]) {
      const { client, bed, net } = await start();
      const page = () => client.query('Bed', { id: 1, after: bed.data.bed.plants.pageInfo.endCursor });
      const calls = [() => client.mutate(name, variables), page];
      if (isQueryLate) calls.reverse();
      const held = net.hold();
      calls[0]();
      await settle(100);
      await calls[1]();
      held.open();
      await settle(300);
      expect([counts(bed), bed.last.stale]).toEqual([[total, total], false]);
    }
  });

  test.each([
    ['Uproot', { id: 5 }],
    ['Tend', { input: { id: 5, bedId: 2 } }],
  ])('%s of a row that was never loaded has the counts fetched', async (name, variables) => {
    const { client, bed } = await start();
    await client.mutate(name, variables);
    await settle(200);
    expect(counts(bed)).toEqual([4, 4]);
  });

  test("a key's null gives way to an entity that comes later, and not to one that was there", async () => {
    const { client, watch, sow, other } = await start('a');
    const next = await watch('Plant', { id: 2 });
    expect(next.data.plant).toBe(null);
    await sow('x');
    await settle(100);
    expect(next.data.plant.name).toBe('x');
    await other.uproot(2);
    await client.query('Plant', { id: 2 }, 'network-only');
    expect(next.data.plant).toBe(null);
  });

  test.each([
    ['Room | Denied', { __typename: 'Denied' }, ['rejected']],
    ['Done | Denied', { __typename: 'Denied' }, []],
    ['Done | Denied', { __typename: 'Done', success: false }, ['rejected']],
  ])('a deletion whose %s is answered %j leaves the row', async (members, answer, left) => {
    const { client } = await drive(target, {
      schema: `type Room { id: ID! } type Done { success: Boolean } type Denied { why: String } union Outcome = ${members}
        type Query { rooms: [Room!]! @lists } type Mutation { drop(id: ID!): Outcome! @offline @deletes(type: "Room") }`,
      documents: `query Rooms { rooms { id } } mutation Drop { drop(id: "1") { __typename ${answer.success === false ? '... on Done { success }' : ''} } }`,
      resolvers: { Query: { rooms: () => [{ id: '1' }] }, Mutation: { drop: () => answer } },
    });
    const rooms = client.watch('Rooms');
    await settle();
    await client.mutate('Drop');
    await settle(100);
    expect([rooms.data.rooms.length, statuses(client)]).toEqual([1, left]);
  });
});
