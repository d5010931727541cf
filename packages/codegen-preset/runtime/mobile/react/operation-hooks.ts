import { useCallback } from 'react';
import type { MutateOptions, MutationResult, Result, SubscribeOptions } from '../../client/results.ts';
import type { Arguments } from '../../common/documents.ts';
import type { WithVariables } from '../../react/with-variables.ts';
import type { MutationDocument, QueryDocument, SubscriptionDocument } from '../../store/documents.ts';
import { type MutationState, useMutation } from './use-mutation.ts';
import { type QueryState, type UseQueryOptions, useQuery } from './use-query.ts';
import { useSubscription } from './use-subscription.ts';

/** The options of a query's own hook. */
export type QueryOptions<V> = WithVariables<V, UseQueryOptions>;

/** The options of a subscription's own hook. */
export type SubscriptionOptions<V> = WithVariables<V, SubscribeOptions & Pick<UseQueryOptions, 'skip'>>;

/** A function that runs a mutation, and the state of its latest call. */
export type MutationHook<Data, V, Unmasked> = [
  mutate: Record<string, never> extends V
    ? (options?: WithVariables<V, MutateOptions<Unmasked>>) => Promise<MutationResult<Data>>
    : (options: WithVariables<V, MutateOptions<Unmasked>>) => Promise<MutationResult<Data>>,
  state: MutationState<Data>,
];

/** What a query's own hook does. */
export function useQueryOf<Data, V>(
  query: QueryDocument<Data, V, unknown>,
  options?: QueryOptions<NoInfer<V>>,
): QueryState<Data> {
  return useQuery(query, ...apart<V, UseQueryOptions>(options));
}

/** What a mutation's own hook does. */
export function useMutationOf<Data, V, Unmasked>(
  mutation: MutationDocument<Data, V, Unmasked>,
): MutationHook<Data, V, Unmasked> {
  const [mutate, state] = useMutation(mutation);
  const call = useCallback((options?: object) => mutate(...apart<V, MutateOptions<Unmasked>>(options)), [mutate]);
  return [call, state] as MutationHook<Data, V, Unmasked>;
}

/** What a subscription's own hook does. */
export function useSubscriptionOf<Data, V>(
  subscription: SubscriptionDocument<Data, V, unknown>,
  options?: SubscriptionOptions<NoInfer<V>>,
): Result<Data> {
  return useSubscription(subscription, ...apart<V, SubscribeOptions>(options));
}

function apart<V, Options>({ variables, ...options }: { readonly variables?: unknown } = {}): Arguments<V, Options> {
  return [variables, options] as unknown as Arguments<V, Options>;
}
