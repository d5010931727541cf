import { useEffect } from 'react';
import { type AutoRefetchOptions, autoRefetch } from '../api/auto-refetch.ts';
import type { AnyClient } from '../client/sessions.ts';
import type { Typed } from '../common/documents.ts';
import { useStable } from './use-stable.ts';

/** Refetches a query at intervals or on focus while the component is mounted. It stands beside any hook that shows the query. */
export type UseAutoRefetch = <Variables>(
  query: Typed<unknown, Variables, unknown>,
  variables: NoInfer<Variables>,
  options: AutoRefetchOptions,
) => void;

/** The hook, for one way of finding the client. */
export function autoRefetchHook(useClient: () => AnyClient): UseAutoRefetch {
  return function useAutoRefetch(query, given, { every, onFocus }) {
    const client = useClient();
    const variables = useStable(given);
    useEffect(
      () => autoRefetch(client, query, variables, { every, onFocus }),
      [client, query, variables, every, onFocus],
    );
  };
}
