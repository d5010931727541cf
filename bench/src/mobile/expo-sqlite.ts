import type Database from 'libsql';
import type { sqliteStorage } from '../generated/graphloom/mobile/index.ts';

/** A database with the methods of `expo-sqlite` that Graphloom's storage calls. */
export function expoSqlite(database: Database.Database): Parameters<typeof sqliteStorage>[0] {
  return {
    execAsync: async (sql) => database.exec(sql),
    runAsync: async (sql, params) => database.prepare(sql).run(params),
    getAllAsync: async (sql, params) => database.prepare(sql).all(params),
  };
}
