import type { MutateOptions, MutationResult, QueryOptions, Result, SubscribeOptions } from '../client/results.ts';
import type { Arguments } from '../common/documents.ts';
import type { MergePages } from '../common/pages.ts';
import type { NetworkOptions } from '../common/transport/network.ts';
import type { Outbox } from '../outbox/outbox.ts';
import type { StorageOptions } from '../storage/user-storage.ts';
import type { Cache } from '../store/cache.ts';
import type { MutationDocument, QueryDocument, SubscriptionDocument } from '../store/documents.ts';
import type { Updater } from '../store/updaters.ts';

/** The options of `createClient`. */
export interface ClientOptions extends NetworkOptions, StorageOptions {
  /** By name, so that a stored mutation can find its own after a restart. */
  readonly updaters?: Readonly<Record<string, Updater>> | undefined;
  /** By `@connection` key, for paging that has no cursors. */
  readonly merge?: Readonly<Record<string, MergePages>> | undefined;
  /** In characters of stored JSON. Default 20 million. */
  readonly maxCacheSize?: number | undefined;
}

/** Results over time. Each call of `subscribe` starts its own. */
export interface Source<Data> {
  subscribe(listener: (result: Result<Data>) => void): { unsubscribe(): void };
}

/** The requests of a client, which are the same behind a message port. */
export interface Requests {
  query<Data, V>(query: QueryDocument<Data, V, unknown>, ...rest: Arguments<V, QueryOptions>): Promise<Result<Data>>;
  /** A query's result, now and whenever the cache changes it. */
  watch<Data, V>(query: QueryDocument<Data, V, unknown>, ...rest: Arguments<V, QueryOptions>): Source<Data>;
  mutate<Data, V, Unmasked>(
    mutation: MutationDocument<Data, V, Unmasked>,
    ...rest: Arguments<V, MutateOptions<NoInfer<Unmasked>>>
  ): Promise<MutationResult<Data>>;
  subscribe<Data, V>(
    subscription: SubscriptionDocument<Data, V, unknown>,
    ...rest: Arguments<V, SubscribeOptions>
  ): Source<Data>;
  readonly outbox: Outbox;
  /** Says that the network may be back: ends every wait, and fetches again what is on screen and has failed. */
  reconnect(): void;
  /** Ends everything. With `forget`, as on signing out, also removes this user's cache and outbox from the storage. */
  close(options?: { readonly forget?: boolean }): Promise<void>;
}

/** The mobile client. */
export interface Client extends Requests {
  readonly cache: Cache;
  /** Resolves when the storage has been read. Requests wait for that; `cache` and `outbox.list` do not. */
  readonly ready: Promise<void>;
}
