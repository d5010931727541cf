import { ClientError } from '../common/errors.ts';
import { isPaging } from '../common/pages.ts';
import { type Root, rootsOf } from '../common/root-fields.ts';
import type { Resolved } from '../outbox/queue.ts';
import type { Operation } from '../store/documents.ts';
import { errorsIn, hasDoubt, unlessForeign } from '../store/failure.ts';
import type { View } from '../store/record.ts';
import { type QueryOptions, type Result, resultOf } from './results.ts';
import type { Session } from './session.ts';

/** A query with its variables, in the cache. */
export interface Lookup extends Resolved {
  readonly query: Operation;
  readonly roots: readonly Root[];
  /** Its data as an app gets it, or `undefined` unless every field is there or is known to have failed. */
  read(): unknown;
  /** The same, even if deferred fragments have not come. */
  readSoFar(): unknown;
  /** Calls `listener` after a change that may have reached it. The listener must read to hear of the next one. */
  watch(listener: () => void): () => void;
}

/** Finds a query in the cache. */
export function lookUp(session: Session, query: Operation, given: unknown): Lookup {
  return lookUpResolved(session, query, session.prepare(query, given));
}

/** The same, with its variables as they are sent. */
export function lookUpResolved(session: Session, query: Operation, resolved: Resolved): Lookup {
  const { store, facts } = session;
  const roots = rootsOf(query, resolved.variables);
  session.persistence.touch(roots);
  // A view that nobody watches may be dropped at any time, so it is looked up for each read.
  let watched: View | undefined;
  const view = (): View => watched ?? store.view(store.root, query.shape, resolved.variables, facts.masking ?? false);
  const readSoFar = (): unknown => unlessForeign(query, store.read(view()));
  return {
    ...resolved,
    query,
    roots,
    readSoFar,
    read() {
      const data = readSoFar();
      return hasDoubt(data, 'deferred') ? undefined : data;
    },
    watch(listener) {
      watched = view();
      const stop = store.watch(watched, listener);
      return () => {
        watched = undefined;
        stop();
      };
    },
  };
}

/** The error for the fields that have failed in some cached data, if any have. */
export function errorIn(data: unknown): ClientError | undefined {
  const errors = errorsIn(data);
  return errors[0] && new ClientError('graphql', errors[0].message, { errors, data: data as never });
}

/** Whether some root field's cached data is too old to use without asking the server, or `data` may be wrong. */
export function isStale({ freshness, sync }: Session, lookup: Lookup, data?: unknown): boolean {
  const isLive = sync?.isLive(lookup);
  return lookup.roots.some((root) => (isLive ? freshness.isInDoubt(root) : !freshness.isFresh(root))) || hasDoubt(data);
}

/** The result, if the policy lets the cache give it alone. A field that has failed is worth asking for again. */
export function fromCache(
  session: Session,
  lookup: Lookup,
  { fetchPolicy = 'cache-first' }: QueryOptions,
): Result<never> | undefined {
  const isFinal = fetchPolicy === 'cache-only' || lookup.hasTemporaryId;
  if (!isFinal && (fetchPolicy !== 'cache-first' || isPaging(lookup.query, lookup.variables))) return undefined;
  const data = lookup.readSoFar();
  const error = errorIn(data);
  if (isFinal && error && Object.values(data as object).every((value) => value === null))
    return resultOf(undefined, error);
  const stale = data !== undefined && isStale(session, lookup, data);
  return isFinal || (data !== undefined && !stale && !error) ? resultOf(data, error, stale) : undefined;
}

/** The cached data, if it may stand in while the server has not answered. */
export function standIn({ freshness }: Session, lookup: Lookup, { fetchPolicy }: QueryOptions): unknown {
  if (fetchPolicy === 'network-only' || fetchPolicy === 'no-cache') return undefined;
  return lookup.roots.every((root) => root.staleIfOffline || freshness.isUnexpired(root))
    ? lookup.readSoFar()
    : undefined;
}
