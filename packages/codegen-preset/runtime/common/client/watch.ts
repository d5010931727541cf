import { onAbort } from '../abort.ts';
import type { OperationInfo } from '../documents.ts';
import { equal } from '../equal.ts';
import { type ClientError, isUnreachable } from '../errors.ts';
import { stableStringify } from '../keys.ts';
import { reaches } from '../root-fields.ts';
import { expiredRoots, fromCache, fromNetwork, type Lookup, lookUp, standIn } from './queries.ts';
import { type FetchPolicy, type QueryOptions, type Result, resultOf } from './results.ts';
import type { Reason, Session } from './session.ts';

/** Follows one query, in the cache and on the server, until the function that it gives is called. */
export function watchQuery(
  session: Session,
  query: OperationInfo,
  given: unknown,
  options: QueryOptions,
  listener: (result: Result<never>, isFetching: boolean) => void,
): () => void {
  const { fetchPolicy = 'cache-first' } = options;
  let lookup: Lookup;
  let last: Result<never> | undefined;
  let fetching: AbortController | undefined;
  let stopWatching = (): void => {};
  let isActive = true;
  let wasFetching = false;
  /** The next result will come from a fetch, so the cache's changes need not be passed on. */
  let isMuted = false;
  /** It has gone to the server for missing fields, and must not go round in circles. */
  let isRepairing = false;

  function emit(result: Result<never>): void {
    const data = equal(last?.data, result.data) ? last?.data : result.data;
    const isSame = last && last.data === data && last.error === result.error && last.stale === result.stale;
    if (!isActive || (isSame && !(result.stale && wasFetching && !fetching))) return;
    wasFetching = fetching !== undefined;
    const next = { ...result, data };
    last = next;
    session.disk.safely(() => listener(next, wasFetching));
  }

  function onChange(): void {
    const data = lookup.cached.read();
    if (isMuted) return;
    if (data !== undefined) {
      isRepairing = false;
      // Whoever has completed the data has got further than the request that failed.
      const isStale = expiredRoots(session, lookup).length > 0;
      const error: ClientError | undefined = isStale || !session.outbox.state.online ? last?.error : undefined;
      emit(resultOf(data, error, isStale || error !== undefined || fetching !== undefined));
    } else if (!fetching && !isRepairing && session.backend.invitesRefetch) {
      // Until the answer, the screen keeps what it has.
      isRepairing = true;
      fetch('cache-first', true);
    }
  }

  function fetch(policy: FetchPolicy, isRefetch: boolean): void {
    if (fetchPolicy === 'cache-only' || lookup.isUnborn) return;
    fetching?.abort();
    const own = new AbortController();
    fetching = own;
    const onAnswer = (): void => {
      isMuted = true;
    };
    const settings = { ...options, fetchPolicy: fetchPolicy === 'no-cache' ? fetchPolicy : policy, signal: own.signal };
    void fromNetwork(session, lookup, { ...settings, isRefetch, onAnswer }).then((result) => {
      if (fetching !== own) return;
      fetching = undefined;
      isMuted = false;
      // Reading it is what makes the cache report its next change.
      if (lookup.cached.read() !== undefined) isRepairing = false;
      const keepsData =
        result.data === undefined && last?.data !== undefined && result.error && isUnreachable(result.error);
      emit(keepsData ? resultOf(last?.data, result.error, true) : result);
    });
  }

  function onReason(reason: Reason): void {
    if (reason === 'ids') {
      const { variables, isUnborn } = session.prepare(query, given);
      if (isUnborn !== lookup.isUnborn || stableStringify(variables) !== stableStringify(lookup.variables)) start();
    } else if (reason === 'missed') fetch('network-only', true);
    else if (reason !== 'online') {
      if (lookup.roots.some((root) => reaches(reason, root))) fetch('cache-first', true);
    } else if (!fetching && (last?.error || last?.stale)) fetch('network-only', true);
  }

  function start(): void {
    if (!isActive) return;
    stopWatching();
    lookup = lookUp(session, query, given);
    session.watchers.add(onReason);
    if (fetchPolicy !== 'no-cache') stopWatching = lookup.cached.watch(onChange);

    const cached = fromCache(session, lookup, options);
    if (cached) {
      emit(cached);
      return;
    }
    const early = standIn(session, lookup, options);
    isMuted = early === undefined;
    fetch(fetchPolicy, false);
    if (early !== undefined) emit(resultOf(early, undefined, true));
  }

  function stop(): void {
    isActive = false;
    fetching?.abort();
    stopWatching();
    session.watchers.delete(onReason);
  }

  const stopListening = onAbort(options.signal, stop);
  if (session.isReady) start();
  else {
    // Variables that a codec refuses throw now, while there is a caller to hear of it.
    session.prepare(query, given);
    void session.ready.then(start);
  }
  return () => {
    stopListening();
    stop();
  };
}
