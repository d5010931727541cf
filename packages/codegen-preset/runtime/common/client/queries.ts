import { onAbort, unlessAborted } from '../abort.ts';
import { type OperationInfo, textOf, type Variables } from '../documents.ts';
import { isUnreachable } from '../errors.ts';
import { stableStringify } from '../keys.ts';
import { isPaging } from '../pages.ts';
import { type Root, rootsOf, succeeded } from '../root-fields.ts';
import type { Outcome } from '../transport/link.ts';
import type { Cached } from './backend.ts';
import { type QueryOptions, type Result, resultOf } from './results.ts';
import type { Session } from './session.ts';

/** A query with its variables, and what the cache has for it. */
export interface Lookup {
  readonly query: OperationInfo;
  readonly variables: Variables;
  readonly roots: readonly Root[];
  readonly cached: Cached;
  /** It asks for something that only this client knows of so far. */
  readonly isUnborn: boolean;
}

/** How one fetch goes. */
export interface FetchOptions extends QueryOptions {
  /** Nobody asked for it, so it keeps the pages that have been loaded, and sets off no further refetch. */
  readonly isRefetch?: boolean;
  /** Called just before the answer is written. */
  readonly onAnswer?: () => void;
}

interface Shared {
  readonly outcome: Promise<Outcome>;
  readonly controller: AbortController;
  readonly users: Set<FetchOptions>;
}

/** Finds a query in the cache. */
export function lookUp(session: Session, query: OperationInfo, given: unknown): Lookup {
  const { variables, isUnborn } = session.prepare(query, given);
  const roots = rootsOf(query, variables);
  return { query, variables, roots, isUnborn, cached: session.backend.find(query, variables, roots) };
}

/** The root fields whose cached data is too old to use. */
export function expiredRoots({ freshness }: Session, { roots }: Lookup): Root[] {
  return roots.filter((root) => !freshness.isFresh(root));
}

/** The result, if the policy lets the cache give it alone. */
export function fromCache(
  session: Session,
  lookup: Lookup,
  { fetchPolicy = 'cache-first' }: QueryOptions,
): Result<never> | undefined {
  const isFinal = fetchPolicy === 'cache-only' || lookup.isUnborn;
  if (!isFinal && (fetchPolicy !== 'cache-first' || isPaging(lookup.query, lookup.variables))) return undefined;
  const data = lookup.cached.read();
  const stale = data !== undefined && expiredRoots(session, lookup).length > 0;
  return isFinal || (data !== undefined && !stale) ? resultOf(data, undefined, stale) : undefined;
}

/** The cached data, if it may stand in while the server has not answered. */
export function standIn(session: Session, lookup: Lookup, { fetchPolicy }: QueryOptions): unknown {
  if (fetchPolicy === 'network-only' || fetchPolicy === 'no-cache') return undefined;
  return expiredRoots(session, lookup).every((root) => root.staleIfOffline) ? lookup.cached.read() : undefined;
}

/** Asks the server, for only the root fields that need it. */
export async function fromNetwork(session: Session, lookup: Lookup, options: FetchOptions): Promise<Result<never>> {
  const { query, variables, roots } = lookup;
  const { fetchPolicy = 'cache-first' } = options;
  const paging = isPaging(query, variables);

  const fresh =
    fetchPolicy === 'cache-first' && !paging
      ? roots.filter((root) => root.skip && session.freshness.isFresh(root))
      : [];
  const known =
    fresh.length > 0
      ? session.backend.readRoots(
          query,
          variables,
          fresh.map(({ key }) => key),
        )
      : {};
  const { response, error } = await share(
    session,
    lookup,
    fresh.filter(({ key }) => known[key] !== undefined),
    options,
  );

  if (error && !response?.data && isUnreachable(error) && !paging) {
    const data = standIn(session, lookup, options);
    if (data !== undefined) return resultOf(data, fetchPolicy === 'cache-first' ? undefined : error, true);
  }
  if (!response?.data) return resultOf(undefined, error);
  const stored = error || fetchPolicy === 'no-cache' ? undefined : lookup.cached.read();
  if (stored !== undefined) return resultOf(stored, undefined, !paging && expiredRoots(session, lookup).length > 0);
  return session.detached(query, variables, { ...known, ...response.data }, error);
}

/** Joins an identical request that is under way, or starts one. It ends early only when all its users have left. */
async function share(
  session: Session,
  lookup: Lookup,
  skipped: readonly Root[],
  options: FetchOptions,
): Promise<Outcome> {
  const { query, variables: own } = lookup;
  const variables = { ...own, ...Object.fromEntries(skipped.map(({ skip }) => [skip, true])) };
  const inFlight = session.inFlight as Map<string, Shared>;
  const key = stableStringify([
    query.hash ?? textOf(query),
    variables,
    options.fetchPolicy === 'no-cache',
    options.timeout,
  ]);

  let shared = inFlight.get(key);
  const forget = (): void => void (inFlight.get(key) === shared && inFlight.delete(key));
  if (!shared) {
    const controller = new AbortController();
    const users = new Set<FetchOptions>();
    const ticket = session.backend.open('query');
    const flight = session.freshness.takeOff();
    const request = {
      ...session.network.request(query, variables),
      signal: controller.signal,
      timeout: options.timeout,
    };
    const outcome = session.send(request).then((arrived) => {
      forget();
      const { response = {} } = arrived;
      const paging = isPaging(query, own);
      // A later page that has lost rows would move the list's end past them.
      const hasGaps =
        paging &&
        response.errors?.some(({ path }) => query.connections?.some((list) => `${path}`.startsWith(`${list.path},`)));
      const isKept = options.fetchPolicy !== 'no-cache' && !controller.signal.aborted && !hasGaps;
      const whole = lookup.roots.filter(({ key }) => isKept && !paging && succeeded(key, response, true));
      session.freshness.land(flight, whole);
      for (const user of users) user.onAnswer?.();
      const isRefetch = [...users].every((user) => user.isRefetch);
      const write = (): void => session.disk.safely(() => session.backend.writeQuery(query, own, response, isRefetch));
      session.backend.transact(isKept && (response.data || response.errors) ? write : () => {}, ticket, isRefetch);
      return arrived;
    });
    shared = { outcome, controller, users };
    inFlight.set(key, shared);
  }

  const { outcome, controller, users } = shared;
  const user = { ...options };
  users.add(user);
  const stop = onAbort(options.signal, () => {
    users.delete(user);
    if (users.size > 0) return;
    forget();
    controller.abort();
  });
  return unlessAborted(outcome, options.signal)
    .catch((error) => ({ response: undefined, error }))
    .finally(stop);
}
