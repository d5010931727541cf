import { expect, test } from 'vitest';
import { world } from '../support/world.ts';

const schema = `input Range { to: Int } type Query { query(in: [Range!]): Int! } type Mutation { bump(by: Int!): Int! } type Subscription { ticks: Int! }`;
const resolvers = {
  Query: { query: (_parent, args) => args.in?.length ?? 0 },
  Mutation: { bump: (_parent, { by }) => by + 1 },
  Subscription: {
    ticks: {
      subscribe: async function* () {
        yield { ticks: 1 };
      },
    },
  },
};

test('the SDK runs raw text of any kind, whatever its persisted mode, and gives the extensions', async () => {
  const { generated: g, base, box } = await world('sdk', { schema, resolvers, config: { persistedDocuments: 'only' } });
  const client = g.createClient({
    ...base,
    links: [async (request, next) => ({ ...(await next(request)), extensions: { kind: request.kind } })],
  });

  expect(await client.run(g.raw('# mutation\n{ query }'))).toEqual({ query: 0 });
  expect(
    await client.run(
      g.raw('fragment F on Query { query(in: $a) } query Q($a: [Range!] = [{ to: 1 }, { to: 2 }]) { ...F }'),
    ),
  ).toEqual({ query: 2 });
  const bumped = await client.run(g.raw('mutation ($by: Int!) { bump(by: $by) }'), { by: 2 });
  expect([bumped, g.extensionsOf(bumped)]).toEqual([{ bump: 3 }, { kind: 'mutation' }]);
  const events = [];
  for await (const event of client.run(g.raw('subscription T { ticks }'))) events.push(event);
  expect(events).toEqual([{ ticks: 1 }]);

  await expect(client.run(g.raw('{ nope }'))).rejects.toMatchObject({ kind: 'graphql' });
  for (const text of ['', 'fragment F on Query { query }', 'query A { query } query B { query }'])
    expect(() => g.raw(text)).toThrow('one query');
  expect(
    await box.typecheck(`import { createClient, raw } from './sdk/index.ts';
    const client = createClient({ url: '' });
    export const count: Promise<{ query: number }> = client.run(raw<{ query: number }>('{ query }'));
    export const ticks: AsyncIterable<{ ticks: number }> = client.run(raw<{ ticks: number }, object, true>('subscription { ticks }'));
    // @ts-expect-error
    void client.run(raw<object, { by: number }>(''));`),
  ).toBe('');
});
