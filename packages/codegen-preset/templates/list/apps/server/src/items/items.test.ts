import { expect, onTestFinished, test } from 'vitest';
import { buildApp } from '../app.ts';
import { openTestDatabase } from '../database/database.ts';
import { createTestClient } from '../generated/index.ts';

test('an item that is sent twice is stored once, at the top of the list', async () => {
  const { db, close } = await openTestDatabase();
  const app = await buildApp(db);
  onTestFinished(() => app.close().then(close));
  const api = createTestClient(app, { headers: { 'idempotency-key': 'the-same-both-times' } });

  await api.mutate('mutation { addItem(title: " Buy milk ") { id } }');
  await api.mutate('mutation { addItem(title: " Buy milk ") { id } }');

  const { data } = await api.query<{ items: { title: string }[] }>('{ items { title } }');
  expect(data?.items.map(({ title }) => title).lastIndexOf('Buy milk')).toBe(0);
});
