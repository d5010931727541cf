import type { Optimistic, Update, Data as Values } from '../common/documents.ts';
import type { ClientError, ResponseBody } from '../common/errors.ts';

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
  /** Runs for each answer from the server, in one step with its write. */
  readonly update?: Update | undefined;
}

/** The options of a mutation. One that goes through the outbox is cancelled there, and not by `signal`. */
export interface MutateOptions<Unmasked = unknown> extends RequestOptions {
  /** What the server is expected to answer. Name only the keys and what changes. */
  readonly optimistic?: Optimistic<Unmasked> | undefined;
  /** For `@updates`, by the entity's field: what the user saw when they began. By default, what the cache has now. */
  readonly base?: Values | undefined;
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
  /** Those of the server's last response. A result that is only from the cache has none. */
  readonly extensions?: Values;
}

/** The outcome of a mutation. */
export interface MutationResult<Data> extends Result<Data> {
  /** It is safely in the outbox, and will be sent when the server can be reached. */
  readonly queued: boolean;
  /** The id of its entry there, if it is queued. */
  readonly entryId?: string;
}

/** A result. */
export function resultOf(data: unknown, error?: ClientError, stale = false): Result<never> {
  return { data: data as never, error, stale };
}

/** A result with the extensions of the response that it was made from. */
export function withExtensions(
  result: Result<never>,
  { extensions }: Pick<ResponseBody, 'extensions'> = {},
): Result<never> {
  return extensions ? { ...result, extensions } : result;
}
