import { useMemo, useSyncExternalStore } from 'react';
import type { Arguments, ConnectionInfo, TypedFragment, Variables } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import type { ClientError } from '../../common/errors.ts';
import { type ListState, listState, listStateWithin } from '../../react/list-state.ts';
import { connectionOf, type Loaded, type Pages, usePages } from '../../react/use-pages.ts';
import { useStable } from '../../react/use-stable.ts';
import type { QueryDocument } from '../../store/documents.ts';
import { FRAGMENTS } from '../../store/reader.ts';
import type { View } from '../../store/record.ts';
import { useClient } from './context.ts';
import { useFragment } from './use-fragment.ts';
import { type QueryState, type UseQueryOptions, useQuery } from './use-query.ts';

type AnyQuery = QueryDocument<unknown, object, unknown>;

/** Which list is paged. */
interface ConnectionOption {
  /** The key of its `@connection`, where the query has several. */
  readonly connection?: string | undefined;
}

/** `useQuery` for a query with a `@connection`, which may stand in any of its fragments. */
export function usePagination<Data, V>(
  query: QueryDocument<Data, V, unknown>,
  ...rest: Arguments<V, UseQueryOptions & ConnectionOption>
): QueryState<Data> & Pages<ClientError> {
  const state = useQuery(query, ...rest);
  return { ...state, ...usePagesIn(state.data, listState, query as AnyQuery, rest[0], rest[1]) };
}

/** `useFragment` for a fragment with a `@connection`. `query` fetches a later page of that one object's list. */
export function usePaginationFragment<Data, Ref, V>(
  fragment: TypedFragment<Data, Ref, unknown>,
  ref: NoInfer<Ref>,
  query: QueryDocument<unknown, V, unknown>,
  ...[variables, options]: Arguments<V, ConnectionOption>
): { readonly data: Data } & Pages<ClientError> {
  const data = useFragment(fragment, ref);
  return { data, ...usePagesIn(data, listStateWithin, query as AnyQuery, variables, options) };
}

function usePagesIn(
  data: unknown,
  find: typeof listState,
  query: AnyQuery,
  given: unknown,
  options: (ConnectionOption & UseQueryOptions) | undefined,
): Pages<ClientError> {
  const client = useClient();
  const connection = connectionOf(query, options?.connection);
  const { subscribe, read } = useMemo(() => listSource(data, connection, find), [data, connection, find]);
  const variables = useStable({ ...query.defaults, ...(given as Variables) });
  async function load(page: Variables): Promise<Loaded<ClientError>> {
    const { data: joined, error } = await client.query(query, page, {
      fetchPolicy: 'network-only',
      update: options?.update,
    });
    return { error, list: listSource(joined, connection, listState).read() };
  }
  return usePages(
    connection,
    variables,
    useSyncExternalStore(subscribe, read, read),
    { client, outbox: client.outbox },
    load,
  );
}

/** Follows a path through the masks, and the fragments that it leads through. */
function listSource(
  data: unknown,
  { path, offset }: ConnectionInfo,
  find: typeof listState,
): { subscribe(listener: () => void): () => void; read(): ListState | undefined } {
  let last: ListState | undefined;

  function stateOf(onView: (view: View) => void): ListState | undefined {
    function partsAt(value: unknown, keys: readonly string[]): unknown[] {
      if (typeof value !== 'object' || value === null) return [];
      const [key, ...rest] = keys;
      const inFragments = ((value as { [FRAGMENTS]?: View[] })[FRAGMENTS] ?? []).flatMap((given) => {
        const { store } = given.scope;
        const view = store.renew(given);
        onView(view);
        return partsAt(store.read(view), keys);
      });
      return [...(key === undefined ? [value] : partsAt((value as Variables)[key], rest)), ...inFragments];
    }
    return find(data, path, partsAt, offset !== undefined);
  }

  return {
    read() {
      const state = stateOf(() => {});
      if (!equal(state, last)) last = state;
      return last;
    },
    subscribe(listener) {
      const stops: (() => void)[] = [];
      const stop = (): void => {
        for (const one of stops.splice(0)) one();
      };
      const start = (): unknown => stateOf((view) => stops.push(view.scope.store.watch(view, () => onChange())));
      function onChange(): void {
        stop();
        start();
        listener();
      }
      start();
      return stop;
    },
  };
}
