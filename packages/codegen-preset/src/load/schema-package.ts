import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isRecord } from '../collections.ts';
import { decode } from './decode.ts';
import { isFile, isFolder, readBytes } from './disk.ts';

/** A package whose `package.json` has a `graphloom` field. */
export interface SchemaPackage {
  /** Where it was found, which may be a link to `root`. */
  readonly folder: string;
  readonly root: string;
  /** A glob, from `root`. */
  readonly schema: string;
  /** A JSON file of scalar mappings, which its users get by default. */
  readonly scalars: string | undefined;
  /** By name, the folders whose configs generate its clients. */
  readonly clients: Readonly<Record<string, string>>;
}

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/;

/** A JSON file, however it was saved. Throws if it is not one. */
export function readJson(file: string): unknown {
  return JSON.parse(decode(readBytes(file)));
}

/** A folder, and each one above it. */
export function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

/** A folder's `package.json`, or nothing if it has none that can be read. */
export function manifestIn(folder: string): Record<string, unknown> | undefined {
  try {
    const manifest = readJson(join(folder, 'package.json'));
    return isRecord(manifest) ? manifest : undefined;
  } catch {
    return undefined;
  }
}

/** The schema package in a folder, if it is one. */
export function schemaPackageIn(folder: string): SchemaPackage | undefined {
  const settings = manifestIn(folder)?.graphloom;
  if (!isRecord(settings) || typeof settings.schema !== 'string') return undefined;
  // A workspace links the package into `node_modules`, but its clients' paths start where it really is.
  const root = realpathSync(folder);
  const clients = Object.entries(isRecord(settings.clients) ? settings.clients : {});
  return {
    folder,
    root,
    schema: settings.schema,
    scalars: typeof settings.scalars === 'string' ? resolve(root, settings.scalars) : undefined,
    clients: Object.fromEntries(clients.map(([name, path]) => [name, resolve(root, String(path))])),
  };
}

/** The installed schema package of this name, if there is one. */
export function schemaPackageNamed(name: string, cwd: string): SchemaPackage | undefined {
  if (!PACKAGE_NAME.test(name)) return undefined;
  const root = ancestorsOf(cwd)
    .map((folder) => join(folder, 'node_modules', name))
    .find(isFolder);
  return root === undefined ? undefined : schemaPackageIn(root);
}

/** The schema package that a file belongs to, if any. */
export function schemaPackageOf(file: string | undefined): SchemaPackage | undefined {
  if (!file || !isAbsolute(file)) return undefined;
  const root = ancestorsOf(dirname(file)).find((folder) => isFile(join(folder, 'package.json')));
  return root === undefined ? undefined : schemaPackageIn(root);
}
