import { afterPrefix, type Storage } from './storage.ts';

/** The part of an `expo-sqlite` database that is used here. */
export interface SqliteDatabase {
  execAsync(sql: string): Promise<unknown>;
  runAsync(sql: string, params: string[]): Promise<unknown>;
  getAllAsync(sql: string, params: string[]): Promise<unknown[]>;
}

/** SQLite before 3.32 takes 999 parameters in a statement. */
const ROWS_PER_STATEMENT = 400;

/** Keeps rows in the table `graphloom`. Give it a database of its own: a transaction takes in the whole connection. */
export function sqliteStorage(database: SqliteDatabase | Promise<SqliteDatabase>): Storage {
  let queue: Promise<unknown> = Promise.resolve();
  let hasTable = false;

  /** One piece of work at a time, so that no read sees half a transaction. */
  function inTurn<T>(work: (db: SqliteDatabase) => Promise<T>): Promise<T> {
    const result = queue.then(async () => {
      const db = await database;
      if (!hasTable)
        await db.execAsync('CREATE TABLE IF NOT EXISTS graphloom (key TEXT PRIMARY KEY, value TEXT NOT NULL)');
      hasTable = true;
      return work(db);
    });
    queue = result.catch(() => {});
    return result;
  }

  return {
    read: (prefix) =>
      inTurn(async (db) => {
        const rows = await db.getAllAsync('SELECT key, value FROM graphloom WHERE key >= ? AND key < ?', [
          prefix,
          afterPrefix(prefix),
        ]);
        return (rows as { key: string; value: string }[]).map(({ key, value }) => [key, value] as const);
      }),

    write: (changes) =>
      inTurn(async (db) => {
        await db.execAsync('BEGIN IMMEDIATE');
        try {
          for (let start = 0; start < changes.length; start += ROWS_PER_STATEMENT) {
            const part = changes.slice(start, start + ROWS_PER_STATEMENT);
            const removed = part.flatMap(([key, value]) => (value === null ? [key] : []));
            const kept = part.flatMap(([key, value]) => (value === null ? [] : [[key, value]]));
            if (removed.length > 0)
              await db.runAsync(`DELETE FROM graphloom WHERE key IN (${removed.map(() => '?')})`, removed);
            if (kept.length > 0)
              await db.runAsync(`REPLACE INTO graphloom VALUES ${kept.map(() => '(?, ?)')}`, kept.flat());
          }
          await db.execAsync('COMMIT');
        } catch (error) {
          // After a full storage, SQLite has rolled back already.
          await db.execAsync('ROLLBACK').catch(() => {});
          throw error;
        }
      }),
  };
}
