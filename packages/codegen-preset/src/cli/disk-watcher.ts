import { type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Observation } from '../load/disk.ts';

/** Editors save in several steps, and a branch switch touches many files. */
const SETTLE_MS = 30;
const POLL_MS = 1000;
/** On a large project the poll slows down, to take no more than this share of the time. */
const POLL_SHARE = 0.02;

/**
 * Resolves when the disk is no longer as it was observed, or on `signal`. The system's events make that quick. A poll
 * makes it sure, since they are lost with a folder that is replaced, on a network drive, or past the limit of watches.
 */
export function untilChanged(observations: readonly Observation[], signal: AbortSignal): Promise<void> {
  const hasChanged = (paths?: readonly string[]): boolean => observations.some((seen) => seen.hasChanged(paths));
  const folders = observations.flatMap(({ stamps, listings }) => [
    ...listings.keys(),
    ...[...stamps.keys()].map(dirname),
  ]);

  return new Promise((resolve) => {
    let isSettling = false;
    let timer: NodeJS.Timeout | undefined;
    const watchers = [...new Set(folders)].flatMap((folder) =>
      watchFolder(folder, (name) => hasChanged([join(folder, name), folder]) && settle()),
    );

    function settle(): void {
      isSettling = true;
      clearTimeout(timer);
      timer = setTimeout(finish, SETTLE_MS);
    }

    function poll(): void {
      const start = performance.now();
      if (hasChanged()) settle();
      if (!isSettling) timer = setTimeout(poll, Math.max(POLL_MS, (performance.now() - start) / POLL_SHARE));
    }

    function finish(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', finish);
      for (const watcher of watchers) watcher.close();
      resolve();
    }

    signal.addEventListener('abort', finish);
    // Something may have changed before the watchers were there.
    if (signal.aborted) finish();
    else poll();
  });
}

function watchFolder(folder: string, onChange: (name: string) => void): FSWatcher[] {
  try {
    return [watch(folder, (_event, name) => onChange(name ?? '')).on('error', () => {})];
  } catch {
    // It is not there, or the system has no more watches. The poll covers it.
    return [];
  }
}
