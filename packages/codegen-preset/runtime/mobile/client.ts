import { textOf, type Variables, withDefaults } from '../common/documents.ts';
import { type ClientError, errorOf } from '../common/errors.ts';
import { sendHttp, type TransportOptions } from '../common/http.ts';
import { type Cache, createCache } from './cache.ts';
import type { Arguments, MutationDocument, Operation, QueryDocument } from './documents.ts';
import type { Facts } from './facts.ts';
import { Store } from './store/store.ts';

/** The options of `createClient`. */
export type ClientOptions = TransportOptions;

/** The outcome of an operation. Failures travel in it, and are never thrown. */
export interface Result<Data> {
  readonly data: Data | undefined;
  readonly error: ClientError | undefined;
}

/** The mobile client. */
export interface Client {
  readonly cache: Cache;
  query<Data, V>(
    query: QueryDocument<Data, V, unknown>,
    ...rest: Arguments<V, { fetchPolicy?: 'cache-first' | 'network-only' }>
  ): Promise<Result<Data>>;
  mutate<Data, V>(mutation: MutationDocument<Data, V, unknown>, ...variables: Arguments<V>): Promise<Result<Data>>;
  watch<Data, V>(
    query: QueryDocument<Data, V, unknown>,
    ...variables: Arguments<V>
  ): { subscribe(listener: (result: Result<Data>) => void): { unsubscribe(): void } };
}

/** A client for a project. */
export function buildClient(facts: Facts, options: ClientOptions): Client {
  const store = new Store(facts.queryType);
  const viewOf = (query: Operation, variables: unknown): ReturnType<Store['view']> =>
    store.view(store.root, query.shape, withDefaults(query, variables as Variables), facts.masking);

  async function send(operation: Operation, given: unknown): Promise<Result<never>> {
    const { name, hash, shape } = operation;
    const variables = withDefaults(operation, given as Variables);
    try {
      const response = await sendHttp(options, facts.persistedDocuments, {
        name,
        hash,
        text: textOf(operation),
        variables,
      });
      const record = response.data && store.write(shape, variables, response.data);
      const data = record ? store.read(store.view(record, shape, variables, facts.masking)) : undefined;
      return { data: data as never, error: errorOf(response) };
    } catch (error) {
      return { data: undefined, error: error as ClientError };
    }
  }

  return {
    cache: createCache(store),
    async query(query, ...[variables, { fetchPolicy } = {}]) {
      const data = fetchPolicy !== 'network-only' && store.read(viewOf(query, variables));
      return data ? { data: data as never, error: undefined } : send(query, variables);
    },
    mutate: (mutation, ...[variables]) => send(mutation, variables),
    watch: (query, ...[variables]) => ({
      subscribe(listener) {
        const view = viewOf(query, variables);
        let last: unknown;
        let active = true;
        const emit = (): void => {
          const data = store.read(view);
          if (data === undefined || data === last) return;
          last = data;
          listener({ data: data as never, error: undefined });
        };
        const stop = store.watch(view, emit);
        emit();
        if (!last) void send(query, variables).then((result) => active && result.error && listener(result));
        return {
          unsubscribe() {
            active = false;
            stop();
          },
        };
      },
    }),
  };
}
