import { expect, test } from 'vitest';
import { world } from '../support/world.ts';

const QUERY = 'query One($id: ID!) { lamp(id: $id) { ...Name } }';
const FRAGMENT = 'fragment Name on Lamp { name }';
const SUBSCRIPTION = 'subscription Lit { lit }';

test('graphql(…) gives a typed document, which the client runs', async () => {
  const { box, generated, base } = await world('sdk', {
    schema: 'type Lamp { name: String! } type Query { lamp(id: ID!): Lamp! } type Subscription { lit: Int! }',
    files: { 'src/lamps.js': [QUERY, FRAGMENT, SUBSCRIPTION].map((text) => `graphql(\`${text}\`);`).join('\n') },
    resolvers: {
      Query: { lamp: (_parent, { id }) => ({ name: `Lamp ${id}` }) },
      Subscription: {
        lit: {
          async *subscribe() {
            yield { lit: 1 };
          },
        },
      },
    },
  });
  const client = generated.createClient(base);
  expect(generated.graphql(QUERY)).toBe(generated.OneDocument);
  expect(await client.run(generated.graphql(QUERY), { id: '7' })).toMatchObject({ lamp: { name: 'Lamp 7' } });
  await expect(client.run(generated.OneDocument, { id: '7' }, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    kind: 'aborted',
  });
  const events = [];
  for await (const event of client.run(generated.graphql(SUBSCRIPTION))) events.push(event);
  expect(events).toEqual([{ lit: 1 }]);

  expect(
    await box.typecheck(`import { type Client, graphql, type ResultOf, type VariablesOf } from './sdk/index.ts';
    const [one, name, lit] = [graphql(\`${QUERY}\`), graphql(\`${FRAGMENT}\`), graphql(\`${SUBSCRIPTION}\`)] as const;
    exact<ResultOf<typeof one>, { lamp: { name: string } }>();
    exact<VariablesOf<typeof one>, { id: string }>();
    exact<ResultOf<typeof name>, { name: string }>();
    declare const client: Client;
    export const once: Promise<ResultOf<typeof one>> = client.run(one, { id: '1' });
    export const many: AsyncIterable<{ lit: number }> = client.run(lit);
    // @ts-expect-error
    client.run(one);
    // @ts-expect-error
    client.run(name);`),
  ).toBe('');
});
