import { onAbort, unlessAborted } from '../common/abort.ts';
import { textOf, type Variables } from '../common/documents.ts';
import { isUnreachable, type ResponseBody } from '../common/errors.ts';
import { hasOwn, stableStringify } from '../common/keys.ts';
import { isPaging } from '../common/pages.ts';
import type { Root } from '../common/root-fields.ts';
import type { Outcome } from '../common/transport/link.ts';
import { hasDoubt } from '../store/failure.ts';
import { land, showsFailures } from './land.ts';
import { errorIn, isStale, type Lookup, standIn } from './lookup.ts';
import type { PartLander, PartListener } from './part-trip.ts';
import { type Result, resultOf, withExtensions } from './results.ts';
import type { Session } from './session.ts';
import type { SyncSteps } from './sync.ts';

/** How one fetch goes. */
export interface FetchOptions extends PartListener {
  /** Nobody asked for it, so it keeps the pages that have been loaded, and sets off no further refetch. */
  readonly isRefetch?: boolean;
  /** It joins no request that is under way, whose answer may be older than the call. */
  readonly isNew?: boolean;
  /** Called just before the answer is written. */
  readonly onAnswer?: () => void;
}

/** How one request differs from its query. */
interface Sending extends SyncSteps {
  readonly paging: boolean;
  readonly skipped?: readonly Root[];
}

interface Shared {
  readonly outcome: Promise<Outcome>;
  readonly controller: AbortController;
  readonly users: Set<FetchOptions>;
  readonly parts: PartLander | undefined;
}

/** Asks the server, for only the root fields that need it. */
export async function fromNetwork(session: Session, lookup: Lookup, options: FetchOptions): Promise<Result<never>> {
  const { query, variables, roots } = lookup;
  const { fetchPolicy = 'cache-first' } = options;
  const paging = isPaging(query, variables);
  // The server would say that there is no such thing.
  const turn = lookup.isEarly && session.outbox.turn(options);
  if (turn) await turn;
  if (lookup.isEarly) await Promise.all(session.queue.introductions());

  const send = (more: Omit<Sending, 'paging'>): Promise<Outcome> =>
    share(session, lookup, { ...more, paging }, options);
  const synced = fetchPolicy !== 'no-cache' && session.sync?.fetch(lookup, paging, send);
  const known =
    fetchPolicy === 'cache-first' && !paging && !synced && !options.update
      ? (session.facts.freshFields?.(session, lookup) ?? {})
      : {};
  const { response, error } = await (synced ||
    send({ skipped: roots.filter(({ key }) => hasOwn(known, key) && known[key] !== undefined) }));

  if (error && !response?.data && isUnreachable(error) && !paging) {
    const data = standIn(session, lookup, options);
    const isEnough = fetchPolicy === 'cache-first' && !hasDoubt(data, 'deferred');
    if (data !== undefined) return resultOf(data, isEnough ? errorIn(data) : error, true);
  }
  if (!response?.data) return withExtensions(resultOf(undefined, error), response);
  const detached = (): Result<never> =>
    session.detached(query, variables, { ...response, data: { ...known, ...response.data } }, error);
  if (fetchPolicy === 'no-cache') return detached();
  const { pager } = session;
  if (!paging && lookup.read() === undefined && pager?.sharesPages(query) && detached().data) {
    const page = (own: Variables): Promise<ResponseBody | undefined> =>
      fetchPage(session, { ...lookup, variables: own }, options);
    if (!(await pager.catchUp(lookup, response, page))) return { ...detached(), stale: true };
  }
  const stored = lookup.read();
  if (stored === undefined || !showsFailures(stored, response)) return detached();
  // Pages that were loaded earlier may have failures of their own.
  const all = paging ? undefined : errorIn(stored);
  const failed = (all?.errors.length ?? 0) > (error?.errors.length ?? 0) ? all : error;
  return withExtensions(resultOf(stored, failed, !paging && !error && isStale(session, lookup, stored)), response);
}

/** Fetches one page for a query that is catching up. Should it go past the other screen's end, that one has to in turn. */
async function fetchPage(session: Session, page: Lookup, options: FetchOptions): Promise<ResponseBody | undefined> {
  const send = (steps?: SyncSteps): Promise<Outcome> =>
    share(session, page, { ...steps, paging: true }, { ...options, isRefetch: false });
  return (await (session.sync?.fetch(page, true, send) ?? send())).response;
}

/** Joins an identical request that is under way, or starts one. It ends early only when all its users have left. */
async function share(
  session: Session,
  lookup: Lookup,
  { paging, skipped = [], sync, land: landSynced }: Sending,
  options: FetchOptions,
): Promise<Outcome> {
  const { query } = lookup;
  const variables = { ...lookup.variables, ...Object.fromEntries(skipped.map(({ skip }) => [skip, true])) };
  const inFlight = session.watchers.inFlight as Map<string, Shared>;
  const isStored = options.fetchPolicy !== 'no-cache';
  const key = stableStringify([query.hash ?? textOf(query), variables, isStored, options.timeout]);

  let shared = options.isNew ? undefined : inFlight.get(key);
  const forget = (): void => void (inFlight.get(key) === shared && inFlight.delete(key));
  if (!shared) {
    const controller = new AbortController();
    const { signal } = controller;
    const users = new Set<FetchOptions>();
    const trip = { ticket: session.store.order.open('query'), flight: session.freshness.takeOff() };
    // A query that only lacks some fields must not take their pages from other screens.
    const isFresh = !isStale(session, lookup);
    let hasLists = false;
    const keepsPages = (): boolean =>
      hasLists ||
      [...users].every(
        ({ isRefetch, fetchPolicy = 'cache-first' }) => isRefetch || (isFresh && fetchPolicy === 'cache-first'),
      );
    const inParts = paging || query.synced ? undefined : session.facts.landParts;
    const parts = inParts?.(session, {
      ...trip,
      asked: lookup,
      skipsRoots: skipped.length > 0,
      users,
      signal,
      keepsPages,
      onLists: () => (hasLists = true),
    });
    const own = { signal, timeout: options.timeout, sync, onPart: parts?.land };
    const request = { ...session.network.request(query, variables), ...own };
    const outcome = session.connection.send(request).then((arrived) => {
      forget();
      for (const user of users) user.onAnswer?.();
      const isRefetch = [...users].every((user) => user.isRefetch);
      const isRetried = paging && session.pager?.givesSecondChance(key, arrived.response);
      const response = (isStored && !signal.aborted && !isRetried && arrived.response) || {};
      const update = [...users].find((user) => user.update)?.update;
      const how = { isRefetch, keepsPages: keepsPages(), update, mayBeCut: Boolean(parts) };
      const write = (): void => land(session, lookup, response, { ...trip, ...how });
      if (landSynced) landSynced(response, write);
      else write();
      return arrived;
    });
    shared = { outcome, controller, users, parts };
    inFlight.set(key, shared);
  }

  const { outcome, controller, users, parts } = shared;
  const user = { ...options };
  users.add(user);
  const stop = onAbort(options.signal, () => {
    users.delete(user);
    if (users.size > 0) return;
    forget();
    controller.abort();
  });
  parts?.show(user);
  return unlessAborted(outcome, options.signal)
    .catch((error) => ({ response: undefined, error }))
    .finally(stop);
}
