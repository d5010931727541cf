import { readFile } from 'node:fs/promises';
import { expect, onTestFinished, test } from 'vitest';
import { buildApp } from './app.ts';
import { createTestClient } from './generated/index.ts';

test('the server answers a query with data, and no errors', async () => {
  const app = await buildApp();
  onTestFinished(() => app.close());
  const query = await readFile(new URL('./app.test.graphql', import.meta.url), 'utf8');

  const { data, errors } = await createTestClient(app).query(query);

  expect(errors).toBeUndefined();
  expect(Object.keys(data ?? {})).not.toEqual([]);
});
