import type { Clock } from '../clock.ts';
import { Freshness } from '../freshness.ts';
import type { Disk } from './disk.ts';

/** A freshness whose stamps are stored. */
export function storedFreshness(disk: Disk, clock: Clock): Freshness {
  return new Freshness(clock, (id, stamp) => disk.isDurable && disk.stage('fresh', id, JSON.stringify(stamp)));
}

/** The stored rows of a cache, with their stamps restored. A cache in another format is dropped: the server has it all. */
export async function readStoredCache(disk: Disk, format: string, freshness: Freshness): Promise<Map<string, string>> {
  try {
    const [meta, rows, stamps] = await Promise.all([disk.read('meta'), disk.read('cache'), disk.read('fresh')]);
    if (meta.get('format') !== format) {
      if (rows.size > 0)
        disk.report({ kind: 'damaged', message: 'The stored cache has another format, and was dropped.' });
      for (const key of rows.keys()) disk.stage('cache', key, undefined);
      for (const id of stamps.keys()) disk.stage('fresh', id, undefined);
      disk.stage('meta', 'format', format);
      return new Map();
    }
    for (const [id, text] of stamps) freshness.restore(id, parseStored(text) as never);
    return rows;
  } catch {
    // The disk has reported it.
    return new Map();
  }
}

/** Stored JSON, or `undefined` if it is damaged. */
export function parseStored(text: string | undefined): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}
