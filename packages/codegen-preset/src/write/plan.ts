import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { listFolder, look, readBytes } from '../load/disk.ts';
import { isGenerated, MANIFEST_FILE } from '../ownership.ts';

/** What it takes to bring an output folder up to date. Paths are absolute. */
export interface WritePlan {
  readonly changed: ReadonlyMap<string, string>;
  readonly stale: readonly string[];
}

/**
 * Compares generated files with the folder. A file in the way that Graphloom did not write is an error. One that
 * `isKnownToHold` its text is not read.
 */
export function planWrite(
  folder: string,
  files: ReadonlyMap<string, string>,
  report: Report,
  isKnownToHold?: (file: string, text: string) => boolean,
): WritePlan {
  const changed = new Map<string, string>();
  const existing = new Set(filesUnder(folder, ''));

  for (const [path, text] of files) {
    const file = join(folder, path);
    if (existing.delete(path) && isKnownToHold?.(file, text)) continue;
    // Asking the disk, and not the listing, also finds a user's `Index.ts` where case makes no difference.
    const current = look(file) ? String(readBytes(file)) : undefined;
    if (current === text) continue;
    if (!current || isGenerated(path, current)) changed.set(file, text);
    else {
      report.error('foreignFile', {
        message: `${file} is in the way, and Graphloom did not write it.`,
        fix: 'Move or delete it, or generate into a folder of its own.',
      });
    }
  }

  const stale = [...existing].filter(
    (path) =>
      (path.endsWith('.ts') || path === MANIFEST_FILE) && isGenerated(path, readFileSync(join(folder, path), 'utf8')),
  );
  return { changed, stale: stale.map((path) => join(folder, path)) };
}

/** Every output has a `scalars.ts`, but so may a folder of operations. */
function isOutput(folder: string): boolean {
  const has = (name: string): boolean => existsSync(join(folder, name));
  return has('scalars.ts') && (has('runtime') || has('schema.graphql'));
}

/** Leaves out a folder that is another output. */
function filesUnder(root: string, prefix: string): string[] {
  const folder = join(root, prefix);
  if (prefix && isOutput(folder)) return [];
  return listFolder(folder).flatMap((entry) => {
    if (entry.isFile()) return prefix + entry.name;
    return entry.isDirectory() && entry.name !== 'node_modules' ? filesUnder(root, `${prefix}${entry.name}/`) : [];
  });
}
