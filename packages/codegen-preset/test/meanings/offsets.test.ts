// Pages by offset, whose rows shift when others go.
import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

const ids = ({ data }) => data.rows.map(({ id }) => id).join('');

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  async function start(lists = '@lists') {
    const all = new Set('abcdefg');
    const made = await drive(target, {
      schema: `type Row { id: ID! } type Query { rows(offset: Int!, limit: Int!): [Row!]! ${lists} }
        type Mutation { drop(id: ID!): ID! @deletes(type: "Row") add(id: ID!): Row! @creates }`,
      documents: `query Rows($offset: Int! = 0) { rows(offset: $offset, limit: 2) @connection { id } }
        mutation Drop($id: ID!) { drop(id: $id) } mutation Add($id: ID!) { add(id: $id) { id } }`,
      resolvers: {
        Query: { rows: (_parent, { offset, limit }) => [...all].slice(offset, offset + limit).map((id) => ({ id })) },
        Mutation: { drop: (_parent, { id }) => all.delete(id) && id, add: (_parent, { id }) => all.add(id) && { id } },
      },
    });
    const watch = async () => {
      const screen = made.client.watch('Rows');
      await settle(50);
      return screen;
    };
    return { ...made, watch };
  }

  test('the page after a deletion starts where the list now ends', async () => {
    const { client, watch, net } = await start();
    const screen = await watch();
    await client.mutate('Drop', { id: 'a' });
    await client.query('Rows', { offset: screen.data.rows.length });
    expect([ids(screen), screen.last.stale, net.names()]).toEqual(['bcd', false, ['Rows', 'Drop', 'Rows']]);
  });

  // The gate holds back the first one's answer. The server has done the deletion, or read the page, by then.
  test.each([
    ['is read after a deletion that has no answer yet', ['drop', 'page']],
    ['was read before a deletion, and comes after its answer', ['page', 'drop']],
  ])('a page that %s passes over no row', async (_when, [first, second]) => {
    const { client, watch, net } = await start();
    const screen = await watch();
    const calls = { drop: () => client.mutate('Drop', { id: 'a' }), page: () => client.query('Rows', { offset: 2 }) };
    const held = net.hold();
    calls[first]();
    await settle(50);
    await calls[second]();
    held.open();
    await settle(200);
    expect([ids(screen), screen.last.stale]).toEqual(['bc', false]);
    await client.query('Rows', { offset: 2 });
    expect(ids(screen)).toBe('bcde');
  });

  test('a page that was asked for before a deletion and read after it passes over no row', async () => {
    const { start: another, net } = await start();
    const waits = [];
    const client = another({
      fetch: async (...args) => {
        await waits.shift();
        return net.fetch(...args);
      },
    });
    const screen = client.watch('Rows');
    await settle(50);
    await client.query('Rows', { offset: 2 });
    let open;
    waits.push(
      new Promise((resolve) => {
        open = resolve;
      }),
    );
    client.query('Rows', { offset: 4 });
    await settle(50);
    await client.mutate('Drop', { id: 'a' });
    open();
    await settle(200);
    expect([ids(screen), screen.last.stale]).toEqual(['bc', false]);
  });

  test.each(['@lists', ''])('a later page with no list to join is given as it came (%s)', async (lists) => {
    const { client } = await start(lists);
    expect(ids(await client.query('Rows', { offset: 4 }))).toBe('ef');
    expect(ids(await client.query('Rows'))).toBe('ab');
  });

  test('a last page that joins nowhere does not make the list whole', async () => {
    const { client, watch } = await start();
    const screen = await watch();
    await client.query('Rows', { offset: 6 });
    await client.mutate('Add', { id: 'z' });
    expect(ids(screen)).toBe('ab');
  });
});
