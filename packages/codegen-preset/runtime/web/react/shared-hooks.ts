import { type CombinedError, useClient } from 'urql';
import type { SuspenseOptions } from '../../api/preload.ts';
import type { Arguments, Typed } from '../../common/documents.ts';
import { autoRefetchHook, type UseAutoRefetch } from '../../react/use-auto-refetch.ts';
import { cachedFragmentHook, type UseCachedFragment } from '../../react/use-cached-fragment.ts';
import { type Suspended, useSuspenseQueryOn } from '../../react/use-suspense-query.ts';

/** Suspends until a query has data, and throws to an error boundary if it cannot have any. */
export function useSuspenseQuery<Data, V>(
  query: Typed<Data, V, unknown>,
  ...[variables, options]: Arguments<V, SuspenseOptions>
): Suspended<Data, CombinedError> {
  return useSuspenseQueryOn(useClient(), query, variables as object | undefined, options);
}

/** Refetches a query at intervals or on focus while the component is mounted. */
export const useAutoRefetch: UseAutoRefetch = /* @__PURE__ */ autoRefetchHook(useClient);

/** A fragment's fields on the entity with this key, kept up to date. It is `null` unless the cache has them all. */
export const useCachedFragment: UseCachedFragment = /* @__PURE__ */ cachedFragmentHook(useClient);
