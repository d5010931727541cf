// Schemas that answer a mutation with something other than the one entity.
import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS } from '../support/drivers.ts';
import { statuses } from '../support/tasks.ts';
import { settle } from '../support/world.ts';

const SHOP = {
  schema: `type Query { line(id: ID!): Line } type Cart { id: ID! lines: [Line!]! } type Line { id: ID! name: String! }
    type Problem { message: String! } type Payload { line: Line userErrors: [Problem!]! } union Outcome = Line | Problem
    type Mutation {
      addLine(cart: ID!, name: String!): Cart! @offline
      viaPayload(name: String!): Payload! @offline
      viaUnion(name: String!): Outcome! @offline
      renameLine(id: ID!, name: String!): Payload! @offline
      removeLine(id: ID!): Line @offline
      wrap(id: ID!): Boolean
    }
    type Subscription { packed(id: ID!): Boolean }`,
  documents: `query Line($id: ID!) { line(id: $id) { name } }
    mutation AddLine($cart: ID!, $name: String!) { addLine(cart: $cart, name: $name) { lines { name } } }
    mutation ViaPayload($name: String!) { viaPayload(name: $name) { line { name } userErrors { message } } }
    mutation ViaUnion($name: String!) { viaUnion(name: $name) { ... on Line { name } ... on Problem { message } } }
    mutation RenameLine($id: ID!, $name: String!) { renameLine(id: $id, name: $name) { line { name } userErrors { message } } }
    mutation RemoveLine($id: ID!) { removeLine(id: $id) { name } }
    mutation Wrap($id: ID!) { wrap(id: $id) }
    subscription Packed($id: ID!) { packed(id: $id) }`,
};

const line = (id, name = id) => ({ __typename: 'Line', id, name });
const payload = (entity) => ({ __typename: 'Payload', line: entity, userErrors: [] });

/** An offline client. `shop.lines` is what adding one answers with, and `shop.heard` has each id that was sent. */
async function start(target) {
  const shop = { lines: [], isOpen: true, heard: [] };
  const closed = { __typename: 'Problem', message: 'The shop is closed.' };
  const answer = () => (shop.isOpen ? payload(line('jam')) : { line: shop.unchanged ?? null, userErrors: [closed] });
  const hear =
    (result) =>
    (_parent, { id }) =>
      shop.heard.push(id) && result();
  const resolvers = {
    Mutation: {
      addLine: () => ({ id: 'cart', lines: shop.lines.map((id) => line(id)) }),
      viaPayload: answer,
      viaUnion: () => (shop.isOpen ? line('jam') : closed),
      renameLine: hear(answer),
      removeLine: hear(() => null),
      wrap: hear(() => true),
    },
    Subscription: {
      packed: hear(async function* () {
        yield true;
      }),
    },
  };
  const made = await drive(target, { ...SHOP, resolvers });
  made.net.offline = true;
  const comeBack = async () => {
    made.net.offline = false;
    made.client.reconnect();
    await settle(150);
  };
  return { ...made, shop, comeBack, id: made.generated.temporaryId() };
}

describe.each(OFFLINE_TARGETS)('%s', (target) => {
  test.each([
    [['jam', 'tea'], ['jam']],
    [['tea', 'jam'], ['jam']],
    [['tea', 'milk', 'jam'], []],
    [['milk', 'jam'], []],
    [['tea'], []],
    [['tea', 'milk'], []],
  ])(
    'a new item of a list that comes back as %j is removed as %j, or else the removal is held',
    async (lines, heard) => {
      const { client, shop, comeBack, id } = await start(target);
      const addLine = { __typename: 'Cart', id: 'cart', lines: [line('tea'), line(id, 'jam')] };
      await client.mutate('AddLine', { cart: 'cart', name: 'jam' }, { addLine });
      await client.mutate('RemoveLine', { id }, { removeLine: line(id) });
      shop.lines = lines;
      await comeBack();
      expect([shop.heard, statuses(client)]).toEqual([heard, heard.length > 0 ? [] : ['rejected']]);
    },
  );

  test.each([
    ['ViaPayload', (entity) => ({ viaPayload: payload(entity) })],
    ['ViaUnion', (entity) => ({ viaUnion: entity })],
  ])('a creation that is refused in the data of %s is kept, and can be sent again', async (name, optimistic) => {
    const { client, shop, comeBack, id } = await start(target);
    await client.mutate(name, { name: 'jam' }, optimistic(line(id)));
    await client.mutate('RemoveLine', { id });
    shop.isOpen = false;
    await comeBack();
    expect(client.outbox.list()).toMatchObject([
      { status: 'rejected', error: { message: 'The shop is closed.' } },
      { status: 'blocked' },
    ]);
    expect((await client.mutate('Wrap', { id })).error).toBeDefined();
    shop.isOpen = true;
    await client.outbox.retry(client.outbox.list()[0].id);
    await settle(100);
    expect([shop.heard, statuses(client)]).toEqual([['jam'], []]);
  });

  test('so is an edit, and a caller who is still there gets the payload', async () => {
    const { client, shop, comeBack } = await start(target);
    shop.isOpen = false;
    await comeBack();
    const { data } = await client.mutate(
      'RenameLine',
      { id: 'tea', name: 'chai' },
      { renameLine: payload(line('tea', 'chai')) },
    );
    expect([data.renameLine.userErrors[0].message, statuses(client)]).toEqual(['The shop is closed.', ['rejected']]);
  });

  test('a subscription and a mutation without @offline wait for the real id', async () => {
    const { client, shop, net, id } = await start(target);
    await client.mutate('ViaUnion', { name: 'jam' }, { viaUnion: line(id) });
    net.offline = false;
    const events = client.subscribe('Packed', { id });
    await settle();
    expect(net.requests).toEqual([]);
    expect((await client.mutate('Wrap', { id })).data).toEqual({ wrap: true });
    await settle(100);
    expect([shop.heard, events.data]).toEqual([['jam', 'jam'], { packed: true }]);
  });

  test('a real id that a rejected entry took for new keeps nothing from the server, also after a restart', async () => {
    const { client, shop, comeBack, start: restart } = await start(target);
    await client.mutate('ViaPayload', { name: 'chai' }, { viaPayload: payload(line('7')) });
    shop.isOpen = false;
    await comeBack();
    expect((await client.mutate('Wrap', { id: '7' })).error).toBeUndefined();
    await client.close();
    const second = restart();
    expect((await second.query('Line', { id: '7' })).data.line.id).toBe('7');
    expect([shop.heard, statuses(second)]).toEqual([['7'], ['rejected']]);
  });

  test('an edit that is answered with its unchanged entity beside userErrors is kept', async () => {
    const { client, shop, comeBack } = await start(target);
    await client.mutate('RenameLine', { id: 'tea', name: 'chai' }, { renameLine: payload(line('tea', 'chai')) });
    Object.assign(shop, { isOpen: false, unchanged: line('tea') });
    await comeBack();
    expect(statuses(client)).toEqual(['rejected']);
  });

  test('a creation that is made again under its temporary id frees the edits of it', async () => {
    const { client, shop, comeBack, id } = await start(target);
    const create = () => client.mutate('ViaUnion', { name: 'jam' }, { viaUnion: line(id) });
    shop.isOpen = false;
    await comeBack();
    await create();
    await client.mutate('RemoveLine', { id });
    shop.isOpen = true;
    await create();
    await client.mutate('RemoveLine', { id });
    expect([shop.heard, statuses(client)]).toEqual([['jam', 'jam'], ['rejected']]);
  });
});
