// What one change of an entity does to one cached list.
import type { Doubt } from '../store/failure.ts';
import type { StoreRecord } from '../store/record.ts';
import type { CachedList } from './cached-list.ts';
import { comparePositions, positionOf, type Row } from './judge.ts';

/** A change of an entity, as it bears on the lists of one owner. */
export interface Move {
  readonly record: StoreRecord;
  readonly before: Row;
  readonly after: Row;
  /** Whether it had this owner, if that is known, and whether it has now. What does not exist has none. */
  readonly wasHere: boolean | undefined;
  readonly isHere: boolean;
  /** It is this client's own, so the counts that are cached are from before it. */
  readonly isOwn: boolean;
  /** Something has happened. A query that brings a row for the first time only tells what was so already. */
  readonly isNews: boolean;
}

/** Brings a list up to date. Gives the doubt that is left about it, if any. */
export function place(list: CachedList, move: Move): Doubt | undefined {
  const { record, before, after, wasHere, isHere, isOwn, isNews } = move;
  const was = wasHere === false ? false : and(wasHere, list.meets(before));
  const is = isHere && list.meets(after);
  if (was === false && is === false) return undefined;
  const had = was !== false && list.has(record);
  const isTotalled = list.connection?.['totalCount'] !== undefined;
  const recount = isTotalled && isNews ? 'recount' : undefined;

  if (list.isOpaque) {
    if (had && is === false) {
      list.remove(record);
      list.count(-1);
    }
    return isNews ? 'stale' : undefined;
  }
  if (is === undefined) return had && !isNews ? undefined : 'stale';

  const { rule, size, isWhole } = list;
  const [from, to] = [positionOf(rule, before), positionOf(rule, after)];
  const wasBeyond = was === true && !had && list.reaches(from) === false;
  /** A list has lost its last loaded row, or one of the few that it has room for. Only the server knows the next. */
  const refill = (): Doubt | undefined => (!isWhole && (size !== undefined || list.length === 0) ? 'stale' : undefined);

  if (!is) {
    if (had) list.remove(record);
    if (had || (wasBeyond && isOwn)) list.count(-1);
    // An eviction has taken it out already, and counted that.
    return had || (was && !wasBeyond) ? refill() : isWhole || (wasBeyond && isOwn) ? undefined : recount;
  }
  if (had && (from ? to && comparePositions(rule, from, to) === 0 : !isNews)) return undefined;

  const isLoaded = list.reaches(to);
  if (isLoaded === undefined || (isLoaded && !list.put(record, to, had))) return 'stale';
  if (had) {
    if (!isLoaded) list.remove(record);
    return isLoaded ? undefined : refill();
  }
  const isSure = wasBeyond || isWhole || (was === false && (isOwn || isLoaded));
  if (!wasBeyond && (isSure || isLoaded)) list.count(1);
  if (isLoaded && list.trim() && list.connection) return 'stale';
  return isSure ? undefined : isLoaded && isTotalled ? 'recount' : recount;
}

function and(a: boolean | undefined, b: boolean | undefined): boolean | undefined {
  return b === false ? false : a && b;
}
