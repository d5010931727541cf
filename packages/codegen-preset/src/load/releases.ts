import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { compare, valid } from 'semver';
import { isRecord } from '../collections.ts';
import { messageOf, type Report } from '../diagnostics/diagnostic.ts';
import { isFolder, listFolder } from './disk.ts';
import { readJson } from './schema-package.ts';

/** A later Graphloom must still read this, so a change to it needs a new number and a migration. */
export const RELEASE_FORMAT = 1;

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

/** Whether text is a version, written in full. */
export function isVersion(text: unknown): text is string {
  return typeof text === 'string' && valid(text) === text;
}

/** Where a project keeps its releases. */
export function releasesFolder(root: string): string {
  return join(root, 'releases');
}

/** A project's releases, oldest first. One that cannot be read is an error: to skip it would lock its clients out. */
export function readReleases(root: string, report: Report): Release[] {
  const folder = releasesFolder(root);
  const names = isFolder(folder)
    ? listFolder(folder)
        .map(({ name }) => name)
        .filter((name) => name.endsWith('.json') && isVersion(name.slice(0, -5)))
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

/** The operations that a server must still run, by their persisted ids. */
export function trustedOperations(releases: readonly Release[]): Map<string, string> {
  const manifests = releases.flatMap(({ retired, clients }) => (retired ? [] : Object.values(clients)));
  return new Map(manifests.flatMap((manifest) => Object.entries(manifest)).sort());
}

/** The release in some JSON. JSON without our mark is some other tool's. Throws if it is damaged. */
export function parseRelease(json: unknown, version: string): Release[] {
  if (!isRecord(json) || json.graphloomRelease === undefined) return [];
  if (json.graphloomRelease !== RELEASE_FORMAT)
    throw new Error(`its format is ${json.graphloomRelease}, and this Graphloom reads ${RELEASE_FORMAT}.`);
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
