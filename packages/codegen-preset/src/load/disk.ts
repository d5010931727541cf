import { AsyncLocalStorage } from 'node:async_hooks';
import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';

/** What editors and Graphloom itself put beside a file while they save it. */
const DRAFT = /^\.|~$|\.tmp$/;

const observing = new AsyncLocalStorage<Observation>();

/**
 * What some work has seen of the disk through this module, including the paths where it found nothing. Its result is
 * out of date exactly when one of them has changed, so a watcher needs no rules of its own about what matters.
 */
export class Observation {
  readonly stamps = new Map<string, string>();
  readonly listings = new Map<string, string>();

  /** Runs some work, and notes what it looks at. */
  during<T>(work: () => T): T {
    return observing.run(this, work);
  }

  /** Whether any of these paths is no longer as it was seen. By default it checks them all. */
  hasChanged(paths: Iterable<string> = [...this.listings.keys(), ...this.stamps.keys()]): boolean {
    for (const path of paths) {
      const [stamp, listing] = [this.stamps.get(path), this.listings.get(path)];
      if (stamp !== undefined && stamp !== stampOf(statOf(path))) return true;
      if (listing !== undefined && listing !== listingOf(entriesOf(path))) return true;
    }
    return false;
  }
}

/** Whether a watcher wants to know what is looked at. */
export function isObserved(): boolean {
  return observing.getStore() !== undefined;
}

/** What is at a path. A glob need not be a possible path, so any failure means that nothing is there. */
export function look(path: string): Stats | undefined {
  const stats = statOf(path);
  const stamps = observing.getStore()?.stamps;
  if (stamps && !stamps.has(path)) stamps.set(path, stampOf(stats));
  return stats;
}

/** Notes a file that was read or written by other means, no later than `time`. Gives its stamp. */
export function noteUsed(path: string, time = Number.POSITIVE_INFINITY): string {
  const stats = statOf(path);
  const stamp = stats?.isFile() && stats.ctimeMs > time ? 'changed since' : stampOf(stats);
  observing.getStore()?.stamps.set(path, stamp);
  return stamp;
}

/** A text that changes whenever a file does. */
export function stampOf(stats: Stats | undefined): string {
  if (!stats) return 'nothing';
  return stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** Whether a path names an existing file. */
export function isFile(path: string): boolean {
  return look(path)?.isFile() ?? false;
}

/** Whether a path names an existing folder. */
export function isFolder(path: string): boolean {
  return look(path)?.isDirectory() ?? false;
}

/** A file's content. Throws if it cannot be read. */
export function readBytes(file: string): Buffer {
  if (isObserved()) look(file);
  return readFileSync(file);
}

/** What a folder holds. One that cannot be listed holds nothing. */
export function listFolder(folder: string): Dirent[] {
  const entries = entriesOf(folder);
  const listings = observing.getStore()?.listings;
  if (listings && !listings.has(resolve(folder))) listings.set(resolve(folder), listingOf(entries));
  return entries;
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function listingOf(entries: readonly Dirent[]): string {
  return entries.flatMap(({ name }) => (DRAFT.test(name) ? [] : name)).join('/');
}
