import type { SerializedEntries, StorageAdapter } from '@urql/exchange-graphcache';
import type { Freshness } from '../../common/freshness.ts';
import type { Disk } from '../../common/storage/disk.ts';
import { parseStored, readStoredCache } from '../../common/storage/stored-cache.ts';
import { UNKNOWN_TYPE } from './outline.ts';
import { DONE } from './syntax.ts';

/** The rows are Graphcache's own, one for each field. If it changes their form, this needs a new name. */
const FORMAT = 'web-1';

/** Graphcache's storage adapter, over a user's part of the disk. */
export class StoredFields implements StorageAdapter {
  onCacheHydrated: () => void = () => {};
  private readonly disk: Disk;
  private readonly types: ReadonlySet<unknown>;
  private give: (rows: SerializedEntries) => void = () => {};

  constructor(disk: Disk, types: ReadonlySet<string>) {
    this.disk = disk;
    this.types = types;
  }

  /** Graphcache asks at once, and is answered by `load`. */
  readData(): Promise<SerializedEntries> {
    return new Promise((resolve) => {
      this.give = resolve;
    });
  }

  async writeData(rows: SerializedEntries): Promise<void> {
    for (const [key, value] of Object.entries(rows)) if (!key.endsWith(DONE)) this.disk.stage('cache', key, value);
  }

  /** Resolves when Graphcache has taken the stored rows. */
  async load(freshness: Freshness): Promise<void> {
    const { disk } = this;
    if (!disk.isDurable) return;
    const rows = await readStoredCache(disk, FORMAT, freshness);
    const unusable = [...rows].filter(([key, text]) => !this.isUsable(key, text));
    for (const [key] of unusable) {
      rows.delete(key);
      disk.stage('cache', key, undefined);
    }
    if (unusable.length > 0)
      disk.report({ kind: 'damaged', message: `${unusable.length} cached fields were unusable, and were dropped.` });
    await new Promise<void>((resolve) => {
      this.onCacheHydrated = resolve;
      this.give(Object.fromEntries(rows));
    });
  }

  /** Graphcache throws on a row that it cannot parse, and on a type that the schema has dropped. */
  private isUsable(key: string, text: string): boolean {
    const value = parseStored(text.replace(/^:/, ''));
    return key.endsWith('.__typename') ? value === UNKNOWN_TYPE || this.types.has(value) : value !== undefined;
  }
}
