import { useEffect, useRef, useState } from 'react';
import { sessions } from '../client/sessions.ts';
import type { ConnectionInfo, OperationInfo, Variables } from '../common/documents.ts';
import { pageVariables } from '../common/pages.ts';
import type { Outbox } from '../outbox/outbox.ts';
import { mostAdded } from '../store/connections.ts';
import type { ListState } from './list-state.ts';

/** How many pages of rows that a list has already one call may pass over. */
const MAX_KNOWN_PAGES = 20;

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
}

interface Last<Failure> {
  readonly variables: Variables;
  readonly loading: boolean;
  readonly error?: Failure | undefined;
  readonly ends?: string;
  /** The size at which a list that goes by offsets was found to end. */
  readonly endSize?: number | undefined;
  /** Changes were waiting to be sent then, so the server's list may end elsewhere once they have been. */
  readonly wasAhead?: boolean;
}

/** Loads the pages around a list. `variables` must be stable. */
export function usePages<Failure>(
  connection: ConnectionInfo,
  variables: Variables,
  list: ListState | undefined,
  { client, outbox }: { readonly client: object; readonly outbox: Outbox },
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

  useEffect(() => {
    if (!last?.wasAhead) return;
    const look = (): void => void (isAhead(outbox) || setLast((now) => (now === last ? undefined : now)));
    look();
    return outbox.watch(look);
  }, [last, outbox]);

  /** A page that adds few rows is the last, or has rows that the list had already. Only the next one tells which. */
  async function loadByOffset(
    name: string,
    { size }: ListState,
    mayAskAgain: boolean,
  ): Promise<Partial<Last<Failure>>> {
    const store = sessions.get(client)?.store;
    // Counting a row that the server has further on, or not at all, would pass over another.
    const unplaced = store ? mostAdded(store, connection.key) : 0;
    for (
      let from = Math.max(size - unplaced, Math.min(size, 1));
      from <= size + MAX_KNOWN_PAGES * limit;
      from += limit
    ) {
      const { error, list: joined } = await load({ ...variables, [name]: from });
      if (error || !joined) return { error };
      if (joined.size > size) {
        const isUnsure = mayAskAgain && saysMore(joined) === undefined && joined.size < size + limit;
        return isUnsure ? loadByOffset(name, joined, false) : {};
      }
      // Rows that others have put above the list push its own into the next pages.
      if (from >= size && !saysMore({ ...joined, size: from + limit }))
        return { endSize: joined.size, wasAhead: isAhead(outbox) };
    }
    return { endSize: size };
  }

  async function loadPage(forward: boolean): Promise<void> {
    if (!list || !(forward ? hasNext : hasPrevious) || loading.current === variables) return;
    loading.current = variables;
    setLast({ variables, loading: true });
    const {
      error,
      endSize,
      wasAhead = false,
    }: Partial<Last<Failure>> = await (offset && forward
      ? loadByOffset(offset, list, true)
      : load(pageVariables(connection, variables, list, forward)));
    if (loading.current !== variables) return;
    loading.current = undefined;
    setLast({ variables, loading: false, error, ends, endSize, wasAhead });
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

function isAhead(outbox: Outbox): boolean {
  return outbox.list().some(({ status }) => status === 'pending');
}

/** Whether a list says itself that it has more rows, if it says either. */
function saysMore({ size, totalCount, hasNextPage }: ListState): boolean | undefined {
  return typeof totalCount === 'number' ? size < totalCount : (hasNextPage as boolean | undefined);
}
