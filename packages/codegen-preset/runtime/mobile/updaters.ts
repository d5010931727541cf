import type { Data, Variables } from '../common/documents.ts';
import type { Cache } from './cache.ts';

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
 * Changes the cache for a mutation or an event. It runs again whenever the data under an optimistic change does, so it
 * must do nothing else. It is a method's type so that one written for a document fits among the others.
 */
export type Updater<Document = unknown, Context = unknown> = {
  update(cache: Cache, info: InfoOf<Document, Context>): void;
}['update'];
