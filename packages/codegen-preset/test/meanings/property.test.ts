// After random edits, filters and pages, each list on screen is what Postgres gives for it. MEANING_SEEDS sets how many.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { OFFLINE_TARGETS } from '../support/drivers.ts';
import { garden, gardenDatabase } from '../support/garden.ts';
import { seeded } from '../support/random.ts';
import { settle } from '../support/world.ts';

const SEEDS = Number(process.env.MEANING_SEEDS ?? 12);
const FIRST = Number(process.env.MEANING_SEED ?? 0);
const VALUES = {
  name: ['a', 'a', 'B', 'É', 'é', '10', '9', '100%', 'a_b', 'ΟΔΟΣ', '～', '😀', 'no!'],
  note: [null, null, '', 'ÄRGER', 'ärger b', '𐐀', 'ｚ'],
  height: [null, null, 1, 1, 2, 10, -3],
  stage: ['SEED', 'SPROUT', 'BLOOM'],
  bedId: [1, 1, 2],
  keeperId: [null, 1, 2],
};
const CONDITIONS = {
  stages: [['SEED'], ['SPROUT', 'BLOOM'], [], null],
  keeperId: [1, 2],
  kept: [true, false],
  search: ['A', 'ärger', 'É', '%', '_', 'b ä', ' ', '𐐨'],
  from: [1, 2],
  to: [1, 10],
  even: [true],
};

let db;
beforeAll(async () => {
  db = await gardenDatabase();
});
afterAll(() => db.$client.close());

const rowsOf = (data) => data.plants ?? data.bed.newest ?? data.bed.plants.edges.map(({ node }) => node);
const outline = (data) => ({
  rows: rowsOf(data).map(({ id, name }) => `${id} ${name}`),
  size: data.bed?.size,
  total: data.bed?.plants?.totalCount,
});

test.each(OFFLINE_TARGETS)('%s', { timeout: 60_000 + SEEDS * 10_000 }, async (target) => {
  const { start, net, other, app, generated, problems, reconnect, client: unused } = await garden(target, db);
  await unused.close();
  let underWay = 0;
  function fetch(...args) {
    underWay++;
    return net.fetch(...args).finally(() => underWay--);
  }
  const rest = async () => {
    do await settle(12);
    while (underWay > 0);
  };

  for (let seed = FIRST; seed < FIRST + SEEDS; seed++) {
    const random = seeded(seed);
    const some = (table, odds) =>
      Object.fromEntries(
        Object.entries(table).flatMap(([key, values]) => (random.chance(odds) ? [[key, random.pick(values)]] : [])),
      );
    await db.reset();
    for (let count = random.below(14); count > 0; count--) await other.sow(some(VALUES, 1));
    const story = [`seed ${seed}`];
    const client = start({ fetch, storage: generated.memoryStorage() });
    const screens = [];
    client.subscribe('Tended');
    await rest();

    async function mount() {
      const name = random.pick(['Bed', 'Bed', 'Bed', 'Plants', 'Newest']);
      const variables = {
        ...(name !== 'Plants' && { id: random.pick([1, 2]) }),
        ...(name !== 'Newest' && { filter: some(CONDITIONS, 0.15) }),
      };
      story.push(`mount ${name} ${JSON.stringify(variables)}`);
      screens.push({ name, variables, screen: client.watch(name, variables) });
    }
    const shown = () => screens.flatMap(({ screen }) => (screen.data ? rowsOf(screen.data) : []));
    const mutate = (name, variables) =>
      story.push(`${name} ${JSON.stringify(variables)}`) && client.mutate(name, variables);
    const actions = [
      mount,
      mount,
      () => mutate('Sow', { input: (({ stage: _stage, ...input }) => input)(some(VALUES, 1)) }),
      ...Array(3).fill(
        () => shown().length > 0 && mutate('Tend', { input: { id: random.pick(shown()).id, ...some(VALUES, 0.3) } }),
      ),
      () => shown().length > 0 && mutate('Uproot', { id: random.pick(shown()).id }),
      async () => {
        const { name, variables, screen } = random.pick(screens);
        const info = screen.data?.bed?.plants?.pageInfo;
        if (info?.hasNextPage)
          await (story.push(`page ${JSON.stringify(variables)}`) &&
            client.query(name, { ...variables, after: info.endCursor }));
      },
      async () => {
        if (net.offline) return;
        const patch = { stage: 'BLOOM', ...some(VALUES, 0.4) };
        const id = 1 + random.below(14);
        // Nothing tells a client where a row has come from that it has never seen.
        if (!shown().some((row) => row.id === id)) delete patch.bedId;
        const plant = random.chance(0.3) ? await other.sow(some(VALUES, 1)) : await other.tend(id, patch);
        if (plant) await (story.push(`event ${JSON.stringify(plant)}`) && other.announce(plant));
      },
      async () => {
        story.push(net.offline ? 'online' : 'offline');
        if (net.offline) reconnect(client);
        else net.offline = true;
      },
    ];

    async function check() {
      for (const { name, variables, screen } of screens) {
        const ask = async (after) =>
          (
            await app.inject({
              method: 'POST',
              url: '/graphql',
              payload: { query: textOf(generated[`${name}Document`]), variables: { ...variables, after } },
            })
          ).json().data;
        const data = await ask();
        const info = screen.data?.bed?.plants?.pageInfo;
        for (let page = data.bed?.plants; page?.pageInfo.hasNextPage; ) {
          page = (await ask(page.pageInfo.endCursor)).bed.plants;
          data.bed.plants.edges.push(...page.edges);
        }
        // What is loaded and what its cursor leads to must together be all of it.
        const own = outline(screen.data);
        for (let next = info; next?.hasNextPage; ) {
          const page = (await ask(next.endCursor)).bed.plants;
          own.rows.push(...outline({ bed: { plants: page } }).rows);
          next = page.pageInfo;
        }
        expect(
          { ...own, stale: screen.last.stale },
          `${name} ${JSON.stringify(variables)} after\n${story.join('\n')}`,
        ).toEqual({ ...outline(data), stale: false });
      }
    }

    await mount();
    await rest();
    for (let step = 1; step <= 30; step++) {
      await random.pick(actions)();
      await rest();
      if (!net.offline && step % 5 === 0) await check();
    }
    reconnect(client);
    await rest();
    await check();
    await client.close();
  }
  expect(problems).toEqual([]);
});

const textOf = (document) => (document.info ?? document).text;
