import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { pruneCatalog } from './dependencies.ts';
import type { Files } from './files.ts';
import { ownTarball } from './own-tarball.ts';
import type { ProductName } from './product-name.ts';
import { schemaWorkspace } from './schema-workspace.ts';
import { templateFiles } from './templates.ts';

/** Every file of a new workspace, for a schema or else for the list, unless `report` has an error by then. */
export async function workspaceFiles(
  { name, schema, cwd }: { name: ProductName; schema: string | undefined; cwd: string },
  report: Report,
): Promise<Files | undefined> {
  const files =
    schema === undefined
      ? templateFiles('list', name)
      : await inScratch((scratch) => schemaWorkspace({ location: schema, cwd, name, scratch }, report));
  if (!files) return undefined;
  pruneCatalog(files);
  return files.set('vendor/graphloom.tgz', await ownTarball());
}

async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'graphloom-create-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
