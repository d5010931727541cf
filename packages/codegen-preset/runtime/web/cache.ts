import type { Cache as StoreCache } from '../store/cache.ts';
import type { InfoOf } from '../store/updaters.ts';
import type { Compiler } from './compiler.ts';
import { infoOf } from './documents.ts';
import type { Node } from './syntax.ts';

/** The mobile client's cache. It takes urql's documents, and a mobile output's too, so that one updater serves both. */
export type Cache = StoreCache<object, object>;

/** Changes the cache for a mutation or an event. It may run many times, so it must do nothing else. */
export type Updater<Document = unknown, Context = unknown> = {
  update(cache: Cache, info: InfoOf<Document, Context>): void;
}['update'];

/** A store's cache, for documents that may yet have to be compiled. One from `gql` needs `local`, for its types' names. */
export function withCompiler(cache: StoreCache, compiler: Compiler, local: Compiler): Cache {
  const compiling =
    (method: (...args: never[]) => unknown) =>
    (document: Node, ...rest: never[]): unknown =>
      method(('shape' in document ? document : (infoOf(document) ? compiler : local)(document)) as never, ...rest);
  return {
    ...cache,
    readQuery: compiling(cache.readQuery),
    writeQuery: compiling(cache.writeQuery),
    readFragment: compiling(cache.readFragment),
    writeFragment: compiling(cache.writeFragment),
  } as Cache;
}
