import { useMemo, useSyncExternalStore } from 'react';
import type { FetchPolicy, Result } from '../../client/results.ts';
import type { WatchOptions } from '../../client/watch.ts';
import type { Arguments, Update } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import { isUnreachable } from '../../common/errors.ts';
import { useStable } from '../../react/use-stable.ts';
import type { QueryDocument } from '../../store/documents.ts';
import type { Requests } from '../types.ts';
import { useClient } from './context.ts';

/** The options of `useQuery`. */
export interface UseQueryOptions {
  readonly fetchPolicy?: FetchPolicy | undefined;
  readonly update?: Update | undefined;
  /** Does nothing while this is set. */
  readonly skip?: boolean | undefined;
}

/** A query's result, as a component sees it. */
export interface QueryState<Data> extends Result<Data> {
  /** There is no result yet. */
  readonly loading: boolean;
  /** `refetch` is under way. */
  readonly refreshing: boolean;
  /** Asks the server again. A paged list starts again from its first page. */
  refetch(): Promise<void>;
}

/** A query's result, kept up to date. Data that is in the cache is there on the first render. */
export function useQuery<Data, V>(
  query: QueryDocument<Data, V, unknown>,
  ...[given, options]: Arguments<V, UseQueryOptions>
): QueryState<Data> {
  const { fetchPolicy, skip = false }: UseQueryOptions = options ?? {};
  const client = useClient();
  const variables = useStable(given ?? {});
  const updater = useStable(options?.update);
  const { subscribe, read } = useMemo(
    () => sourceOf(client, query as QueryDocument<Data, object, unknown>, variables, fetchPolicy, skip, updater),
    [client, query, variables, fetchPolicy, skip, updater],
  );
  return useSyncExternalStore(subscribe, read, read);
}

function sourceOf<Data>(
  client: Requests,
  query: QueryDocument<Data, object, unknown>,
  variables: object,
  fetchPolicy: FetchPolicy | undefined,
  skip: boolean,
  updater: Update | undefined,
): { subscribe(listener: () => void): () => void; read(): QueryState<Data> } {
  let notify = (): void => {};
  let endRefetch = (): void => {};
  let isMounted = false;
  let state: QueryState<Data> = {
    data: undefined,
    error: undefined,
    stale: false,
    loading: !skip,
    refreshing: false,
    refetch,
  };

  function update(change: Partial<QueryState<Data>>): void {
    const next = { ...state, ...change };
    if (equal(state, next)) return;
    state = next;
    notify();
  }

  /** It watches until it has succeeded, so that the client tries it again when the network is back. */
  function refetch(): Promise<void> {
    update({ refreshing: true });
    return new Promise((resolve) => {
      const earlier = endRefetch;
      const controller = new AbortController();
      const policy = fetchPolicy === 'no-cache' ? fetchPolicy : 'network-only';
      endRefetch = () => controller.abort();
      controller.signal.addEventListener('abort', () => resolve());
      const { signal } = controller;
      const settings: WatchOptions = { fetchPolicy: policy, update: updater, signal, skipsParts: true };
      client.watch(query, variables, settings).subscribe((result) => {
        const { data, error, stale } = result;
        const kept = data === undefined && state.data !== undefined && error?.kind !== 'aborted';
        update({ ...result, data: kept ? state.data : data, stale: stale || kept, loading: false, refreshing: false });
        earlier();
        if (isMounted && error && isUnreachable(error)) resolve();
        else controller.abort();
      });
    });
  }

  // Rendering must not start a request, but it may look at the cache.
  if (!skip && fetchPolicy !== 'network-only' && fetchPolicy !== 'no-cache') {
    client
      .watch(query, variables, { fetchPolicy: 'cache-only' })
      .subscribe((result) => result.data && !result.stale && !result.error && update({ ...result, loading: false }))
      .unsubscribe();
  }

  return {
    read: () => state,
    subscribe(listener) {
      notify = listener;
      isMounted = true;
      const source = skip ? undefined : client.watch(query, variables, { fetchPolicy, update: updater });
      const watching = source?.subscribe((result) => update({ ...result, loading: false }));
      return () => {
        isMounted = false;
        watching?.unsubscribe();
        if (!state.refreshing) endRefetch();
      };
    },
  };
}
