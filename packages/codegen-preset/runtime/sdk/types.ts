import type { Arguments, DefinitionInfo, OperationKind, Typed, Variables } from '../common/documents.ts';
import type { Headers } from '../common/transport/link.ts';
import type { NetworkOptions } from '../common/transport/network.ts';
import type { SdkOperation } from './changes.ts';
import type { ResponseStore } from './response-cache.ts';
import type { Stream } from './stream.ts';

/** An operation with its types. `Streams` says whether it gives many results, and exists only as a type. */
export type Document<Data, V, Streams extends boolean = false> = SdkOperation &
  Typed<Data, V, Data> & { readonly __streams?: Streams };

/** A fragment with its type. */
export type FragmentDocument<Data> = DefinitionInfo & Typed<Data, never, Data>;

/** An operation from the query builder, with the values of its variables. */
export interface Built<Kind extends OperationKind, Data> extends Typed<Data, never, Data> {
  readonly kind: Kind;
  /** For `run` alone: its form may change. */
  readonly operation: SdkOperation;
  /** With `variables`, what any other client needs to send it. */
  readonly query: string;
  readonly variables: Variables;
}

/** The options of `createClient`. */
export interface ClientOptions extends NetworkOptions {
  /** Where the answers of `@cache` fields are kept. By default, 8 MB of memory. */
  readonly cache?: ResponseStore | undefined;
}

/** The options of one call. */
export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
  /** In milliseconds. */
  readonly timeout?: number | undefined;
  readonly headers?: Headers | undefined;
  /** `network-only` does not read the cache, and `no-cache` does not write it either. */
  readonly fetchPolicy?: 'cache-first' | 'network-only' | 'no-cache' | undefined;
}

/** Runs a query or a mutation. It rejects with a `ClientError`. */
export type Method<Data, V> = (...rest: Arguments<V, CallOptions>) => Promise<Data>;

/** Runs a subscription, for each loop or observer. */
export type StreamMethod<Data, V> = (...rest: Arguments<V, CallOptions>) => Stream<Data>;

/** Runs a generated document, or what the query builder has made. */
export interface Runner {
  run<Data, V>(document: Document<Data, V>, ...rest: Arguments<V, CallOptions>): Promise<Data>;
  run<Data, V>(document: Document<Data, V, true>, ...rest: Arguments<V, CallOptions>): Stream<Data>;
  run<Data>(built: Built<'query' | 'mutation', Data>, options?: CallOptions): Promise<Data>;
  run<Data>(built: Built<'subscription', Data>, options?: CallOptions): Stream<Data>;
}
