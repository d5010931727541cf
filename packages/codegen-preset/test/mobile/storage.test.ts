import 'fake-indexeddb/auto';
import initSqlite from 'sql.js';
import { describe, expect, test } from 'vitest';
import { indexedDbStorage } from '../../runtime/storage/indexed-db.ts';
import { sqliteStorage } from '../../runtime/storage/sqlite.ts';
import { memoryStorage } from '../../runtime/storage/storage.ts';

/** SQLite itself, compiled to WebAssembly, behind the three methods of expo-sqlite. */
async function openSqlite() {
  const db = new (await initSqlite()).Database();
  return {
    execAsync: async (sql) => db.exec(sql),
    runAsync: async (sql, params) => db.run(sql, params),
    getAllAsync: async (sql, params) => (db.exec(sql, params)[0]?.values ?? []).map(([key, value]) => ({ key, value })),
  };
}

let databases = 0;
const STORAGES = {
  memory: memoryStorage,
  SQLite: () => sqliteStorage(openSqlite()),
  IndexedDB: () => indexedDbStorage(`test-${databases++}`),
};

describe.each(Object.entries(STORAGES))('%s', (_name, open) => {
  test('it reads by prefix what was written, whatever the text', async () => {
    const storage = open();
    const rows = [
      ["a/%_'); DROP TABLE graphloom; --", '"'],
      ['a/😀', 'é\u2028'],
      ['a/\uffff', ''],
    ];
    await storage.write([...rows, ['a', '1'], ['a0', '2'], ['b/', '3'], ['a/gone', '4']]);
    await storage.write([
      ['a/gone', null],
      ['a/never', null],
      ['b/', '5'],
    ]);
    expect(new Map(await storage.read('a/'))).toEqual(new Map(rows));
    expect(await storage.read('b/')).toEqual([['b/', '5']]);
  });

  test('it takes thousands of changes, and overlapping writes in order', async () => {
    const storage = open();
    const rows = Array.from({ length: 3000 }, (_, i) => [`k/${i}`, String(i)]);
    await Promise.all([storage.write(rows), storage.write(rows.slice(1).map(([key]) => [key, null]))]);
    expect(await storage.read('k/')).toEqual([['k/0', '0']]);
  });
});

test.each(['SQLite', 'IndexedDB'])('%s applies a write whole or not at all', async (name) => {
  const storage = STORAGES[name]();
  await storage.write([['k/old', '1']]);
  const rows = Array.from({ length: 1000 }, (_, i) => [`k/${i}`, '']);
  await expect(storage.write([['k/old', null], ...rows, ['k/bad', () => {}]])).rejects.toBeDefined();
  expect(await storage.read('k/')).toEqual([['k/old', '1']]);
});
