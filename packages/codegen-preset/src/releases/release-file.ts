import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compare } from 'semver';
import { isRecord } from '../config/validate.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { isFolder } from '../load/files.ts';
import { readJson } from '../load/schema-package.ts';
import { applyPlans } from '../write/apply.ts';
import { isVersion } from './versions.ts';

/** A later Graphloom must still read this, so a change to it needs a new number and a migration. */
const FORMAT = 1;

/** What was released under one version. It is `releases/<version>.json` in the schema package. */
export interface Release {
  readonly version: string;
  /** Its clients are gone: the server no longer trusts their operations, and changes may break them. */
  readonly retired: boolean;
  /** The SDL with its directives, a line each, so that two releases can be compared by eye. */
  readonly schema: readonly string[];
  /** By client, the text of each operation by its persisted id. */
  readonly clients: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** Where a project keeps its releases. */
function releasesFolder(root: string): string {
  return join(root, 'releases');
}

/** A project's releases, oldest first. One that cannot be read is an error: to skip it would lock its clients out. */
export function readReleases(root: string, report: Report): Release[] {
  const folder = releasesFolder(root);
  const names = isFolder(folder)
    ? readdirSync(folder).filter((name) => name.endsWith('.json') && isVersion(name.slice(0, -5)))
    : [];
  const releases = names.flatMap((name) => {
    const file = join(folder, name);
    try {
      return parseRelease(readJson(file), name.slice(0, -5));
    } catch (error) {
      report.error('unreadableRelease', {
        message: `Cannot read the release ${file}: ${messageOf(error)}`,
        fix: 'Restore it from version control, or upgrade Graphloom if a later one wrote it.',
      });
      return [];
    }
  });
  return releases.sort((a, b) => compare(a.version, b.version));
}

/** Writes a release, whole or not at all, and gives its file. Throws if the disk refuses, or the file is not ours. */
export function writeRelease(root: string, { version, retired, schema, clients }: Release): string {
  const file = join(releasesFolder(root), `${version}.json`);
  if (existsSync(file) && parseRelease(readJson(file), version).length === 0) {
    throw new Error(`${file} is there already, and is not a release of Graphloom's.`);
  }
  const text = `${JSON.stringify({ graphloomRelease: FORMAT, version, retired, schema, clients }, null, 2)}\n`;
  applyPlans([{ changed: new Map([[file, text]]), stale: [] }]);
  return file;
}

/** The operations that a server must still run, by their persisted ids. */
export function trustedOperations(releases: readonly Release[]): Map<string, string> {
  const manifests = releases.flatMap(({ retired, clients }) => (retired ? [] : Object.values(clients)));
  return new Map(manifests.flatMap((manifest) => Object.entries(manifest)).sort());
}

/** JSON without our mark is some other tool's. */
function parseRelease(json: unknown, version: string): Release[] {
  if (!isRecord(json) || json.graphloomRelease === undefined) return [];
  if (json.graphloomRelease !== FORMAT)
    throw new Error(`its format is ${json.graphloomRelease}, and this Graphloom reads ${FORMAT}.`);
  const { retired, schema, clients } = json;
  const areTexts = (values: unknown[]): boolean => values.every((value) => typeof value === 'string');
  const isWhole =
    json.version === version &&
    typeof retired === 'boolean' &&
    Array.isArray(schema) &&
    areTexts(schema) &&
    isRecord(clients) &&
    Object.values(clients).every((manifest) => isRecord(manifest) && areTexts(Object.values(manifest)));
  if (!isWhole) throw new Error('it needs the "version" in its name, and "retired", "schema" and "clients".');
  const release = json as unknown as Release;
  for (const [id, text] of Object.values(release.clients).flatMap((manifest) => Object.entries(manifest))) {
    if (createHash('sha256').update(text).digest('hex') !== id)
      throw new Error(`the text of the operation ${id} is not the one that was released.`);
  }
  return [release];
}
