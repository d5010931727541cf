import { useRef, useState } from 'react';
import type { ConnectionInfo, OperationInfo, Variables } from '../common/documents.ts';
import { type PageInfo, pageVariables } from '../common/pages.ts';

/** What `usePagination` adds to a query's result. */
export interface Pages<Failure> {
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  /** A page is on its way. */
  readonly loadingMore: boolean;
  /** Why the last page could not be loaded. */
  readonly pageError: Failure | undefined;
  /** Each does nothing at the end of the list, or while a page is on its way. */
  loadNext(): Promise<void>;
  loadPrevious(): Promise<void>;
}

/** The `@connection` of a query that is meant: the one with this key, or else the first. */
export function connectionOf({ name, connections = [] }: OperationInfo, key: string | undefined): ConnectionInfo {
  const connection = connections.find((one) => !one.isInList && (key === undefined || one.key === key));
  if (!connection) throw new Error(`${name} has no @connection${key ? ` "${key}"` : ''} outside a list.`);
  return connection;
}

/** Loads the pages around a list. `variables` must be stable, and `load` gives the request's error, if any. */
export function usePages<Failure>(
  connection: ConnectionInfo,
  variables: Variables,
  info: PageInfo | undefined,
  load: (variables: Variables) => Promise<Failure | undefined>,
): Pages<Failure> {
  const [last, setLast] = useState<{ list: Variables; loading: boolean; error?: Failure | undefined; ends?: string }>();
  // A list calls `onEndReached` several times before the state has caught up.
  const loading = useRef<Variables>(undefined);
  const hasNext = Boolean(connection.after && info?.hasNextPage);
  const hasPrevious = Boolean(connection.before && info?.hasPreviousPage);

  const ends = JSON.stringify([info?.startCursor, info?.endCursor]);

  async function loadPage(forward: boolean): Promise<void> {
    if (!info || !(forward ? hasNext : hasPrevious) || loading.current === variables) return;
    loading.current = variables;
    setLast({ list: variables, loading: true });
    const error = await load(pageVariables(connection, variables, info, forward));
    if (loading.current !== variables) return;
    loading.current = undefined;
    setLast({ list: variables, loading: false, error, ends });
  }

  const own = last?.list === variables ? last : undefined;
  return {
    hasNext,
    hasPrevious,
    loadingMore: own?.loading ?? false,
    // A page that has joined the list has its errors among the list's.
    pageError: own?.ends === ends ? own.error : undefined,
    loadNext: () => loadPage(true),
    loadPrevious: () => loadPage(false),
  };
}
