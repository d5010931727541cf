import { useState } from 'react';
import { type Client, type CombinedError, type RequestPolicy, type TypedDocumentNode, useClient, useQuery } from 'urql';
import type { Arguments, TypedFragment, Update, Variables } from '../../common/documents.ts';
import { valueAt } from '../../common/values.ts';
import { listState, listStateWithin, type PartsAt } from '../../react/list-state.ts';
import { connectionOf, type Loaded, type Pages, usePages } from '../../react/use-pages.ts';
import { useStable } from '../../react/use-stable.ts';
import type { OperationDocument } from '../documents.ts';
import { outboxOf } from '../lifecycle.ts';

type AnyQuery = OperationDocument<unknown, Variables, unknown>;

const partsAt: PartsAt = (data, path) => [valueAt(data, path)].filter(Boolean);

/** The options of `usePagination`. */
export interface PaginationOptions {
  /** The key of the `@connection` to page, where the query has several. */
  readonly connection?: string | undefined;
  readonly fetchPolicy?: RequestPolicy | undefined;
  readonly skip?: boolean | undefined;
  readonly update?: Update | undefined;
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

/** urql's `useQuery` for a query with a `@connection`. */
export function usePagination<Data, V>(
  document: OperationDocument<Data, V, unknown>,
  ...[given, options = {}]: Arguments<V, PaginationOptions>
): Paginated<Data> {
  const client = useClient();
  const query = document as TypedDocumentNode<Data, Variables>;
  const variables = useStable({ ...document.info.defaults, ...given });
  const { fetchPolicy: requestPolicy = 'cache-first', skip: pause = false } = options;
  const context = useStable({ cache: { update: options.update } });
  const [{ data: kept, error, stale, fetching }] = useQuery({ query, variables, requestPolicy, pause, context });
  // urql keeps the old data while new is on its way, but another client's data may be another user's.
  const [owner, setOwner] = useState<{ client: Client; foreign?: Data | undefined }>({ client });
  if (owner.client !== client) setOwner({ client, foreign: fetching || pause ? kept : undefined });
  const data = kept === owner.foreign && (fetching || pause) ? undefined : kept;
  const [refreshing, setRefreshing] = useState(false);
  const pages = usePagesIn(fetching ? undefined : data, listState, document as AnyQuery, variables, options);

  async function refetch(): Promise<void> {
    setRefreshing(true);
    await client.query(query, variables, { ...context, requestPolicy: 'network-only' });
    setRefreshing(false);
  }
  return { data, error, stale, loading: fetching, refreshing, refetch, ...pages };
}

/** `useFragment` for a fragment with a `@connection`. `query` fetches a later page of that one object's list. */
export function usePaginationFragment<Data, Ref, V>(
  _fragment: TypedFragment<Data, Ref, unknown>,
  ref: NoInfer<Ref>,
  query: OperationDocument<unknown, V, unknown>,
  ...[given, options = {}]: Arguments<V, Pick<PaginationOptions, 'connection'>>
): { readonly data: Data } & Pages<CombinedError> {
  const variables = useStable({ ...query.info.defaults, ...given });
  // The fields are on the object itself. With `liveFragments`, reading them there is what makes its query follow them.
  return { data: ref as unknown as Data, ...usePagesIn(ref, listStateWithin, query as AnyQuery, variables, options) };
}

function usePagesIn(
  data: unknown,
  find: typeof listState,
  query: AnyQuery,
  variables: Variables,
  options: PaginationOptions,
): Pages<CombinedError> {
  const client = useClient();
  const connection = connectionOf(query.info, options.connection);
  const { path, offset } = connection;
  async function load(page: Variables): Promise<Loaded<CombinedError>> {
    const { data: joined, error } = await client.query(query, page, {
      cache: { update: options.update },
      requestPolicy: 'network-only',
    });
    return { error, list: listState(joined, path, partsAt, offset !== undefined) };
  }
  return usePages(
    connection,
    variables,
    find(data, path, partsAt, offset !== undefined),
    { client, outbox: outboxOf(client) },
    load,
  );
}
