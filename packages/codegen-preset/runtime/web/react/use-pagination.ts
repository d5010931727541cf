import { useState } from 'react';
import { type Client, type CombinedError, type RequestPolicy, type TypedDocumentNode, useClient, useQuery } from 'urql';
import type { Arguments, Variables } from '../../common/documents.ts';
import type { PageInfo } from '../../common/pages.ts';
import { valueAt } from '../../common/values.ts';
import { connectionOf, type Pages, usePages } from '../../react/use-pages.ts';
import { useStable } from '../../react/use-stable.ts';
import type { OperationDocument } from '../documents.ts';

/** The options of `usePagination`. */
export interface PaginationOptions {
  /** The key of the `@connection` to page, where the query has several. */
  readonly connection?: string | undefined;
  readonly fetchPolicy?: RequestPolicy | undefined;
  readonly skip?: boolean | undefined;
}

/** A paged query's result, as a component sees it. */
export interface Paginated<Data> extends Pages<CombinedError> {
  /** While new variables load, this is still the data for the old ones, as with urql's `useQuery`. */
  readonly data: Data | undefined;
  readonly error: CombinedError | undefined;
  readonly stale: boolean;
  readonly loading: boolean;
  readonly refreshing: boolean;
  /** Asks the server again, and starts the list again from its first page. */
  refetch(): Promise<void>;
}

/** urql's `useQuery` for a query with a `@connection`, which must select `pageInfo`. */
export function usePagination<Data, V>(
  document: OperationDocument<Data, V, unknown>,
  ...[given, options = {}]: Arguments<V, PaginationOptions>
): Paginated<Data> {
  const client = useClient();
  const query = document as TypedDocumentNode<Data, Variables>;
  const variables = useStable({ ...document.info.defaults, ...given });
  const { fetchPolicy: requestPolicy = 'cache-first', skip: pause = false } = options;
  const [{ data: kept, error, stale, fetching }] = useQuery({ query, variables, requestPolicy, pause });
  // urql keeps the old data while new is on its way, but another client's data may be another user's.
  const [owner, setOwner] = useState<{ client: Client; foreign?: Data | undefined }>({ client });
  if (owner.client !== client) setOwner({ client, foreign: fetching || pause ? kept : undefined });
  const data = kept === owner.foreign && (fetching || pause) ? undefined : kept;
  const [refreshing, setRefreshing] = useState(false);
  const load = async (page: Variables): Promise<CombinedError | undefined> =>
    (await client.query(query, page, { requestPolicy: 'network-only' })).error;

  const connection = connectionOf(document.info, options.connection);
  const info = fetching ? undefined : (valueAt(data, [...connection.path, 'pageInfo']) as PageInfo | undefined);
  const pages = usePages(connection, variables, info, load);

  async function refetch(): Promise<void> {
    setRefreshing(true);
    await load(variables);
    setRefreshing(false);
  }
  return { data, error, stale, loading: fetching, refreshing, refetch, ...pages };
}
