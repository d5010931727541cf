import type { MergePages } from '../common/pages.ts';
import type { NetworkOptions } from '../common/transport/network.ts';
import type { StorageOptions } from '../storage/user-storage.ts';
import type { Updater } from './cache.ts';

/** The options that do not depend on a project's types. */
export interface WebOptions extends NetworkOptions, StorageOptions {
  /** By name, so that a stored mutation can find its own after a restart. A call picks one with `cache.update` in its context. */
  readonly updaters?: Readonly<Record<string, Updater>> | undefined;
  /** By `@connection` key, for paging that has no cursors. */
  readonly merge?: Readonly<Record<string, MergePages>> | undefined;
  /** In characters of stored JSON. Default 20 million. */
  readonly maxCacheSize?: number | undefined;
}
