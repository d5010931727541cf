import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { lockFolder } from './folder-lock.ts';

const MIGRATIONS = fileURLToPath(new URL('../../migrations', import.meta.url));

/** A Postgres database or a transaction in one, whichever the driver. */
export type Database = PgDatabase<PgQueryResultHKT>;

/** An open database. */
export interface Connection {
  readonly db: Database;
  close(): Promise<void>;
}

/** Opens the embedded Postgres in a folder, which one process at a time may do. */
export async function openDatabase(dataDir: string): Promise<Connection> {
  await mkdir(dataDir, { recursive: true });
  const unlock = await lockFolder(dataDir);
  const folder = resolve(dataDir, 'postgres');
  if (!existsSync(folder)) await createCluster(folder);
  const { db, close } = await migrated(await PGlite.create(folder));
  return { db, close: () => close().then(unlock) };
}

/** Opens a new database in memory, for a test. */
export async function openTestDatabase(): Promise<Connection> {
  return migrated(await PGlite.create());
}

async function migrated(client: PGlite): Promise<Connection> {
  const db = drizzle({ client });
  await migrate(db, { migrationsFolder: MIGRATIONS });
  return { db, close: () => client.close() };
}

/** This takes seconds, so it happens under another name: a process that is killed meanwhile leaves no half of one. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft);
  await (await PGlite.create(draft)).close();
  await rename(draft, folder);
}
