import { describe, expect, test } from 'vitest';
import { drive, OFFLINE_TARGETS, TARGETS } from '../support/drivers.ts';
import { settle } from '../support/world.ts';

const SCHEMA = `type Query {
    rate(of: String = "EUR"): Int @cache(ttl: 60, tags: ["rate:{of}"], staleIfOffline: true)
    clock: Int @cache(ttl: 10, tags: ["time"])
    shop(id: ID!): Shop @cache(ttl: 60, tags: ["shop:{id}"])
    plain: Int
  }
  type Shop { id: ID! name: String! stock: Int! }
  input Target { id: ID! }
  type Mutation {
    move(of: String!): Boolean @invalidates(tags: ["rate:{of}"])
    restock(target: Target!): Boolean @invalidates(tags: ["shop:{target.id}"])
    refuse: Boolean @invalidates(all: true)
    reset: Boolean @invalidates(all: true)
  }
  type Subscription { tick: Int @invalidates(tags: ["time"]) }`;
const DOCUMENTS = `query Rate($of: String) { rate(of: $of) }
  query Clock { clock }
  query Plain { plain }
  query Both { ...Rates clock } fragment Rates on Query { rate }
  query Name($id: ID!) { shop(id: $id) { name } }
  query Stock($id: ID!) { shop(id: $id) { stock } }
  mutation Move($of: String!) { move(of: $of) }
  mutation Restock($target: Target!) { restock(target: $target) }
  mutation Refuse { refuse }
  mutation Reset { reset }
  subscription Tick { tick }`;

/** Each answer is the number of times that its field has been resolved. */
async function start(target, setup = {}) {
  const calls = { rate: 0, clock: 0, plain: 0, shop: 0 };
  const resolvers = ({ ApiError }) => ({
    Query: {
      rate: () => ++calls.rate,
      clock: () => ++calls.clock,
      plain: () => ++calls.plain,
      shop: (_parent, { id }) => ({ id, name: 'Corner', stock: ++calls.shop }),
    },
    Mutation: { refuse: () => Promise.reject(new ApiError('FORBIDDEN', 'No.')) },
    Subscription: { tick: { subscribe: (_parent, _args, { pubsub }) => pubsub.subscribe('tick') } },
  });
  return { calls, ...(await drive(target, { schema: SCHEMA, documents: DOCUMENTS, resolvers, ...setup })) };
}

describe.each(TARGETS)('%s', (target) => {
  test('a field is fresh for its ttl from the last answer, for each set of arguments', async () => {
    const { client, clock } = await start(target);
    const rate = async (of) => (await client.query('Rate', { of })).data.rate;
    expect([await rate('EUR'), await rate('USD')]).toEqual([1, 2]);
    await clock.advance(59);
    expect([await rate('EUR'), await rate('USD')]).toEqual([1, 2]);
    await clock.advance(2);
    expect([await rate('EUR'), await rate('EUR')]).toEqual([3, 3]);
  });

  test.each(['off', 'automatic'])(
    'only the stale root fields are fetched (persisted: %s)',
    async (persistedDocuments) => {
      const { client, clock, calls } = await start(target, { config: { persistedDocuments } });
      await client.query('Rate');
      expect((await client.query('Both')).data).toEqual({ rate: 1, clock: 1 });
      await clock.advance(11);
      expect((await client.query('Both')).data).toEqual({ rate: 1, clock: 2 });
      expect(calls).toMatchObject({ rate: 1, clock: 2 });
    },
  );

  test('offline, staleIfOffline gives the old value marked stale, and any other field an error', async () => {
    const { client, clock, net } = await start(target);
    await client.query('Both');
    await clock.advance(61);
    net.offline = true;
    expect(await client.query('Rate')).toMatchObject({ data: { rate: 1 }, stale: true, error: undefined });
    expect(await client.query('Clock')).toMatchObject({ data: undefined, error: expect.any(Error) });
    net.offline = false;
    expect(await client.query('Rate')).toMatchObject({ data: { rate: 2 }, stale: false });
  });

  test('a mutation expires its tags, with their arguments and defaults filled in, and only on success', async () => {
    const { client, calls } = await start(target);
    const askAll = async () => {
      for (const [name, variables] of [
        ['Rate'],
        ['Rate', { of: 'USD' }],
        ['Stock', { id: '1' }],
        ['Stock', { id: '2' }],
        ['Clock'],
      ]) {
        await client.query(name, variables);
      }
      return { ...calls };
    };
    expect(await askAll()).toMatchObject({ rate: 2, shop: 2, clock: 1 });
    await client.mutate('Move', { of: 'EUR' });
    await client.mutate('Restock', { target: { id: '2' } });
    await client.mutate('Refuse');
    expect(await askAll()).toMatchObject({ rate: 3, shop: 3, clock: 1 });
    await client.mutate('Reset');
    expect(await askAll()).toMatchObject({ rate: 5, shop: 5, clock: 2 });
  });

  test('an event expires its tags', async () => {
    const { client, app } = await start(target);
    await client.query('Clock');
    client.subscribe('Tick');
    await settle();
    app.graphql.pubsub.publish({ topic: 'tick', payload: { tick: 1 } });
    await settle();
    expect((await client.query('Clock')).data).toEqual({ clock: 2 });
  });

  test('a response that was on its way when its tag expired is not fresh', async () => {
    const { client, net } = await start(target);
    const held = net.hold();
    const slow = client.query('Rate');
    await settle();
    await client.mutate('Move', { of: 'EUR' });
    held.open();
    await slow;
    expect((await client.query('Rate')).data).toEqual({ rate: 2 });
  });

  test('after an expiry, one selection of a field does not vouch for another', async () => {
    const { client } = await start(target);
    await client.query('Stock', { id: '1' });
    await client.mutate('Restock', { target: { id: '1' } });
    await client.query('Name', { id: '1' });
    expect((await client.query('Stock', { id: '1' })).data.shop.stock).toBe(3);
  });
});

describe.each(OFFLINE_TARGETS)('%s, on screen and on disk', (target) => {
  test('an expiry refetches what is on screen, and of that only the expired fields', async () => {
    const { client, calls } = await start(target);
    const [both, plain] = [client.watch('Both'), client.watch('Plain')];
    await settle();
    await client.mutate('Move', { of: 'EUR' });
    await settle();
    expect(both.last).toMatchObject({ data: { rate: 2, clock: 1 }, stale: false });
    expect(plain.results.filter(({ data }) => data)).toHaveLength(1);

    await client.mutate('Reset');
    await settle();
    expect(calls).toMatchObject({ rate: 3, clock: 2, plain: 2 });
  });

  test('case 21: age counts from the network answer, through reads and a restart', async () => {
    const { client, clock, net, start: restart } = await start(target);
    await client.query('Rate');
    await clock.advance(30);
    await client.query('Rate');
    await clock.advance(20);
    await client.close();

    const second = restart();
    expect((await second.query('Rate')).data).toEqual({ rate: 1 });
    await clock.advance(11);
    net.offline = true;
    const screen = second.watch('Rate');
    await settle();
    expect(screen.last).toMatchObject({ data: { rate: 1 }, stale: true });
    net.offline = false;
    expect((await second.query('Rate')).data).toEqual({ rate: 2 });
    await settle();
    expect(screen.last).toMatchObject({ data: { rate: 2 }, stale: false });
  });
});
