import { existsSync, lstatSync, readdirSync, rmSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { isFolder } from '../load/disk.ts';
import { ancestorsOf } from '../load/schema-package.ts';
import { type Files, writeFiles } from './files.ts';

/** A fresh clone of an empty repository counts as empty. */
const HARMLESS = ['.git', '.DS_Store'];

/** Vite and Metro put paths in URLs and globs, pnpm puts them in `PATH`, and jest-expo reads them from stack traces. */
const UNUSABLE = new RegExp(`[#?*%()\\\\\\p{Cc}${delimiter}]`, 'u');

/** Why a workspace cannot go at an absolute path, if it cannot. */
export function obstacleAt(root: string): string | undefined {
  const parts = root.split(sep);
  const [character] = UNUSABLE.exec(parts.join('')) ?? [];
  if (character) return `Its path has ${JSON.stringify(character)} in it, which the apps' tools cannot work with.`;
  if (parts.includes('node_modules')) return "It is inside node_modules, which the apps' tools pass over.";
  if (!isFolder(root)) return existsSync(root) ? 'It is a file.' : undefined;
  const [first] = readdirSync(root).filter((name) => !HARMLESS.includes(name));
  return first === undefined ? undefined : `It is not empty: it has ${JSON.stringify(first)}.`;
}

/** Writes all of a workspace into a new or empty folder, or throws and leaves the disk as it was. */
export function writeWorkspace(root: string, files: Files): void {
  const tops = [...files.keys()].map((path) => join(root, path.split('/')[0] as string));
  const firstNewFolder = ancestorsOf(root).filter(isAbsent).at(-1);
  const made = firstNewFolder ? [firstNewFolder] : tops.filter(isAbsent);
  // With a listener, Ctrl-C cannot end the process in the middle of this synchronous work.
  const finishFirst = (): void => {};
  process.on('SIGINT', finishFirst);
  try {
    writeFiles(root, files);
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  } finally {
    process.off('SIGINT', finishFirst);
  }
}

/** A link that leads nowhere is still someone's. */
function isAbsent(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) === undefined;
}
