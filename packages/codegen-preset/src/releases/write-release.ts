import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseRelease, RELEASE_FORMAT, type Release, releasesFolder } from '../load/releases.ts';
import { readJson } from '../load/schema-package.ts';
import { applyPlans } from '../write/apply.ts';

/** Writes a release, whole or not at all, and gives its file. Throws if the disk refuses, or the file is not ours. */
export function writeRelease(root: string, { version, retired, schema, clients }: Release): string {
  const file = join(releasesFolder(root), `${version}.json`);
  if (existsSync(file) && parseRelease(readJson(file), version).length === 0) {
    throw new Error(`${file} is there already, and is not a release of Graphloom's.`);
  }
  const text = `${JSON.stringify({ graphloomRelease: RELEASE_FORMAT, version, retired, schema, clients }, null, 2)}\n`;
  applyPlans([{ changed: new Map([[file, text]]), stale: [] }]);
  return file;
}
