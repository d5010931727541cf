import { type Data, type Variables, withDefaults } from '../common/documents.ts';
import type { Arguments, QueryDocument } from './documents.ts';
import type { Store } from './store/store.ts';

/** Direct, synchronous access to the store. Its data is unmasked. */
export interface Cache {
  /** A query's data, or `null` unless every field is there. */
  readQuery<V, Unmasked>(query: QueryDocument<unknown, V, Unmasked>, ...variables: Arguments<V>): Unmasked | null;
  writeQuery<V, Unmasked>(
    query: QueryDocument<unknown, V, Unmasked>,
    variables: NoInfer<V>,
    data: NoInfer<Unmasked>,
  ): void;
}

/** The cache interface of a store. */
export function createCache(store: Store): Cache {
  return {
    readQuery(query, ...[variables]) {
      const view = store.view(store.root, query.shape, withDefaults(query, variables as Variables), false);
      return (store.read(view) ?? null) as never;
    },
    writeQuery(query, variables, data) {
      store.write(query.shape, withDefaults(query, variables as Variables), data as Data);
    },
  };
}
