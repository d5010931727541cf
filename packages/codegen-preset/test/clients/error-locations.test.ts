import { describe, expect, test } from 'vitest';
import { drive, TARGETS } from '../support/drivers.ts';

const locations = [{ line: 1, column: 12 }];

describe.each(TARGETS)('%s', (target) => {
  test.each([
    ['with extensions', { extensions: { code: 'FORBIDDEN' } }],
    ['without extensions', {}],
  ])("an error %s keeps the server's locations", async (_name, more) => {
    const errors = [{ message: 'No.', locations, path: ['lamp'], ...more }];
    const { client } = await drive(target, {
      schema: 'type Query { lamp: Int } type Mutation { lamp: Int }',
      documents: 'query Lamp { lamp } mutation Light { lamp }',
      client: { fetch: async () => Response.json({ data: { lamp: null }, errors }) },
    });
    for (const { error } of [await client.query('Lamp'), await client.mutate('Light')]) {
      expect((error.graphQLErrors ?? error.errors)[0].locations).toEqual(locations);
      if (target !== 'web') expect(error.locations).toEqual(locations);
    }
  });
});
