import { useMemo, useSyncExternalStore } from 'react';
import type { Arguments, Variables } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import type { ClientError } from '../../common/errors.ts';
import type { PageInfo } from '../../common/pages.ts';
import { connectionOf, type Pages, usePages } from '../../react/use-pages.ts';
import { useStable } from '../../react/use-stable.ts';
import type { QueryDocument } from '../../store/documents.ts';
import { FRAGMENTS } from '../../store/reader.ts';
import type { View } from '../../store/record.ts';
import { useClient } from './context.ts';
import { type QueryState, type UseQueryOptions, useQuery } from './use-query.ts';

/** `useQuery` for a query with a `@connection`, which may stand in any of its fragments and must select `pageInfo`. */
export function usePagination<Data, V>(
  query: QueryDocument<Data, V, unknown>,
  ...rest: Arguments<V, UseQueryOptions & { readonly connection?: string }>
): QueryState<Data> & Pages<ClientError> {
  const client = useClient();
  const state = useQuery(query, ...rest);
  const connection = connectionOf(query, rest[1]?.connection);
  const { data } = state;
  const { subscribe, read } = useMemo(() => pageInfoSource(data, [...connection.path, 'pageInfo']), [data, connection]);
  const variables = useStable({ ...query.defaults, ...rest[0] });
  const load = async (page: Variables): Promise<ClientError | undefined> =>
    (await client.query(query as QueryDocument<Data, object, unknown>, page, { fetchPolicy: 'network-only' })).error;
  return { ...state, ...usePages(connection, variables, useSyncExternalStore(subscribe, read, read), load) };
}

/** Follows a path through the masks, and the fragments that it leads through. */
function pageInfoSource(
  data: unknown,
  path: readonly string[],
): { subscribe(listener: () => void): () => void; read(): PageInfo | undefined } {
  let last: PageInfo | undefined;

  function find(value: unknown, [key, ...rest]: readonly string[], onView: (view: View) => void): PageInfo {
    if (typeof value !== 'object' || value === null) return {};
    const { [FRAGMENTS]: views = [], ...own } = value as Variables & { [FRAGMENTS]?: View[] };
    const parts = views.map((given) => {
      const { store } = given.scope;
      const view = store.renew(given);
      onView(view);
      return find(store.read(view), key === undefined ? [] : [key, ...rest], onView);
    });
    return Object.assign(key === undefined ? own : find(own[key], rest, onView), ...parts);
  }

  return {
    read() {
      const info = find(data, path, () => {});
      if (!equal(info, last)) last = info;
      return last;
    },
    subscribe(listener) {
      const stops: (() => void)[] = [];
      const stop = (): void => {
        for (const one of stops.splice(0)) one();
      };
      const start = (): unknown =>
        find(data, path, (view) => stops.push(view.scope.store.watch(view, () => onChange())));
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
