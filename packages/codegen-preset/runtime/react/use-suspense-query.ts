import { useSyncExternalStore } from 'react';
import { resourceOf, type SuspenseOptions } from '../api/preload.ts';
import type { AnyClient } from '../client/sessions.ts';

/** A query's result, which always has data. `error` is that of some fields, or of a refresh that has failed. */
export interface Suspended<Data, Failure> {
  readonly data: Data;
  readonly error: Failure | undefined;
  readonly stale: boolean;
}

/** Suspends until a query has data, and throws its error if it has none. */
export function useSuspenseQueryOn<Data, Failure>(
  client: AnyClient,
  query: object,
  variables: object | undefined,
  options: SuspenseOptions | undefined,
): Suspended<Data, Failure> {
  const resource = resourceOf(client, query, variables, options);
  const result = useSyncExternalStore(resource.subscribe, resource.read, resource.read);
  if (!result) throw resource.awaited;
  if (result.data !== undefined) return result as Suspended<Data, Failure>;
  resource.noteThrown();
  throw result.error;
}
