import { dirname, isAbsolute, relative, sep } from 'node:path';
import { groupBy } from '../collections.ts';
import { ancestorsOf } from '../load/schema-package.ts';
import type { SourceText } from '../load/source.ts';

const SDL_FILE = /\.(graphqls?|gql)$/;

/**
 * A schema's sources as the files of a schema package, by their paths from its `src`. GraphQL files keep their text and
 * their folders, and so their services. An introspection result, a URL or a script becomes SDL.
 */
export function schemaFiles(sources: readonly SourceText[]): Map<string, string> {
  const local = sources.map(({ file }) => file).filter((file) => isAbsolute(file));
  const holdsAll = (folder: string): boolean => local.every((file) => relative(folder, file).split(sep)[0] !== '..');
  const base = ancestorsOf(dirname(local[0] ?? '')).find(holdsAll) ?? '';

  const taken = new Set<string>();
  const files = new Map<string, string>();
  for (const [file, parts] of groupBy(sources, (source) => source.file)) {
    const isSdl = SDL_FILE.test(file) && isAbsolute(file);
    const path = isAbsolute(file) ? relative(base, file).split(sep).map(visible).join('/') : 'schema';
    const text = isSdl ? parts[0].body : `${parts.map(({ body }) => body.trim()).join('\n\n')}\n`;
    files.set(freePath(isSdl ? path : `${path.replace(/\.[^./]+$/, '')}.graphql`, taken), text);
  }
  return files;
}

/** A name that the schema package's glob does not pass over, and that Git does not ignore. */
function visible(name: string): string {
  return name.replace(/^\.|^(?=node_modules$)/, '_');
}

/** Some disks take two names that differ only in case for one. */
function freePath(wanted: string, taken: Set<string>): string {
  let path = wanted;
  for (let count = 2; taken.has(path.toLowerCase()); count++) path = wanted.replace(SDL_FILE, `-${count}$&`);
  taken.add(path.toLowerCase());
  return path;
}
