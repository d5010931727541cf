// What a client asks for by itself.
import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { add, offlineWorld, rows } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

const SCREENS = {
  schema: 'type Query { a: Int b: Int! c: Int }',
  documents: 'query A { a } query B { b } query C { c }',
};

const DESK = {
  schema: `type Query { manual: String! rates: Int! @cache(ttl: 86400) note: Note! } type Note { id: ID! text: String! }
    type Mutation { edit(id: ID!, text: String!): Note! @offline }`,
  documents: `query Manual { manual } query Rates { rates } query Note { note { text } }
    mutation Edit($text: String!) { edit(id: "n", text: $text) { text } }`,
  server: { idempotency: { user: () => 'one' } },
};

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test("one field's UNAVAILABLE is not offline, and sets off nothing", async () => {
    const resolvers = ({ ApiError }) => {
      const fail = (code) => () => Promise.reject(new ApiError(code, 'No.'));
      return { Query: { a: fail('UNAVAILABLE'), b: fail('FORBIDDEN'), c: fail('INTERNAL') } };
    };
    const { client, net, clock } = await drive(target, { ...SCREENS, resolvers });
    for (const name of 'ABC') await settle(50, client.watch(name));
    await clock.advance(60);
    expect([net.names(), client.outbox.state.online]).toEqual([['A', 'B', 'C'], true]);
  });

  test('where a proxy fails one query and the server another, the retries back off', async () => {
    const { start, net, clock } = await drive(target, SCREENS);
    let count = 0;
    async function fetch(url, init) {
      count++;
      const { operationName } = JSON.parse(init.body);
      if (operationName === 'A') return new Response('<h1>Down</h1>', { status: 503 });
      await settle(3);
      return operationName === 'B' ? Response.json({ errors: [{ message: 'No.' }] }) : net.fetch(url, init);
    }
    const client = start({ fetch });
    for (const name of 'ABC') await settle(100, client.watch(name));
    await settle(300);
    expect(count).toBeLessThanOrEqual(9);
    for (let second = 0; second < 120; second += 2) await clock.advance(2);
    expect(count).toBeLessThanOrEqual(25);
  });

  test('an edit that has waited for the network leaves other queries fresh', async () => {
    const { client, net } = await drive(target, DESK);
    for (const name of ['Manual', 'Rates']) await client.query(name);
    net.offline = true;
    await client.mutate('Edit', { text: 'x' });
    net.offline = false;
    client.reconnect();
    await settle(100);
    net.offline = true;
    for (const name of ['Manual', 'Rates'])
      expect(await client.query(name)).toMatchObject({ data: expect.anything(), error: undefined, stale: false });
  });

  test('after an answer that may be older than the cache, queries ask again, and still answer offline', async () => {
    const note = { id: 'n', text: 'first' };
    const resolvers = {
      Query: { note: () => note },
      Mutation: { edit: (_parent, args) => ({ ...Object.assign(note, args) }) },
    };
    const { client, net, start } = await drive(target, { ...DESK, resolvers });
    for (const name of ['Manual', 'Rates', 'Note']) await client.query(name);
    net.lose = 1;
    await client.mutate('Edit', { text: 'mine' });
    await client.close();
    note.text = 'theirs';
    const second = start();
    await settle(100);
    net.offline = true;
    for (const name of ['Manual', 'Rates'])
      expect(await second.query(name)).toMatchObject({ data: expect.anything(), error: undefined });
    net.offline = false;
    expect((await second.query('Note')).data.note.text).toBe('theirs');
  });

  test("once a user is forgotten, no screen, query or caller has that user's data", async () => {
    const { client, net, list } = await offlineWorld(target);
    net.offline = false;
    await add(client, 'tmp1', 'private');
    net.hold();
    const waiting = add(client, 'tmp2', 'discarded');
    await settle();
    expect(rows(list)).toHaveLength(2);
    await client.close({ forget: true });
    expect(await waiting).toMatchObject({ queued: false, error: expect.anything() });
    expect([list.data, client.outbox.list()]).toEqual([undefined, []]);
    for (const policy of ['cache-first', 'cache-only'])
      expect((await client.query('Tasks', {}, policy)).data).toBeUndefined();
  });

  test('a long queue lands in order with its real ids, and the cache ends as the server does', async () => {
    const { client, generated, state, list, comeBack, start, net } = await offlineWorld(target);
    const titles = [];
    for (let index = 0; index < 40; index++) {
      const id = generated.temporaryId();
      titles.push(`new ${index}`, `renamed ${index}`);
      await add(client, id, `new ${index}`);
      await client.mutate('Rename', { id, title: `renamed ${index}` });
    }
    const shown = list.results.length;
    await comeBack();
    while (client.outbox.list().length > 0) await settle();
    await settle();
    expect([state.log, rows(list), list.last.stale]).toEqual([titles, rows({ data: state }), false]);
    expect(new Set(list.results.slice(shown).map(({ data }) => data.tasks.length))).toEqual(new Set([40]));
    await client.close();
    net.offline = true;
    expect(rows(await start().query('Tasks'))).toEqual(rows({ data: state }));
  });

  test('a screen that has expired while offline is fetched when the network is back', async () => {
    let rates = 1;
    const { client, net, clock } = await drive(target, { ...DESK, resolvers: { Query: { rates: () => rates } } });
    const screen = client.watch('Rates');
    await settle();
    net.offline = true;
    await client.mutate('Edit', { text: 'x' });
    await clock.advance(90_000);
    rates = 2;
    net.offline = false;
    client.reconnect();
    await settle(100);
    expect(screen.last).toMatchObject({ data: { rates: 2 }, stale: false });
  });
});
