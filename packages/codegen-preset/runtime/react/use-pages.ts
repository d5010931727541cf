import { useRef, useState } from 'react';
import type { ConnectionInfo, OperationInfo, Variables } from '../common/documents.ts';
import { pageVariables } from '../common/pages.ts';
import type { ListState } from './list-state.ts';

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

/** What the request for a page has come to. */
export interface Loaded<Failure> {
  readonly error: Failure | undefined;
  /** The list with the page in it. */
  readonly list: ListState | undefined;
  /** Changes are waiting to be sent, so the list may have rows that the server's lacks. */
  readonly isAhead: boolean;
}

interface Last<Failure> {
  readonly variables: Variables;
  readonly loading: boolean;
  readonly error?: Failure | undefined;
  readonly ends?: string;
  /** The size at which a list that goes by offsets was found to end. */
  readonly endSize?: number | undefined;
}

/** Loads the pages around a list. `variables` must be stable. */
export function usePages<Failure>(
  connection: ConnectionInfo,
  variables: Variables,
  list: ListState | undefined,
  load: (variables: Variables) => Promise<Loaded<Failure>>,
): Pages<Failure> {
  const [last, setLast] = useState<Last<Failure>>();
  // A list calls `onEndReached` several times before the state has caught up.
  const loading = useRef<Variables>(undefined);
  const own = last?.variables === variables ? last : undefined;
  const offset = connection.after ? undefined : connection.offset;
  const limit = Number((typeof connection.limit === 'string' ? variables[connection.limit] : connection.limit) ?? 1);
  const hasNext = Boolean(
    offset
      ? list && list.size !== own?.endSize && (saysMore(list) ?? list.size >= limit)
      : connection.after && list?.hasNextPage,
  );
  const hasPrevious = Boolean(connection.before && list?.hasPreviousPage);
  const ends = JSON.stringify([list?.startCursor, list?.endCursor, list?.size]);

  /** A page that adds few rows is the last, or has rows that the list had already. Only the next one tells which. */
  async function loadByOffset(name: string, size: number, mayAskAgain: boolean): Promise<Partial<Last<Failure>>> {
    const { error, list: joined, isAhead } = await load({ ...variables, [name]: size });
    if (error || !joined || joined.size <= size) return { error, endSize: error || isAhead ? undefined : joined?.size };
    const isUnsure = mayAskAgain && saysMore(joined) === undefined && joined.size < size + limit;
    return isUnsure ? loadByOffset(name, joined.size, false) : {};
  }

  async function loadPage(forward: boolean): Promise<void> {
    if (!list || !(forward ? hasNext : hasPrevious) || loading.current === variables) return;
    loading.current = variables;
    setLast({ variables, loading: true });
    const { error, endSize }: Partial<Last<Failure>> = await (offset && forward
      ? loadByOffset(offset, list.size, true)
      : load(pageVariables(connection, variables, list, forward)));
    if (loading.current !== variables) return;
    loading.current = undefined;
    setLast({ variables, loading: false, error, ends, endSize });
  }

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

/** Whether a list says itself that it has more rows, if it says either. */
function saysMore({ size, totalCount, hasNextPage }: ListState): boolean | undefined {
  return typeof totalCount === 'number' ? size < totalCount : (hasNextPage as boolean | undefined);
}
