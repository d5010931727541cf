import { fileURLToPath } from 'node:url';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import type { Settings } from '../settings.ts';

const MIGRATIONS = fileURLToPath(new URL('../../migrations', import.meta.url));

/** A Postgres database or a transaction in one, whichever the driver. */
export type Database = PgDatabase<PgQueryResultHKT>;

/** An open database. */
export interface Connection {
  readonly db: Database;
  transaction<T>(run: (tx: Database) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Opens the database that the settings name, and brings it up to the newest migration. */
export async function openDatabase({ DATABASE_URL, DATABASE_POOL_SIZE, DATA_DIR }: Settings): Promise<Connection> {
  if (DATABASE_URL) return (await import('./postgres.ts')).openPostgres(DATABASE_URL, DATABASE_POOL_SIZE, MIGRATIONS);
  return (await import('./embedded.ts')).openEmbedded(DATA_DIR, MIGRATIONS);
}
