import {
  type AnyVariables,
  type SubscriptionHandler,
  type TypedDocumentNode,
  type UseQueryArgs,
  type UseQueryResponse,
  type UseSubscriptionArgs,
  type UseSubscriptionResponse,
  useQuery,
  useSubscription,
} from 'urql';
import type { WithVariables } from '../../react/with-variables.ts';

/** The options of a query's own hook: urql's, without the document. */
export type QueryOptions<V> = WithVariables<V, Omit<UseQueryArgs, 'query' | 'variables'>>;

/** The options of a subscription's own hook: urql's, without the document. */
export type SubscriptionOptions<V> = WithVariables<V, Omit<UseSubscriptionArgs, 'query' | 'variables'>>;

/** What a query's own hook does. */
export function useQueryOf<Data, V extends AnyVariables>(
  query: TypedDocumentNode<Data, V>,
  options?: QueryOptions<NoInfer<V>>,
): UseQueryResponse<Data, V> {
  return useQuery({ ...options, query } as UseQueryArgs<V, Data>);
}

/** What a subscription's own hook does. */
export function useSubscriptionOf<Data, Kept, V extends AnyVariables>(
  query: TypedDocumentNode<Data, V>,
  options?: SubscriptionOptions<NoInfer<V>>,
  handler?: SubscriptionHandler<Data, Kept>,
): UseSubscriptionResponse<Kept, V> {
  return useSubscription({ ...options, query } as UseSubscriptionArgs<V, Data>, handler);
}
