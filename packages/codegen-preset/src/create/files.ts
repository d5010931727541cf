import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A workspace's files, by their paths from its root, with `/` on every system. */
export type Files = Map<string, string | Uint8Array>;

/** Writes files under a folder. Throws if one is there already, or the disk refuses. */
export function writeFiles(root: string, files: Files): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content, { flag: 'wx' });
  }
}
