import type { readdirSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { isFolder, listFolder } from './disk.ts';

export const GRAPHQL_ENDINGS = 'graphql,graphqls,gql';
export const CODE_ENDINGS = 'ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte,astro,gts,gjs';

/** Routers name folders `(shop)`, `(.)photo` and `[id]`, which a glob would take for a group and a class. */
const ROUTE_FOLDER = /(?<=^|\/)(?:\([^|/*]*\)[^|/*{]*|\[[^/*]+\])(?=\/|$)/g;

/** The files that a glob or a folder holds, less those that `ignore` matches. */
export function filesMatching(pattern: string, ignore: readonly string[], cwd: string): string[] {
  const unwanted = pattern.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**'];
  const path = relative(cwd, resolve(cwd, pattern));
  return globSync(readingsOf(folderToGlob(pattern, cwd)), {
    cwd,
    absolute: true,
    expandDirectories: false,
    ignore: unwanted.flatMap(readingsOf).flatMap((glob) => reachingUp(glob, path)),
    fs: { readdirSync: listFolder as unknown as typeof readdirSync },
  }).map((file) => resolve(file));
}

/** A folder stands for its files that have one of these endings. */
export function folderToGlob(pattern: string, cwd: string, endings = GRAPHQL_ENDINGS): string {
  return isFolder(resolve(cwd, pattern)) ? `${escapePath(pattern.replace(/\/+$/, ''))}/**/*.{${endings}}` : pattern;
}

function readingsOf(glob: string): string[] {
  return [...new Set([glob, glob.replace(ROUTE_FOLDER, (name) => name.replace(/[()[\]]/g, '\\$&'))])];
}

/** `**` never matches `..`, so a glob that starts with it is repeated for each folder that `path` climbs. */
function reachingUp(glob: string, path: string): string[] {
  const levels = glob.startsWith('**') ? path.split(sep).filter((part) => part === '..').length : 0;
  return Array.from({ length: levels + 1 }, (_, level) => '../'.repeat(level) + glob);
}
