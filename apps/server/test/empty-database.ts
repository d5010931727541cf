import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { openDatabase } from '../src/database/database.ts';
import { readSettings } from '../src/settings.ts';

declare module 'vitest' {
  interface ProvidedContext {
    emptyDataDir: string;
  }
}

/** Creating a database takes seconds, so it happens once and each test file copies the result. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = await mkdtemp(join(tmpdir(), 'tracker-empty-'));
  await (await openDatabase(readSettings({ DATA_DIR: folder }))).close();
  project.provide('emptyDataDir', folder);
  return () => rm(folder, { recursive: true });
}
