import type Database from 'libsql';

/** The part of React Native's AsyncStorage that the peers' persistence uses. */
export interface AsyncStorage {
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string): Promise<void>;
  removeItem(key: string): Promise<void>;
}

/** AsyncStorage as it is on Android: a table of keys and text in SQLite. */
export function asyncStorage(database: Database.Database): AsyncStorage {
  database.exec('CREATE TABLE IF NOT EXISTS items (key TEXT PRIMARY KEY, value TEXT NOT NULL)');
  return {
    async getItem(key) {
      const [row] = database.prepare('SELECT value FROM items WHERE key = ?').all([key]) as { value: string }[];
      return row?.value ?? null;
    },
    setItem: async (key, value) => void database.prepare('REPLACE INTO items VALUES (?, ?)').run([key, value]),
    removeItem: async (key) => void database.prepare('DELETE FROM items WHERE key = ?').run([key]),
  };
}
