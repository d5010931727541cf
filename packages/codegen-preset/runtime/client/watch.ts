import { onAbort } from '../common/abort.ts';
import { equal } from '../common/equal.ts';
import { abortError, type ClientError, isUnreachable } from '../common/errors.ts';
import { stableStringify } from '../common/keys.ts';
import { reaches } from '../common/root-fields.ts';
import type { Operation } from '../store/documents.ts';
import { hasDoubt } from '../store/failure.ts';
import { fromNetwork } from './fetch.ts';
import { errorIn, fromCache, isStale, type Lookup, lookUp, standIn } from './lookup.ts';
import { type FetchPolicy, type QueryOptions, type Result, resultOf, withExtensions } from './results.ts';
import type { Session } from './session.ts';
import type { Following } from './sync.ts';
import type { Reason } from './watchers.ts';

const MAX_RECHECKS = 3;

/** Whether an error is that of a whole request, and not of some fields. */
const isOfRequest = (error: ClientError | undefined): boolean => error !== undefined && error.data === undefined;

const placesOf = (error: ClientError | undefined): unknown => error?.errors.map(({ path }) => String(path)).sort();

/** How a query is followed. */
export interface WatchOptions extends QueryOptions {
  /** Its listener may want only one result, so that gets the server's own answer before the cache's. */
  readonly givesAnswer?: boolean;
  /** Its listener takes the first result for the answer, so that must not be only a part. */
  readonly skipsParts?: boolean;
}

/** Follows one query, in the cache and on the server, until the function that it gives is called. */
export function watchQuery(
  session: Session,
  query: Operation,
  given: unknown,
  options: WatchOptions,
  listener: (result: Result<never>, isFetching: boolean) => void,
): () => void {
  const { fetchPolicy = 'cache-first' } = options;
  let lookup: Lookup;
  let last: Result<never> | undefined;
  /** What the last fetch has come to. */
  let answer: Result<never> | undefined;
  let fetching: AbortController | undefined;
  let stopWatching = (): void => {};
  let following: Following | undefined;
  let isActive = true;
  let wasFetching = false;
  /** The next result will come from a fetch, so the cache's changes need not be passed on. */
  let isMuted = false;
  /** It has gone to the server for missing fields, and must not go round in circles. */
  let isRepairing = false;
  /** A mutation may be why it lacks data or is in doubt, so it is to look again when the queue is empty. */
  let isOwed = false;
  /** How often in a row a doubt has sent it to the server, with no other change in between. */
  let rechecks = 0;
  /** Those tries may all have crossed a queued mutation, so they start again when the queue is empty. */
  let wasBusy = false;

  function emit(result: Result<never>): void {
    const data = equal(last?.data, result.data) ? last?.data : result.data;
    const isSame = last && last.data === data && last.error === result.error && last.stale === result.stale;
    if (!isActive || (isSame && !(result.stale && wasFetching && !fetching))) return;
    wasFetching = fetching !== undefined;
    const next = withExtensions({ ...result, data }, answer);
    last = next;
    session.storage.safely(() => listener(next, wasFetching));
  }

  function onChange(): void {
    const data = lookup.read();
    if (isMuted) return;
    if (data !== undefined) {
      isRepairing = false;
      // Whoever has completed the data has got further than the request that failed.
      const isOld = isStale(session, lookup, data);
      const failure = (isOld || !session.connection.isOnline) && isOfRequest(last?.error) ? last?.error : undefined;
      const failed = errorIn(data);
      const error = failure ?? (failed && equal(placesOf(failed), placesOf(last?.error)) ? last?.error : failed);
      if (session.store.invitesRefetch) rechecks = 0;
      if (hasDoubt(data)) recheck();
      emit(resultOf(data, error, isOld || failure !== undefined || fetching !== undefined));
      return;
    }
    if (!fetching && !isRepairing && session.store.invitesRefetch) {
      // Until the answer, the screen keeps what it has.
      isRepairing = true;
      fetch('cache-first', true);
    }
    // What is only waiting for deferred fragments stays live. The last error is why they have not come.
    const soFar = lookup.readSoFar();
    if (soFar !== undefined) emit(resultOf(soFar, (!fetching && last?.error) || errorIn(soFar), true));
  }

  /** Asks the server about what a mutation has left in doubt, and about a list or a count that the cache cannot decide on. */
  function recheck(): void {
    if (wasBusy && !session.outbox.isBusy) rechecks = 0;
    wasBusy = session.outbox.isBusy;
    if (fetching || fetchPolicy === 'no-cache') return;
    const isDue = isOwed && !session.outbox.isBusy;
    if (isDue) isOwed = false;
    const isInDoubt = isDue && (lookup.roots.some((root) => session.freshness.isInDoubt(root)) || !lookup.read());
    const isUndecided =
      session.store.maintainer &&
      session.connection.isOnline &&
      hasDoubt(lookup.read(), 'stale', 'recount', 'partial', 'unloaded');
    if ((isInDoubt || isUndecided) && rechecks++ < MAX_RECHECKS) fetch('cache-first', true);
  }

  function fetch(policy: FetchPolicy, isRefetch: boolean): void {
    if (fetchPolicy === 'cache-only' || lookup.hasTemporaryId) return;
    fetching?.abort();
    const own = new AbortController();
    fetching = own;
    const onAnswer = (): void => {
      isMuted = true;
    };
    const onPart = (own?: Result<never>): void => {
      if (options.skipsParts) return;
      isMuted = own !== undefined;
      if (own) emit({ ...own, stale: true });
      else onChange();
    };
    const settings = { ...options, fetchPolicy: fetchPolicy === 'no-cache' ? fetchPolicy : policy, signal: own.signal };
    void fromNetwork(session, lookup, { ...settings, isRefetch, onAnswer, onPart }).then((result) => {
      if (fetching !== own) return;
      answer = result;
      fetching = undefined;
      isMuted = false;
      // Reading it is what makes the cache report its next change.
      if (lookup.read() !== undefined) isRepairing = false;
      else isOwed ||= session.outbox.isBusy;
      if (!isOwed && !hasDoubt(lookup.read())) rechecks = 0;
      if (result.data) recheck();
      const keepsData =
        result.data === undefined && last?.data !== undefined && result.error && isUnreachable(result.error);
      // A field has failed that the cache has a value for. The screen goes on with that, its pages and its pending edits.
      const live = result.error && result.data && fetchPolicy !== 'no-cache' ? lookup.readSoFar() : undefined;
      if (!live || options.givesAnswer) emit(keepsData ? resultOf(last?.data, result.error, true) : result);
      if (live) emit(resultOf(live, result.error, hasDoubt(live, 'deferred')));
      following?.begin();
    });
  }

  function onReason(reason: Reason): void {
    if (typeof reason === 'object') {
      if (lookup.roots.some((root) => reaches(reason, root))) fetch('cache-first', true);
    } else if (reason === 'ids') {
      const { variables, hasTemporaryId, isEarly } = session.prepare(query, given);
      const isSame =
        hasTemporaryId === lookup.hasTemporaryId && stableStringify(variables) === stableStringify(lookup.variables);
      if (!isSame || (lookup.isEarly && !isEarly)) start();
      else if (hasTemporaryId && last?.data && !lookup.read()) emit(resultOf(undefined));
      else recheck();
    } else if (reason === 'outrun') {
      isOwed = true;
      recheck();
    } else if (reason === 'forgotten') {
      emit(resultOf(undefined, abortError()));
      stop();
    } else if (following ? following.needsFetch() : reason === 'missed') fetch('network-only', true);
    // That another request has got through says nothing about a field that has failed.
    else if (!fetching && (last?.stale || (reason === 'online' ? isOfRequest(last?.error) : last?.error)))
      fetch('network-only', true);
    else if (!fetching && fetchPolicy !== 'no-cache' && isStale(session, lookup)) fetch('cache-first', true);
  }

  function start(): void {
    if (!isActive) return;
    stopWatching();
    fetching?.abort();
    fetching = undefined;
    isMuted = false;
    lookup = lookUp(session, query, given);
    session.watchers.all.add(onReason);
    if (fetchPolicy !== 'no-cache') stopWatching = lookup.watch(onChange);

    following?.stop();
    const isFollowed =
      query.synced && fetchPolicy !== 'no-cache' && fetchPolicy !== 'cache-only' && !lookup.hasTemporaryId;
    following = isFollowed ? session.sync?.follow(lookup, () => fetch('network-only', true)) : undefined;

    const cached = fromCache(session, lookup, options);
    if (cached) {
      following?.begin();
      emit(cached);
      return;
    }
    const early = standIn(session, lookup, options);
    const error = errorIn(early);
    // A screen must not send its user to sign in, or say "not found", for what was so the last time.
    const isShown =
      early !== undefined &&
      !hasDoubt(early, 'partial') &&
      error?.code !== 'UNAUTHENTICATED' &&
      error?.path?.length !== 1;
    isMuted = !isShown;
    fetch(fetchPolicy, false);
    if (isShown) emit(resultOf(early, error, true));
  }

  function stop(): void {
    if (isActive) session.pager?.count(query, -1);
    isActive = false;
    fetching?.abort();
    stopWatching();
    following?.stop();
    session.watchers.all.delete(onReason);
  }

  // Variables that a codec refuses throw now, while there is a caller to hear of it.
  session.prepare(query, given);
  session.pager?.count(query, 1);
  const stopListening = onAbort(options.signal, stop);
  if (session.isReady) start();
  else void session.ready.then(start);
  return () => {
    stopListening();
    stop();
  };
}
