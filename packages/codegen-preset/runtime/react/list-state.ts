import { type PageInfo, rowsOf } from '../common/pages.ts';
import { isOurs } from '../outbox/temporary-ids.ts';

/** Where a paged list stands. */
export interface ListState extends PageInfo {
  /** Its rows, less those that the server has yet to hear of. */
  readonly size: number;
  readonly totalCount?: unknown;
}

/** Gives what some data has at a path. Each fragment on the way may have a part of it. */
export type PartsAt = (data: unknown, path: readonly string[]) => readonly unknown[];

/** The state of the list at a path, if it is there. Only a list that goes by offsets needs its rows counted. */
export function listState(
  data: unknown,
  path: readonly string[],
  partsAt: PartsAt,
  counts: boolean,
): ListState | undefined {
  const parts = partsAt(data, path) as readonly { readonly totalCount?: unknown }[];
  if (parts.length === 0) return undefined;
  const isConfirmed = (row: unknown): boolean => !Object.values(Object(Object(row).node ?? row)).some(isOurs);
  const { startCursor, endCursor, hasPreviousPage, hasNextPage }: PageInfo = Object.assign(
    {},
    ...partsAt(data, [...path, 'pageInfo']),
  );
  return {
    startCursor,
    endCursor,
    hasPreviousPage,
    hasNextPage,
    size: counts ? Math.max(...parts.map((part) => rowsOf(part).filter(isConfirmed).length)) : 0,
    totalCount: counts ? parts.find((part) => part.totalCount !== undefined)?.totalCount : undefined,
  };
}

/** The same in a fragment's data, which starts somewhere along the path of a query that spreads it. */
export function listStateWithin(
  data: unknown,
  path: readonly string[],
  partsAt: PartsAt,
  counts: boolean,
): ListState | undefined {
  return path.map((_key, start) => listState(data, path.slice(start), partsAt, counts)).find(Boolean);
}
