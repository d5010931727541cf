import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';

const MIGRATIONS = fileURLToPath(new URL('../../migrations', import.meta.url));

/** A Postgres database or a transaction in one, whichever the driver. */
export type Database = PgDatabase<PgQueryResultHKT>;

/** An open database. */
export interface Connection {
  readonly db: Database;
  close(): Promise<void>;
}

/** Opens the embedded Postgres in a data folder, and brings it up to the newest migration. */
export async function openDatabase(dataDir: string): Promise<Connection> {
  const folder = resolve(dataDir, 'postgres');
  if (!existsSync(folder)) await createCluster(folder);

  const client = await PGlite.create(folder);
  const db = drizzle({ client });
  await migrate(db, { migrationsFolder: MIGRATIONS });
  return { db, close: () => client.close() };
}

/** This takes seconds, so it happens under another name: a process that is killed meanwhile leaves no half of one. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { recursive: true });
  const client = await PGlite.create(draft);
  await client.close();
  await rename(draft, folder);
}
