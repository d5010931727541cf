import type { ConnectionInfo } from '../common/documents.ts';
import { errorOf, type ResponseBody } from '../common/errors.ts';
import { isPlainObject } from '../common/keys.ts';
import { selectionOf } from '../store/failure.ts';
import { type Lookup, lookUpResolved, standIn } from './lookup.ts';
import type { PartLander, PartListener, PartTrip } from './part-trip.ts';
import type { Session } from './session.ts';

/** The pages of a connection in some data, one for each row above it. One that has not come is `undefined`. */
function pagesIn(data: unknown, { path }: ConnectionInfo): unknown[] {
  const rows = (value: unknown): unknown[] =>
    Array.isArray(value) ? value.flatMap(rows) : value === null ? [] : [value];
  const step = (values: unknown[], key: string): unknown[] =>
    values.flatMap(rows).map((row) => (isPlainObject(row) ? row[key] : undefined));
  return path.reduce(step, [data]);
}

const hasRows = (page: unknown): boolean =>
  page === null || Array.isArray(page) || (isPlainObject(page) && Object.values(page).some(Array.isArray));

/**
 * Makes what stores a query's answer as far as it has come. That makes no root field fresh, and leaves the request's ticket
 * open, so whatever is written before the next part is newer than that too. Only a project with `@defer` ships it.
 */
export function landParts(session: Session, trip: PartTrip): PartLander {
  const { store } = session;
  const { query, variables } = trip.asked;
  const find = (): Lookup => lookUpResolved(session, query, trip.asked);
  let wasWhole: boolean | undefined;
  let last: ResponseBody | undefined;

  function land(response: ResponseBody): void {
    // A link may be about to sign in again, and send the request once more.
    if (trip.signal.aborted || errorOf(response)?.code === 'UNAUTHENTICATED') return;
    wasWhole ??= find().read() !== undefined;
    const users = [...trip.users];
    const isRefetch = users.every((user) => user.isRefetch);
    const pages = query.connections?.flatMap((connection) => pagesIn(response.data, connection)) ?? [];
    // A refresh that nobody has asked for changes a whole screen once. And without its rows, a page would move its list's end.
    if ((isRefetch && wasWhole) || pages.some((page) => isPlainObject(page) && page['pageInfo'] && !hasRows(page)))
      return;

    if (users.some(({ fetchPolicy }) => fetchPolicy !== 'no-cache')) {
      const write = (): void =>
        store.writeResponse(query.shape, variables, response, 'query', trip.keepsPages(), (key) =>
          selectionOf(query, key),
        );
      session.outbox.makeWay();
      trip.ticket.hasMore = true;
      store.transact(() => session.storage.safely(write), trip.ticket, isRefetch);
      trip.ticket.hasMore = false;
      if (pages.length > 0 && pages.every(hasRows)) trip.onLists();
    }
    last = response;
    for (const user of users) show(user);
  }

  function show(user: PartListener): void {
    if (!last || !user.onPart) return;
    // The deferred fields in the cache are those of an earlier answer, which may have expired.
    const isBarred = wasWhole && user.fetchPolicy !== 'network-only' && standIn(session, find(), user) === undefined;
    const isOwn = user.fetchPolicy === 'no-cache' || isBarred;
    if (isOwn && trip.skipsRoots) return;
    user.onPart(isOwn ? session.detached(query, variables, last, errorOf(last)) : undefined);
  }

  return { land, show };
}
