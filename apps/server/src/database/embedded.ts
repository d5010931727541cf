import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { drizzle } from 'drizzle-orm/pglite';
import { migrate } from 'drizzle-orm/pglite/migrator';
import { SettingsError } from '../settings.ts';
import type { Connection } from './database.ts';
import { lockFolder } from './folder-lock.ts';

/** Opens the embedded Postgres in a data folder, which one process at a time may do. */
export async function openEmbedded(dataDir: string, migrationsFolder: string): Promise<Connection> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 }).catch((error: Error) => {
    throw new SettingsError(`Cannot make the folder in DATA_DIR: ${error.message}`);
  });
  const unlock = await lockFolder(dataDir);
  const folder = resolve(dataDir, 'postgres');
  if (!existsSync(folder)) await createCluster(folder);

  const client = await PGlite.create(folder, { extensions: { pg_trgm } });
  const db = drizzle({ client });
  await migrate(db, { migrationsFolder });
  return { db, transaction: (run) => db.transaction(run), close: () => client.close().then(unlock) };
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
