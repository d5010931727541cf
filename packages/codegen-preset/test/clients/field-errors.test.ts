// A field's error is data: the screen stays live, pages go on, and it all opens offline.
import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

const DOCUMENTS = `query Payroll { staff { id name salary } } query Directory { staff { id name } }
  query Boss { boss { id name salary } } query BossName { boss { name } }
  query Paged($after: String) { team(after: $after) @connection { nodes { id name salary } pageInfo { endCursor hasNextPage } } }
  mutation Rename($id: ID!, $name: String!) { rename(id: $id, name: $name) { name } }
  mutation Raise($id: ID!) { raise(id: $id) { salary } } mutation Hire { hire { id name salary } }`;

function fail(error) {
  throw error;
}

/** People of whom Bob's salary fails with `code`. */
async function office(target, { code = 'FORBIDDEN', salary = 'Int', policy = '' } = {}) {
  const people = ['Ann', 'Bob', 'Cy', 'Di'].map((name, index) => ({ id: `p${index}`, name }));
  const state = { people, failing: ['p1'] };
  const find = (id) => people.find((person) => person.id === id);
  const resolvers = ({ ApiError }) => ({
    Query: {
      staff: () => people.slice(0, 3),
      boss: () => people[1],
      team(_parent, { after }) {
        const start = Number(after ?? 0);
        return { nodes: people.slice(start, start + 1), pageInfo: { endCursor: start + 1, hasNextPage: start < 3 } };
      },
    },
    Person: { salary: ({ id }) => (state.failing.includes(id) ? fail(new ApiError(code, 'No.')) : 5) },
    Mutation: {
      rename: (_parent, { id, name }) => Object.assign(find(id), { name }),
      raise: (_parent, { id }) => find(id),
      hire: () => people[3],
    },
  });
  const hire = (cache, person) => cache.update('Payroll', {}, ({ staff }) => ({ staff: [person, ...staff] }));
  const made = await drive(target, {
    schema: `type Person { id: ID! name: String! salary: ${salary} }
      type Query { staff: [Person]! ${policy} boss: Person team(after: String): Team! }
      type Team { nodes: [Person]! pageInfo: PageInfo! } type PageInfo { endCursor: String hasNextPage: Boolean! }
      type Mutation { rename(id: ID!, name: String!): Person! @offline raise(id: ID!): Person! hire: Person! }`,
    documents: DOCUMENTS,
    resolvers,
    client: { updaters: { hire } },
  });
  async function restartOffline() {
    await made.client.close();
    made.net.offline = true;
    return made.start();
  }
  return { ...made, state, restartOffline };
}

const rows = (list) => list?.map((row) => row && `${row.name} ${row.salary}`);
const places = ({ error }) => (error?.errors ?? error?.graphQLErrors)?.map(({ path }) => path.join('.'));

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test.each([
    ['FORBIDDEN', ''],
    ['INTERNAL', ''],
    ['UNAVAILABLE', '@cache(ttl: 60)'],
  ])('a screen with a field that is always %s follows edits, and opens offline', async (code, policy) => {
    const { client, net, restartOffline } = await office(target, { code, policy });
    const screen = client.watch('Payroll');
    await settle();
    for (const name of ['B1', 'B2', 'B3']) {
      await client.mutate('Rename', { id: 'p1', name });
      expect([rows(screen.data.staff), places(screen.last)]).toEqual([
        ['Ann 5', `${name} null`, 'Cy 5'],
        ['staff.1.salary'],
      ]);
    }
    expect([net.requests.length, client.outbox.state.online]).toEqual([4, true]);

    const result = await (await restartOffline()).query('Payroll');
    expect([rows(result.data.staff), places(result)]).toEqual([['Ann 5', 'B3 null', 'Cy 5'], ['staff.1.salary']]);
  });

  test('a failed field is asked for again, and its error goes when anything brings its value', async () => {
    const { client, net, state } = await office(target);
    const screen = client.watch('Payroll');
    await settle();
    await client.query('Payroll');
    expect(net.requests).toHaveLength(2);
    state.failing = [];
    await client.mutate('Raise', { id: 'p1' });
    expect([rows(screen.data.staff)[1], screen.last.error]).toEqual(['Bob 5', undefined]);
  });

  test.each([[['Payroll', 'Directory', 'Boss', 'BossName']], [['Directory', 'Payroll', 'BossName', 'Boss']]])(
    'a non-null field makes its object null only for those who select it: %j',
    async (order) => {
      const { client, net, restartOffline } = await office(target, { salary: 'Int!' });
      const screens = {};
      for (const name of order) {
        screens[name] = client.watch(name);
        await settle(50);
      }
      await client.mutate('Rename', { id: 'p0', name: 'Al' });
      await client.mutate('Rename', { id: 'p1', name: 'Bo' });
      const check = ({ Payroll, Directory, Boss, BossName }) => {
        expect([rows(Payroll.data.staff), places(Payroll)]).toEqual([['Al 5', null, 'Cy 5'], ['staff.1.salary']]);
        expect([Directory.data.staff.map(({ name }) => name), Directory.error]).toEqual([
          ['Al', 'Bo', 'Cy'],
          undefined,
        ]);
        expect([Boss.data.boss, places(Boss)]).toEqual([null, ['boss.salary']]);
        expect([BossName.data.boss.name, BossName.error]).toEqual(['Bo', undefined]);
      };
      check(Object.fromEntries(order.map((name) => [name, screens[name].last])));
      expect(net.requests.length).toBeLessThanOrEqual(8);
      expect(screens.Directory.results.flatMap(({ data }) => data?.staff ?? [])).not.toContain(null);

      const offline = await restartOffline();
      check(Object.fromEntries(await Promise.all(order.map(async (name) => [name, await offline.query(name)]))));
    },
  );

  test.each([
    ['Int', 'INTERNAL', 'Bob null', 0],
    ['Int!', 'FORBIDDEN', null, 0],
    ['Int!', 'INTERNAL', null, 1],
  ])('pages go on past a salary of %s that is %s', async (salary, code, row, retries) => {
    const { client, restartOffline } = await office(target, { salary, code });
    const screen = client.watch('Paged');
    await settle();
    for (let page = 0; page < 3 + retries; page++)
      await client.query('Paged', { after: screen.data.team.pageInfo.endCursor });
    const all = [['Ann 5', row, 'Cy 5', 'Di 5'], ['team.nodes.1.salary']];
    expect([rows(screen.data.team.nodes), places(screen.last)]).toEqual(all);
    await client.query('Paged');
    const result = await (await restartOffline()).query('Paged');
    expect([rows(result.data.team.nodes), places(result)]).toEqual(all);
  });

  test.each([
    ['Int', 'Bob null'],
    ['Int!', null],
  ])('an updater that writes a list back keeps the error of a salary of %s', async (salary, row) => {
    const { client } = await office(target, { salary });
    const screen = client.watch('Payroll');
    await settle();
    await client.mutate('Hire');
    expect([rows(screen.data.staff), places(screen.last)]).toEqual([
      ['Di 5', 'Ann 5', row, 'Cy 5'],
      ['staff.2.salary'],
    ]);
  });

  test('an error that may pass leaves the value to other screens, and a refusal takes it from all', async () => {
    for (const [code, seen] of [
      ['INTERNAL', 'Bob 5'],
      ['FORBIDDEN', 'Bob null'],
    ]) {
      const { client, state } = await office(target, { code });
      state.failing = [];
      const screen = client.watch('Payroll');
      await settle();
      state.failing = ['p1'];
      expect((await client.query('Boss')).data.boss.salary).toBe(null);
      expect(rows(screen.data.staff)[1]).toBe(seen);
    }
  });

  test('a screen whose refresh meets a passing error keeps the value, its pages and its pending edits', async () => {
    const { client, state, net } = await office(target, { code: 'INTERNAL' });
    state.failing = [];
    await client.query('Payroll');
    net.hold();
    state.failing = ['p1'];
    client.mutate('Rename', { id: 'p0', name: 'Al' }, { rename: { __typename: 'Person', id: 'p0', name: 'Pending' } });
    await settle();
    const screen = client.watch('Payroll', {}, 'cache-and-network');
    await settle();
    expect([rows(screen.data.staff), places(screen.last)]).toEqual([
      ['Pending 5', 'Bob 5', 'Cy 5'],
      ['staff.1.salary'],
    ]);
  });

  test('an edit whose answer is cut short by a failed field is fetched', async () => {
    const row = { id: '1', name: 'old' };
    const { client } = await drive(target, {
      schema:
        'type Row { id: ID! name: String! secret: Int! } type Query { row: Row! } type Mutation { rename: Row @offline }',
      documents: 'query Row { row { name } } mutation Rename { rename { name secret } }',
      resolvers: {
        Query: { row: () => row },
        Row: { secret: () => fail(new Error()) },
        Mutation: { rename: () => Object.assign(row, { name: 'new' }) },
      },
    });
    const screen = client.watch('Row');
    await settle();
    await client.mutate('Rename');
    await settle();
    expect([screen.data.row.name, client.outbox.list()]).toEqual(['new', []]);
  });
});
