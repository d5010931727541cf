import { Database } from 'node-sqlite3-wasm';

/** The device's databases by path. They outlast the app. */
export const databases = new Map<string, Database>();

class NativeStatement {
  sql = '';
  rows: Record<string, unknown>[] = [];

  async runAsync({ database }: NativeDatabase, params: Record<string, string>) {
    this.rows = database.all(this.sql, Object.values(params));
    return { lastInsertRowId: 0, changes: 0, firstRowValues: Object.values(this.rows[0] ?? {}) };
  }
  getAllAsync = async () => this.rows.slice(1).map(Object.values);
  getColumnNamesAsync = async () => Object.keys(this.rows[0] ?? {});
  finalizeAsync = async () => this.rows.splice(0);
}

class NativeDatabase {
  readonly path: string;

  constructor(path: string) {
    this.path = path;
  }
  get database(): Database {
    return databases.get(this.path) as Database;
  }
  initAsync = async () => databases.set(this.path, this.database ?? new Database());
  execAsync = async (sql: string) => this.database.exec(sql);
  prepareAsync = async (statement: NativeStatement, sql: string) => Object.assign(statement, { sql });
}

/** The native half of `expo-sqlite`, on a real SQLite. */
export const ExpoSQLite = {
  defaultDatabaseDirectory: '/databases',
  ensureDatabasePathExistsAsync: async () => true,
  NativeDatabase,
  NativeStatement,
};
