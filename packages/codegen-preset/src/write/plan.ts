import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../diagnostics/diagnostic.ts';
import { GENERATED_MARK, INTROSPECTION_FILE, MANIFEST_FILE, SDL_MARK } from '../targets/target.ts';

/** What it takes to bring an output folder up to date. Paths are absolute. */
export interface WritePlan {
  readonly changed: ReadonlyMap<string, string>;
  readonly stale: readonly string[];
}

/**
 * Compares generated files with the folder. A file in the way that Graphloom did not write is an error. One that is still
 * there, and that this process has `written` with the same text, is not read.
 */
export function planWrite(
  folder: string,
  files: ReadonlyMap<string, string>,
  report: Report,
  written?: ReadonlyMap<string, string>,
): WritePlan {
  const changed = new Map<string, string>();
  const existing = new Set(filesUnder(folder, ''));

  for (const [path, text] of files) {
    if (existing.delete(path) && written?.get(path) === text) continue;
    const file = join(folder, path);
    // Asking the disk, and not the listing, also finds a user's `Index.ts` where case makes no difference.
    const current = existsSync(file) ? readFileSync(file, 'utf8') : undefined;
    if (current === text) continue;
    if (!current || isOurs(path, current)) changed.set(file, text);
    else {
      report.error('foreignFile', {
        message: `${file} is in the way, and Graphloom did not write it.`,
        fix: 'Move or delete it, or generate into a folder of its own.',
      });
    }
  }

  const stale = [...existing].filter(
    (path) =>
      (path.endsWith('.ts') || path === MANIFEST_FILE) && isOurs(path, readFileSync(join(folder, path), 'utf8')),
  );
  return { changed, stale: stale.map((path) => join(folder, path)) };
}

function isOurs(path: string, text: string): boolean {
  if (path === INTROSPECTION_FILE) return text.startsWith('{\n  "__schema"');
  if (path.endsWith('.graphql')) return text.startsWith(SDL_MARK);
  return path === MANIFEST_FILE ? /^\{\s*("[\da-f]{64}":|\})/.test(text) : text.startsWith(GENERATED_MARK);
}

/** Leaves out a folder that has a generated index of its own: it is another output. */
function filesUnder(root: string, prefix: string): string[] {
  const folder = join(root, prefix);
  if (
    !existsSync(folder) ||
    (prefix && existsSync(join(folder, 'scalars.ts')) && existsSync(join(folder, 'runtime')))
  ) {
    return [];
  }
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return prefix + entry.name;
    return entry.isDirectory() && entry.name !== 'node_modules' ? filesUnder(root, `${prefix}${entry.name}/`) : [];
  });
}
