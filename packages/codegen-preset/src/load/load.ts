import { readFileSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { convertPathToPattern, escapePath, globSync } from 'tinyglobby';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { isGenerated } from '../ownership.ts';
import { type FileReader, isFile, isFolder } from './files.ts';
import { introspect } from './introspection.ts';
import { schemaPackageIn, schemaPackageNamed } from './schema-package.ts';
import type { Inputs, Pointer, Sources, SourceText } from './source.ts';

/** Whether a pointer names a server rather than files. */
export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location);
}

/** Reads everything that a job points to. What it has generated itself is never an input. */
export async function loadSources(job: Inputs, cwd: string, reader: FileReader, report: Report): Promise<Sources> {
  const read = (locations: readonly string[], mayBeEmpty: boolean): SourceText[] => {
    const patterns = locations.filter((location) => !isUrl(location));
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const files = patterns
      .filter((pattern) => !pattern.startsWith('!'))
      .flatMap((pattern) => {
        const matches = expand(pattern, ignore, cwd).filter((file) => !isOutputOf(job.output, file));
        if (matches.length === 0 && !mayBeEmpty) {
          report.error('noMatchingFiles', {
            message: `No file matches "${pattern}".`,
            fix: `Correct the pattern: it is relative to ${cwd}.`,
          });
        }
        return matches;
      });
    return reader.read(files, report);
  };

  if (job.schema.length === 0) {
    report.error('invalidConfig', { message: 'The config names no schema.', fix: 'Set "schema" to a glob or a URL.' });
  }
  const remote = await Promise.all(
    job.schema.filter(({ location }) => isUrl(location)).map((pointer) => loadUrl(pointer, report)),
  );
  return {
    schema: [
      ...read(
        job.schema.map(({ location }) => schemaFilesIn(location, cwd)),
        false,
      ),
      ...remote.flat(),
    ],
    documents: read(
      job.documents.map(({ location }) => location),
      job.ignoreNoDocuments ?? false,
    ),
  };
}

function isOutputOf(output: string | undefined, file: string): boolean {
  if (!output || !file.startsWith(output + sep)) return false;
  try {
    return isGenerated(relative(output, file), readFileSync(file, 'utf8'));
  } catch {
    // Taken for an input, it gets the reader's diagnostic.
    return false;
  }
}

/** The folder of a schema package also holds fragments and built copies of the schema, so only its own glob will do. */
export function schemaFilesIn(location: string, cwd: string): string {
  const found = schemaPackageIn(resolve(cwd, location));
  return found ? posix.join(convertPathToPattern(location), found.schema) : location;
}

/** A schema's location as other tools take it: a folder or a schema package becomes a glob. */
export function globOf(location: string, cwd: string): string {
  const installed = isFile(resolve(cwd, location)) ? undefined : schemaPackageNamed(location, cwd);
  if (!installed) return folderToGlob(location, cwd);
  const folder = convertPathToPattern(relative(cwd, installed.folder));
  return `${folder}/${folderToGlob(installed.schema, installed.root)}`;
}

function folderToGlob(pattern: string, cwd: string): string {
  return isFolder(resolve(cwd, pattern))
    ? `${escapePath(pattern.replace(/\/+$/, ''))}/**/*.{graphql,graphqls,gql}`
    : pattern;
}

function expand(pattern: string, ignore: string[], cwd: string): string[] {
  const path = resolve(cwd, pattern);
  if (isFile(path)) return [path];
  const installed = schemaPackageNamed(pattern, cwd);
  if (installed) return expand(installed.schema, [], installed.root);
  const unwanted = pattern.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**'];
  return globSync(folderToGlob(pattern, cwd), {
    cwd,
    absolute: true,
    expandDirectories: false,
    ignore: unwanted.flatMap((glob) => reachingUp(glob, relative(cwd, path))),
  }).map((file) => resolve(file));
}

/** `**` never matches `..`, so a glob that starts with it is repeated for each folder that `path` climbs. */
function reachingUp(glob: string, path: string): string[] {
  const levels = glob.startsWith('**') ? path.split(sep).filter((part) => part === '..').length : 0;
  return Array.from({ length: levels + 1 }, (_, level) => '../'.repeat(level) + glob);
}

async function loadUrl(pointer: Pointer, report: Report): Promise<SourceText[]> {
  try {
    return [{ file: pointer.location, body: await introspect(pointer) }];
  } catch (error) {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    report.error('unreadableSource', {
      message: `Cannot get a schema from ${pointer.location}: ${messageOf(cause)}`,
      fix: 'Check the address and its headers, and that the server allows introspection.',
    });
    return [];
  }
}
