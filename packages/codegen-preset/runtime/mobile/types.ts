import type { Optimistic } from '../common/documents.ts';
import type { ClientError } from '../common/errors.ts';
import type { Update } from '../common/outbox/entry.ts';
import type { Outbox } from '../common/outbox/outbox.ts';
import type { MergePages } from '../common/pages.ts';
import type { DiskOptions } from '../common/storage/disk.ts';
import type { NetworkOptions } from '../common/transport/network.ts';
import type { Updater as UpdaterOf } from '../common/updaters.ts';
import type { Cache } from './cache.ts';
import type { Arguments, MutationDocument, QueryDocument, SubscriptionDocument } from './documents.ts';

/** Changes the cache for a mutation or an event of `Document`, beyond the entities in its result. */
export type Updater<Document = unknown, Context = unknown> = UpdaterOf<Cache, Document, Context>;

/** The options of `createClient`. */
export interface ClientOptions extends NetworkOptions, DiskOptions {
  /** By name, so that a stored mutation can find its own after a restart. */
  readonly updaters?: Readonly<Record<string, Updater>> | undefined;
  /** By `@connection` key, for paging that has no cursors. */
  readonly merge?: Readonly<Record<string, MergePages>> | undefined;
  /** In characters of stored JSON. Default 20 million. */
  readonly maxCacheSize?: number | undefined;
}

/** Whether a query asks the cache, the server or both. */
export type FetchPolicy = 'cache-first' | 'cache-and-network' | 'network-only' | 'cache-only' | 'no-cache';

/** What any request takes. */
export interface RequestOptions {
  readonly signal?: AbortSignal | undefined;
  /** In milliseconds. */
  readonly timeout?: number | undefined;
}

/** The options of a query. */
export interface QueryOptions extends RequestOptions {
  /** Default `cache-first`. */
  readonly fetchPolicy?: FetchPolicy | undefined;
}

/** The options of a mutation. One that goes through the outbox is cancelled there, and not by `signal`. */
export interface MutateOptions<Unmasked = unknown> extends RequestOptions {
  /** What the server is expected to answer. Name only the keys and what changes. */
  readonly optimistic?: Optimistic<Unmasked> | undefined;
  readonly update?: Update | undefined;
}

/** The options of a subscription. */
export interface SubscribeOptions {
  readonly update?: Update | undefined;
}

/** The outcome of an operation. Failures travel in it, and are never thrown. */
export interface Result<Data> {
  readonly data: Data | undefined;
  readonly error: ClientError | undefined;
  /** The data is known to be old, or newer data is on its way. */
  readonly stale: boolean;
}

/** The outcome of a mutation. */
export interface MutationResult<Data> extends Result<Data> {
  /** It is safely in the outbox, and will be sent when the server can be reached. */
  readonly queued: boolean;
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
