// What answers and events show of the rows that other people make, move and delete.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { GARDEN, garden, gardenDatabase } from '../support/garden.ts';
import { settle } from '../support/world.ts';

let db;
beforeAll(async () => {
  db = await gardenDatabase();
});
afterAll(() => db.close());

const documents = `${GARDEN.documents}
  query Size($id: Int!) { bed(id: $id) { size } }
  query Page($id: Int!, $after: String) { bed(id: $id) {
    plants(after: $after) @connection(key: "page") { totalCount nodes: edges { node { name } } pageInfo { endCursor hasNextPage } } } }
  query Names($id: Int!) { bed(id: $id) { plants @connection(key: "page") { edges { node { name } } pageInfo { endCursor } } } }`;

const names = ({ data }) =>
  (data.plants ?? data.bed.newest ?? data.bed.plants.edges.map(({ node }) => node)).map(({ name }) => name).join('');
const summary = (screen) => [names(screen), screen.data.bed.size, screen.data.bed.plants.totalCount, screen.last.stale];

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  /** Bed 1 has plants a to e, from the tallest down, and a page has three. `look` gives the requests that a query sets off. */
  async function start(setup = {}) {
    const made = await garden(target, db, { documents, ...setup });
    const { client, net, other } = made;
    for (const [index, name] of [...'abcde'].entries()) await other.sow({ name, height: 50 - 10 * index });
    const watch = async (...args) => {
      const screen = client.watch(...args);
      await settle(100);
      return screen;
    };
    async function look(name, variables = {}) {
      const sent = net.requests.length;
      await client.query(name, variables, 'network-only');
      await settle(300);
      return net.names().slice(sent + 1);
    }
    return { ...made, watch, look };
  }

  test('a row that is paged in, or that sorts beyond the loaded pages, is no news', async () => {
    const { watch, look } = await start();
    const bed = await watch('Bed', { id: 1 });
    await watch('Bed', { id: 1, filter: { kept: false } });
    expect(await look('Plant', { id: 5 })).toEqual([]);
    expect(await look('Bed', { id: 1, after: bed.data.bed.plants.pageInfo.endCursor })).toEqual([]);
    expect([await look('Plants'), summary(bed)]).toEqual([[], ['abcde', 5, 5, false]]);
  });

  test('a row that the loaded pages should have had has the counts fetched', async () => {
    const { watch, look, other } = await start();
    const [page, size] = [await watch('Page', { id: 1 }), await watch('Size', { id: 1 })];
    const { id } = await other.sow({ name: 'x', height: 45 });
    expect((await look('Plant', { id })).sort()).toEqual(['Page', 'Size']);
    expect([page.data.bed.plants.totalCount, size.data.bed.size]).toEqual([6, 6]);
  });

  test('more rows than a count has room for have it fetched', async () => {
    const { watch, look, other } = await start();
    const bed = await watch('Bed', { id: 1 });
    await other.sow({ name: 'x', height: 1 });
    expect([await look('Plants', { filter: { to: 20 } }), summary(bed)]).toEqual([['Bed'], ['abc', 6, 6, false]]);
  });

  test('a list of the whole type decides every count, without a request', async () => {
    const { watch, look, other } = await start();
    const [bed, size] = [await watch('Bed', { id: 1 }), await watch('Size', { id: 2 })];
    await other.tend(5, { bedId: 2 });
    expect([await look('Plants'), summary(bed), size.data.bed.size]).toEqual([[], ['abc', 4, 4, false], 1]);
  });

  test("a page's total is the count, and a count that has changed has the lists fetched", async () => {
    const { watch, look, other } = await start();
    const [page, size] = [await watch('Page', { id: 1 }), await watch('Size', { id: 1 })];
    await other.sow({ name: 'x', height: 1 });
    expect([await look('Page', { id: 1 }), size.data.bed.size]).toEqual([[], 6]);
    await other.sow({ name: 'y', height: 1 });
    expect([await look('Size', { id: 1 }), page.data.bed.plants.totalCount]).toEqual([['Page'], 7]);
  });

  test('a total follows a query that shares its list and does not select it', async () => {
    const { watch, look, other } = await start();
    const page = await watch('Page', { id: 1 });
    await other.sow({ name: 'x', height: 45 });
    expect((await look('Names', { id: 1 })).filter((name) => name === 'Page')).toHaveLength(1);
    expect([page.data.bed.plants.totalCount, page.last.stale]).toEqual([6, false]);
  });

  test.each([
    ['are fetched', GARDEN.schema, 4],
    ['stand if no mutation moves rows', GARDEN.schema.replace('id: Int! bedId: Int ', 'id: Int! '), 5],
  ])("after an event for an unseen row, other parents' counts %s", async (_what, schema, size) => {
    const { watch, client, other } = await start({ schema });
    const bed = await watch('Bed', { id: 1 });
    client.subscribe('Tended');
    await settle(50);
    await other.announce(await other.tend(5, { bedId: 2 }));
    await settle(300);
    expect(summary(bed)).toEqual(['abc', size, size, false]);
  });

  test.each([
    ['Plants', { filter: { to: 20 } }],
    ['Newest', { id: 1 }],
    ['Plant', { id: 5 }],
  ])('a deleted row that %s misses leaves every list and count', async (name, variables) => {
    const { watch, look, other } = await start();
    const bed = await watch('Bed', { id: 1 });
    const [low, newest] = [await watch('Plants', { filter: { to: 20 } }), await watch('Newest', { id: 1 })];
    await other.uproot(5);
    const sent = await look(name, variables);
    expect([summary(bed), names(low), names(newest)]).toEqual([['abc', 4, 4, false], 'd', 'dc']);
    expect(sent.sort()).toEqual(['Bed', 'Newest', 'Plants'].filter((own) => own !== name));
    expect(await look(name, variables)).toEqual([]);
  });

  test('a row that a refetch brings is fetched for a list that shows more of it', async () => {
    const { watch, look, other } = await start();
    const [all] = [await watch('Plants'), await watch('Bed', { id: 1 })];
    await other.sow({ name: 'x', height: 45 });
    expect([await look('Size', { id: 1 }), names(all)]).toEqual([['Bed', 'Plants'], 'abcdex']);
  });

  test('answers that agree set off no request, in whatever order they come', async () => {
    const { watch, net } = await start();
    const held = net.hold();
    const bed = await watch('Bed', { id: 1 });
    await watch('Plants');
    held.open();
    await settle(300);
    expect([net.names(), summary(bed)]).toEqual([
      ['Bed', 'Plants'],
      ['abc', 5, 5, false],
    ]);
  });

  test('a count whose refetches keep crossing a long queue is fetched once more at its end', async () => {
    const { start: another, net, reconnect } = await start();
    let [edits, underWay] = [0, 0];
    /** While edits are left, the answer to a query waits for the next one. */
    async function fetch(url, init) {
      const response = await net.fetch(url, init);
      const left = edits;
      underWay++;
      if (JSON.parse(init.body).operationName === 'Tend') {
        await settle(40);
        edits--;
      } else {
        while (left > 0 && edits === left) await settle(1);
        await settle(10);
      }
      underWay--;
      return response;
    }
    const client = another({ fetch, storage: undefined });
    await client.query('Plants');
    net.offline = true;
    for (; edits < 8; edits++) await client.mutate('Tend', { input: { id: 1, name: String(edits) } });
    const size = client.watch('Size', { id: 2 });
    await settle(50);
    reconnect(client);
    do await settle(100);
    while (edits + underWay > 0);
    expect([size.data.bed.size, size.last.stale]).toEqual([0, false]);
  });

  test.each([
    ['deleted', (id) => ['Uproot', { id }], 2],
    ['filtered out', (id) => ['Tend', { input: { id, keeperId: 1 } }], 5],
    ['sorted beyond it', (id) => ['Tend', { input: { id, height: 0 } }], 5],
  ])('a first page whose rows are all %s is filled again', async (how, edit, size) => {
    const { watch, client, net } = await start();
    const bed = await watch('Bed', { id: 1, filter: { kept: false } });
    for (const id of [1, 2, 3]) await client.mutate(...edit(id));
    await settle(300);
    expect(summary(bed)).toEqual(how === 'sorted beyond it' ? ['dea', size, 5, false] : ['de', size, 2, false]);
    expect(net.names().filter((name) => name === 'Bed')).toHaveLength(2);
  });
});
