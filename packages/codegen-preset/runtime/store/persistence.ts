import type { Clock } from '../common/clock.ts';
import type { Freshness } from '../common/freshness.ts';
import type { Root } from '../common/root-fields.ts';
import { readStoredCache } from '../storage/stored-cache.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import { collect, pruneViews } from './collect.ts';
import { rootKey } from './record.ts';
import { decodeRecord, encodeRecord } from './serialize.ts';
import type { Store } from './store.ts';

/** What a record counts for while it has not been stored. */
const USUAL_SIZE = 200;
/** Evicting to the very limit would mean evicting again after the next write. */
const EVICT_TO = 0.8;
const MIN_CHURN = 10_000;
/** How exactly the last use of a root field is stored. */
const USE_PRECISION_MS = 60_000;

/** Keeps a store's confirmed records in a storage, record by record, and keeps both within the budget. */
export class Persistence {
  private readonly store: Store;
  private readonly storage: UserStorage;
  private readonly clock: Clock;
  private readonly format: string;
  private readonly budget: number;
  private readonly sizes = new Map<string, number>();
  private total = 0;
  /** The size that the last eviction got down to. What is on screen or pending may keep that above the budget. */
  private floor = 0;
  private lastUse = 0;
  private isLoaded = false;
  private isTidying = false;

  /** A change to what `encodeRecord` writes needs a new `format` in each client, and a migration from the old one. */
  constructor(store: Store, storage: UserStorage, clock: Clock, format: string, budget = 20_000_000) {
    this.store = store;
    this.storage = storage;
    this.clock = clock;
    this.format = format;
    this.budget = budget;
    if (storage.isDurable) store.changed = new Set();
    storage.beforeWrite = () => this.save();
    store.onCommit = () => {
      if (store.changed?.size) storage.schedule();
      if (this.isTidying || !this.needsTidying()) return;
      this.isTidying = true;
      void Promise.resolve().then(() => this.collect(false));
    };
  }

  /** Reads the stored records. Each is parsed only when something first asks for it. */
  async load(freshness: Freshness): Promise<void> {
    const { store, storage } = this;
    if (!storage.isDurable) return;
    const rows = await readStoredCache(storage, this.format, freshness);
    for (const [key, text] of rows) this.resize(key, text);
    store.restore(rows, (record, text) => {
      if (decodeRecord(store, record, text)) return;
      storage.report({ kind: 'damaged', message: `The cached record ${record.$key} is damaged, and was dropped.` });
      store.changed?.add(record.$key);
    });
    this.isLoaded = true;
    storage.schedule();
  }

  /** Notes that root fields are in use, which eviction goes by. */
  touch(roots: readonly Pick<Root, 'id'>[]): void {
    this.lastUse = Math.max(this.clock.now(), this.lastUse + 0.001);
    for (const { id } of roots) {
      const record = this.store.record(rootKey(id));
      const age = this.lastUse - Number(record['$used'] ?? 0);
      record['$used'] = this.lastUse;
      if (age > USE_PRECISION_MS && record['value'] !== undefined) this.store.changed?.add(record.$key);
    }
  }

  /** Drops results that nobody watches. If the cache is over its budget, or on request, drops records too. */
  collect(onRequest: boolean): void {
    const { store, sizes } = this;
    this.isTidying = false;
    const isOver = this.size() > this.budget;
    if (!onRequest && !isOver) {
      pruneViews(store);
      return;
    }

    const sizeOf = (key: string): number => sizes.get(key) ?? USUAL_SIZE;
    const dropped = collect(store, isOver ? this.budget * EVICT_TO : Number.POSITIVE_INFINITY, sizeOf);
    for (const key of dropped) {
      this.resize(key, undefined);
      this.storage.stage('cache', key, undefined);
    }
    this.floor = this.size();
    if (isOver && dropped.length > 0) {
      this.storage.report({
        kind: 'evicted',
        message: `The cache was over its budget, and lost ${dropped.length} records.`,
      });
    }
  }

  private size(): number {
    return this.storage.isDurable ? this.total : this.store.records.size * USUAL_SIZE;
  }

  private needsTidying(): boolean {
    const { scopes, records } = this.store;
    return (
      this.size() > Math.max(this.budget, this.floor * 1.1) || scopes.churn > Math.max(MIN_CHURN, records.size * 4)
    );
  }

  private save(): void {
    const { store } = this;
    const { changed } = store;
    // Until then a record would replace its stored self, and not add to it.
    if (!changed?.size || !this.isLoaded) return;
    store.withoutLayers(() => {
      for (const key of changed) {
        const record = store.records.get(key);
        if (!record) continue;
        const text = encodeRecord(record);
        this.resize(key, text);
        this.storage.stage('cache', key, text);
      }
    });
    changed.clear();
    if (this.needsTidying()) this.collect(false);
  }

  private resize(key: string, text: string | undefined): void {
    const size = text === undefined ? 0 : key.length + text.length;
    this.total += size - (this.sizes.get(key) ?? 0);
    if (size) this.sizes.set(key, size);
    else this.sizes.delete(key);
  }
}
