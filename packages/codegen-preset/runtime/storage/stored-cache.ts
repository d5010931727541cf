import type { Clock } from '../common/clock.ts';
import { Freshness } from '../common/freshness.ts';
import type { UserStorage } from './user-storage.ts';

/** A freshness whose stamps are stored. */
export function storedFreshness(storage: UserStorage, clock: Clock): Freshness {
  return new Freshness(clock, (id, stamp) => storage.isDurable && storage.stage('fresh', id, JSON.stringify(stamp)));
}

/** The stored rows of a cache, with their stamps restored. A cache in another format is dropped: the server has it all. */
export async function readStoredCache(
  storage: UserStorage,
  format: string,
  freshness: Freshness,
): Promise<Map<string, string>> {
  try {
    const [meta, rows, stamps] = await Promise.all([
      storage.read('meta'),
      storage.read('cache'),
      storage.read('fresh'),
    ]);
    if (meta.get('format') !== format) {
      if (rows.size > 0)
        storage.report({ kind: 'damaged', message: 'The stored cache has another format, and was dropped.' });
      for (const key of rows.keys()) storage.stage('cache', key, undefined);
      for (const id of stamps.keys()) storage.stage('fresh', id, undefined);
      storage.stage('meta', 'format', format);
      return new Map();
    }
    for (const [id, text] of stamps) freshness.restore(id, parseStored(text) as never);
    return rows;
  } catch {
    // The storage has reported it.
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
