import { expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../support/sandbox.ts';
import { world } from '../support/world.ts';

async function counter() {
  let count = 0;
  const { generated, base, net } = await world('sdk', {
    schema: `type Query { count: Int! @cache(ttl: 60, tags: ["count"]) }
      type Mutation { add: Int! @invalidates(tags: ["count"]) }`,
    resolvers: { Query: { count: () => count }, Mutation: { add: () => ++count } },
  });
  return { net, clientOn: (cache) => generated.createClient({ ...base, cache }) };
}

test("a store of the user's own outlives a client, under keys that have a version", async () => {
  const { net, clientOn } = await counter();
  const rows = new Map();
  const store = {
    get: async (key) => rows.get(key),
    set: (key, row) => rows.set(key, row),
    expire: () => rows.clear(),
  };
  await clientOn(store).queries.count();
  expect([...rows]).toEqual([['1 count []', { json: '0', at: expect.any(Number), tags: ['count'] }]]);

  const second = clientOn(store);
  expect(await second.queries.count()).toEqual({ count: 0 });
  await second.mutations.add();
  expect(await second.queries.count()).toEqual({ count: 1 });
  await second.queries.count({}, { fetchPolicy: 'no-cache' });
  expect(net.names()).toEqual(['count', 'add', 'count', 'count']);
});

test('a store that is down is reported, and fails no call', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const down = () => Promise.reject(new Error('Down'));
  const client = (await counter()).clientOn({ get: down, set: down, expire: down });
  expect([await client.mutations.add(), await client.queries.count()]).toEqual([{ add: 1 }, { count: 1 }]);
  expect(warn.mock.calls.map(([, cause]) => cause.message)).toEqual(['Down', 'Down', 'Down']);
});

test('the default store is bounded', async () => {
  const sdk = await project('type Query { page(n: Int!): String @cache(ttl: 60) }').load('sdk');
  const fetch = vi.fn(async () => Response.json({ data: { page: 'x'.repeat(2 ** 20) } }));
  const { queries } = sdk.createClient({ url: '/graphql', fetch });
  for (const n of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 9, 0]) await queries.page({ n });
  expect(fetch).toHaveBeenCalledTimes(11);
});
