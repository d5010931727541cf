import type { Update } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import type { Flight } from '../common/freshness.ts';
import { isPaging } from '../common/pages.ts';
import { type Root, succeeded } from '../common/root-fields.ts';
import { syncIn } from '../common/sync-protocol.ts';
import { errorsIn, hasDoubt, selectionOf } from '../store/failure.ts';
import type { Ticket } from '../store/order.ts';
import type { Lookup } from './lookup.ts';
import type { Session } from './session.ts';

/** A request, as the cache follows it. */
export interface Trip {
  readonly flight: Flight;
  readonly ticket?: Ticket;
  readonly isRefetch?: boolean;
  readonly keepsPages?: boolean;
  readonly update?: Update | undefined;
  /** Its answer may come in parts, so an error without a place can mean that the later ones never did. */
  readonly mayBeCut?: boolean;
}

/** Ends a request's trip, with the response that is to be stored, if any. */
export function land(session: Session, lookup: Lookup, response: ResponseBody, trip: Trip): void {
  const { store, freshness } = session;
  const { query, variables, roots } = lookup;
  if (!response.data && !response.errors) {
    freshness.land(trip.flight);
    if (trip.ticket) store.order.close(trip.ticket);
    return;
  }
  const paging = isPaging(query, variables);
  // A synced answer has all the pages that were loaded, and leaves out the root fields that are as they were.
  const isSynced = syncIn(response).token !== undefined;
  const isOutrun = !paging && trip.ticket?.isOutrun;
  // Every screen of a list takes a later page as it is, since none could fetch it again.
  const write = (keepsPages: boolean): void =>
    store.writeResponse(query.shape, variables, response, paging ? 'page' : 'query', keepsPages, (key) =>
      paging ? undefined : selectionOf(query, key),
    );

  if (response.data) session.outbox.makeWay();
  const change = (): void => {
    const keepsPages =
      paging || Boolean(trip.keepsPages && !isSynced && !(store.maintainer && hasDoubt(lookup.read(), 'stale')));
    session.storage.safely(() => {
      write(keepsPages);
      if (!keepsPages || paging || !query.connections || !response.data) return;
      // Something in those pages is in doubt, or they have too few fields and no other screen shows them.
      const data = lookup.read();
      if (data ? hasDoubt(data, 'stale', 'recount') : !session.pager?.sharesPages(query)) write(false);
    });
    const { update } = trip;
    if (update && response.data) session.platform.runUpdaters({ operation: query, variables, update }, response, false);
    const isAnswered = ({ key }: Root): boolean =>
      succeeded(key, response, true) ||
      (isSynced && !response.errors) ||
      (response.data?.[key] !== undefined && showsFailures(lookup.read(), response, key));
    const isCut = trip.mayBeCut && response.errors?.some(({ path }) => !path);
    freshness.land(trip.flight, paging || isCut ? [] : roots.filter(isAnswered));
    if (isOutrun || (lookup.isEarly && session.resolve(query, variables).isEarly))
      freshness.doubt(roots.map(({ id }) => id));
  };
  store.transact(change, trip.ticket, trip.isRefetch);
  session.outbox.reconsider();
  // A newer answer that has kept out a part of this one may have had fewer fields.
  if (isOutrun || (!paging && trip.ticket?.overtaken.size && !lookup.read())) session.watchers.tell('outrun');
}

/** Whether cached data has a failure for each root field that has errors, and not an older value in its place. */
export function showsFailures(data: unknown, { errors }: ResponseBody, key?: string): boolean {
  const own = errors?.filter(({ path }) => key === undefined || path?.[0] === key) ?? [];
  const failures = own.length > 0 ? errorsIn(data) : [];
  return own.every(({ path }) => failures.some((failure) => failure.path?.[0] === path?.[0]));
}
