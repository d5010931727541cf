import { posix, relative, resolve } from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import { isFile } from './disk.ts';
import { folderToGlob } from './globs.ts';
import { schemaPackageIn, schemaPackageNamed } from './schema-package.ts';

/** Whether a pointer names a server rather than files. */
export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location);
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
