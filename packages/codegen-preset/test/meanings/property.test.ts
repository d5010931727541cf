// After random edits, filters and pages, each list on screen is what Postgres gives for it. MEANING_SEEDS sets how many,
// and MEANING_POSTGRES is the URL of a server to use in place of PGlite.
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
  db = await gardenDatabase(process.env.MEANING_POSTGRES);
});
afterAll(() => db.close());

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
    const look = async (name, variables) => {
      story.push(`look at ${name} ${JSON.stringify(variables)}`);
      await client.query(name, variables, 'network-only');
      await rest();
    };
    /** Someone else makes, changes or deletes a row, and sends no event. */
    async function meddle(kind = random.pick(['sow', 'tend', 'uproot'])) {
      const [id, values] = [
        1 + random.below(14),
        kind === 'sow' ? some(VALUES, 1) : { stage: 'SPROUT', ...some(VALUES, 0.4) },
      ];
      const plant = await (kind === 'sow' ? other.sow(values) : other[kind](id, values));
      story.push(`unannounced ${kind} ${JSON.stringify(kind === 'uproot' ? id : plant)}`);
      return kind === 'sow' ? plant : { id };
    }
    /** Only the server can judge such a list, so a row is news to it only if another list proves that. */
    const hasOpaque = () => screens.some(({ variables }) => variables.filter?.even);
    const online = (action) => async () => {
      if (net.offline) return;
      await action();
      await check();
    };
    const actions = [
      online(async () => {
        if (hasOpaque()) await look('Plants', {});
        await meddle();
        await look('Plants', {});
      }),
      online(async () => {
        if (!random.chance(0.4)) return;
        await look('Plants', {});
        await look('Plant', { id: (await meddle()).id });
      }),
      online(async () => {
        if (hasOpaque()) return;
        const bedsShown = screens.flatMap(({ name, variables }) => (name === 'Bed' ? variables.id : []));
        const { id, bedId } = await meddle('sow');
        if (bedsShown.includes(bedId)) await look('Bed', { id: bedId, filter: some({ kept: [true, false] }, 0.5) });
        await look('Plant', { id });
      }),
      // While nothing has changed, no row that a query brings sets off another request.
      online(async () => {
        const sent = net.requests.length;
        await look('Plants', { filter: some(CONDITIONS, 0.3) });
        expect(net.names().slice(sent), story.join('\n')).toEqual(['Plants']);
      }),
      async () => {
        const { data } = random.pick(screens).screen;
        for (const { id } of data && random.chance(0.3) ? rowsOf(data).slice(0, 3) : []) await mutate('Uproot', { id });
      },
      mount,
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
        const isEmpty = own.rows.length === 0;
        for (let next = info; next?.hasNextPage; ) {
          const page = (await ask(next.endCursor)).bed.plants;
          own.rows.push(...outline({ bed: { plants: page } }).rows);
          next = page.pageInfo;
        }
        expect(
          { ...own, isEmpty, stale: screen.last.stale },
          `${name} ${JSON.stringify(variables)} after\n${story.join('\n')}`,
        ).toEqual({ ...outline(data), isEmpty: rowsOf(data).length === 0, stale: false });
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
