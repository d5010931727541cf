import type { Data, Variables } from './documents.ts';
import type { Update } from './outbox/entry.ts';

/** What an updater is told. */
export interface UpdaterInfo<Unmasked = Data, V = Variables, Context = unknown> {
  /** The result, unmasked. While `optimistic`, it has only what the caller has named. */
  readonly data: Unmasked;
  readonly variables: V;
  readonly context: Context;
  readonly optimistic: boolean;
}

type InfoOf<Document, Context> = Document extends {
  __apiType?: (given: infer V) => unknown;
  __unmasked?: infer Unmasked;
}
  ? UpdaterInfo<Unmasked, V, Context>
  : UpdaterInfo<Data, Variables, Context>;

/**
 * Changes a cache for a mutation or an event. It runs again whenever the data under an optimistic change does, so it
 * must do nothing else. It is a method's type so that one written for a document fits among the others.
 */
export type Updater<Cache, Document, Context> = {
  update(cache: Cache, info: InfoOf<Document, Context>): void;
}['update'];

/** Throws if an update names no updater, which is a fault in the calling code. */
export function checkUpdate(update: Update | undefined, updaters: object = {}): void {
  if (update && !Object.hasOwn(updaters, update.name)) {
    throw new Error(`There is no updater "${update.name}". Add it to the client's "updaters".`);
  }
}

/** Names the lists of a `@connection`. */
export interface ConnectionFilter {
  readonly key: string;
  /** The object that has the field. Without it, every list with this key is meant. */
  readonly parent?: Entity | undefined;
  /** Picks among the lists by their filter arguments. */
  readonly where?: ((args: Variables) => boolean) | undefined;
}

/** An object's `__typename` and key fields. */
export type Entity = { readonly __typename?: string | undefined; readonly [field: string]: unknown };

/** Where a new row goes, and what else its edge has. */
export interface Placement {
  /** Default `end`. */
  readonly at?: 'start' | 'end' | undefined;
  readonly edge?: Data | undefined;
}
