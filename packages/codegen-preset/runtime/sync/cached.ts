import type { Session } from '../client/session.ts';
import type { Asked } from '../client/sync.ts';
import { digestOf } from '../common/digest.ts';
import type { ConnectionInfo, Data, Variables } from '../common/documents.ts';
import { fieldKey, isPlainObject, stableStringify } from '../common/keys.ts';
import { isPaging, type PageInfo, rowsOf } from '../common/pages.ts';
import type { LoadedPages } from '../common/sync-protocol.ts';
import { valueAt } from '../common/values.ts';
import { hasDoubt } from '../store/failure.ts';
import { rootKey } from '../store/record.ts';

/** What tells a query with its variables from others. It is also the root field that its token is stored under. */
export const nameOf = ({ query, variables }: Asked): string => fieldKey(`~${query.hash?.slice(0, 16)}`, variables);

/** A query's result in the cache, with its fragments' fields. */
export function resultIn({ store }: Session, { query, variables }: Asked): Data | undefined {
  return store.read(store.view(store.root, query.shape, variables, false)) as Data | undefined;
}

/** How long each of a query's own lists is in the cache. */
export function pagesOf(session: Session, asked: Asked): LoadedPages[] {
  const data = resultIn(session, asked);
  return (asked.query.connections ?? []).flatMap(({ key: _key, isInList, ...list }) => {
    const rows = isInList ? 0 : rowsOf(valueAt(data, list.path)).length;
    const info = valueAt(data, [...list.path, 'pageInfo']) as PageInfo | undefined;
    const hasMore = Boolean(info?.hasNextPage || info?.hasPreviousPage);
    return rows > 0 && (list.after ?? list.before ?? list.offset) ? { ...list, rows, hasMore } : [];
  });
}

/** Whether a request is for a later page of one of a screen's lists, and then of which. */
export function listPagedBy(page: Asked, { query, variables }: Asked): ConnectionInfo | undefined {
  const list = query.connections?.find((one) => isPaging({ ...query, connections: [one] }, page.variables));
  const paging = [list?.after, list?.before, list?.offset, list?.first, list?.last];
  const rest = (all: Variables): string =>
    stableStringify(Object.fromEntries(Object.entries(all).filter(([name]) => !paging.includes(name))));
  return query.hash === page.query.hash && rest(variables) === rest(page.variables) ? list : undefined;
}

/** The store keeps the objects of a result that have not changed, so only the others are hashed again. */
const sums = new WeakMap<object, number>();

function sumOf(data: Data): number {
  const summed = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(summed) : isPlainObject(value) ? { sum: sumOf(value) } : value;
  let sum = sums.get(data);
  if (sum === undefined) {
    sum = digestOf(Object.keys(data).map((key) => [key, summed(data[key])]));
    sums.set(data, sum);
  }
  return sum;
}

/** Nothing if the result is not all the server's word. */
function checksumOf(session: Session, asked: Asked): number | undefined {
  const data = resultIn(session, asked);
  if (!data || hasDoubt(data) || session.store.layers.length > 0) return undefined;
  try {
    return sumOf(data);
  } catch {
    // A codec may give what JSON cannot hold.
    return undefined;
  }
}

/** Stores a token beside the result that it stands for, in the same write. */
export function storeToken(session: Session, asked: Asked, token: string): void {
  const { store } = session;
  const name = nameOf(asked);
  const checksum = checksumOf(session, asked);
  const record = store.record(rootKey(name));
  // No view reads it, so it needs no transaction.
  record['value'] = checksum === undefined ? undefined : `${checksum} ${token}`;
  store.changed?.add(record.$key);
  session.persistence.touch([{ id: name }]);
  session.storage.schedule();
}

/** The stored token, unless anything has changed the result since: another answer, another tab, the app or an eviction. */
export function storedToken(session: Session, asked: Asked): string | undefined {
  const [checksum, ...token] = String(session.store.record(rootKey(nameOf(asked)))['value'] ?? '').split(' ');
  return token.length > 0 && checksum === String(checksumOf(session, asked)) ? token.join(' ') : undefined;
}
