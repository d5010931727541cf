import type { StoreRecord } from '../store/record.ts';
import { type CachedList, DOUBT, type Field, fieldsOfRow } from './cached-list.ts';
import type { ListIndex } from './list-index.ts';
import type { ListRule } from './rules.ts';
import type { Writes } from './writes.ts';

/**
 * What an answer shows of other people's changes, beyond the fields in it. Only a difference from the cache is evidence,
 * so the same answer a second time doubts nothing, and refetches cannot go round in circles.
 */
export class Evidence {
  private readonly index: ListIndex;
  private readonly writes: Writes;
  /** The rows whose absence has already been held against the counts. */
  private readonly missed = new WeakSet<StoreRecord>();

  constructor(index: ListIndex, writes: Writes) {
    this.index = index;
    this.writes = writes;
  }

  /**
   * Of the rows that an answer is the first to place, those that cannot be taken to have been there all along: a list
   * should have had them, or their owner's numbers have changed or have no room for them. Ask before the lists change.
   */
  newsAmong(sighted: readonly StoreRecord[]): Set<StoreRecord> {
    const { index, writes } = this;
    const news = new Set<StoreRecord>();
    if (sighted.length === 0) return news;
    const written = new Map(writes.lists.map((entry) => [entry.list.id, entry]));
    const recounted = new Set(
      writes.counts.flatMap(({ holder, slot, owner, count, wasSure }) =>
        wasSure && differs(count, holder[slot]) ? owner : [],
      ),
    );
    for (const rule of index.rules) {
      let listed: ReturnType<ListIndex['byOwner']> | undefined;
      for (const [owner, rows] of index.byOwner(rule, sighted)) {
        if (!owner) continue;
        const lists = index.of(rule, owner);
        /** Whether more rows are known than a number says that is beyond doubt. */
        const exceeds = ({ holder, slot }: Field, size: unknown, list?: CachedList): boolean => {
          if (typeof size !== 'number' || holder[DOUBT + slot] || list?.isOpaque) return false;
          listed ??= index.byOwner(
            rule,
            writes.lists.flatMap((entry) => entry.list.rows()),
          );
          const cached = lists.flatMap((own) => (own.doubt ? [] : own.rows()));
          const known = new Set([...rows, ...(listed.get(owner) ?? []), ...cached]);
          return [...known].filter((row) => !list || list.meets(fieldsOfRow(row))).length > size;
        };
        let isOff = index
          .countsOf(rule, owner)
          .some((count) => (writes.isGiven(count) ? recounted.has(owner) : exceeds(count, count.holder[count.slot])));
        for (const list of lists) {
          const before = written.get(list.id);
          isOff ||= before?.hasTotal
            ? before.wasSure && differs(before.total, list.total)
            : exceeds(list, list.total, list);
          if (before?.wasFetched === false || (list.isBegun && list.doubt)) continue;
          const had = before?.rows ?? new Set(list.rows());
          for (const row of rows) if (!had.has(row) && list.expects(row)) news.add(row);
        }
        for (const row of isOff ? rows : []) news.add(row);
      }
    }
    return news;
  }

  /** Looks for the rows that have left the written lists for no reason that the cache knows. */
  findMissing(changed: ReadonlyMap<StoreRecord, unknown>): void {
    const { lists, newer } = this.writes;
    for (const { list, rows } of lists) {
      if (rows.size === 0) continue;
      const kept = new Set(list.rows());
      for (const row of rows) {
        if (kept.has(row)) this.missed.delete(row);
        else if (!newer.has(row) && !changed.has(row) && list.expects(row)) this.miss(row);
      }
    }
  }

  /** A row is not where the cache has it. It may be deleted, changed or hidden, so all that has or counts it is in doubt. */
  miss(row: StoreRecord): void {
    const { index, writes } = this;
    const isFirst = !this.missed.has(row);
    this.missed.add(row);
    for (const rule of index.rulesOf(row)) {
      const owner = index.ownerOf(rule, fieldsOfRow(row));
      if (!owner) continue;
      for (const count of index.countsOf(rule, owner))
        if (isFirst && !writes.isGiven(count)) writes.doubt(count, 'recount');
      for (const list of index.of(rule, owner)) {
        if (writes.isGiven(list)) continue;
        if (list.has(row)) writes.doubt(list, 'stale');
        else if (isFirst && list.hidesRows && list.meets(fieldsOfRow(row)) !== false) writes.doubt(list, 'recount');
      }
    }
  }

  /** Doubts every count and partly loaded list that an unseen row may have left, since nothing tells which it has. */
  doubtOwners(rule: ListRule): void {
    const { index, writes } = this;
    for (const owner of index.owners(rule)) {
      const lists = index.of(rule, owner);
      if (lists.some((list) => list.hasAll)) continue;
      for (const count of index.countsOf(rule, owner))
        if (count.holder[count.slot] && !writes.isGiven(count)) writes.doubt(count, 'recount');
      for (const list of lists)
        if ((list.isOpaque ? list.total !== list.length : list.hidesRows) && !writes.isGiven(list))
          writes.doubt(list, 'recount');
    }
  }

  /** Holds the cached lists and counts against those of a query's answer, once its rows are in their places. */
  compare(): void {
    const { index, writes } = this;
    for (const { list, owner, wasFetched, wasSure, rows, total } of writes.lists) {
      if (list.isFiltered || !list.isFetched) continue;
      const all = list.hasAll ? list.rows() : undefined;
      // It has no failed row, and no page is older than its total.
      if (all?.length === list.length && all.length === (list.total ?? all.length)) {
        if (!wasFetched || all.length !== rows.size || all.some((row) => !rows.has(row)))
          this.compareRows(list.rule, owner, all);
      } else if (list.total !== undefined && list.total !== total)
        this.compareSize(list.rule, owner, list.total, wasSure && total !== undefined);
    }
    for (const { holder, slot, owner, name, count, wasSure } of writes.counts) {
      const rule = index.rules.find((own) => own.owner === owner['__typename'] && own.counts.includes(name));
      const size = holder[slot];
      if (rule && typeof size === 'number' && size !== count)
        this.compareSize(rule, owner, size, wasSure && count !== undefined);
    }
  }

  /** These are all of an owner's rows, and on the root all of the type. That decides every number among them. */
  private compareRows({ type, parent }: ListRule, whose: StoreRecord, all: readonly StoreRecord[]): void {
    const { index, writes } = this;
    const exists = new Set(all);
    for (const rule of index.rules) {
      if (rule.type !== type || (parent && (rule.parent !== parent || rule.owner !== whose['__typename']))) continue;
      const groups = index.byOwner(rule, all);
      if (groups.has(undefined)) continue;
      for (const owner of parent ? [whose] : index.owners(rule)) {
        const rows = groups.get(owner) ?? [];
        for (const count of index.countsOf(rule, owner)) if (!writes.isGiven(count)) writes.correct(count, rows.length);
        for (const list of index.of(rule, owner)) {
          if (writes.isGiven(list)) continue;
          for (const row of list.rows()) if (!exists.has(row) && !writes.newer.has(row)) writes.doubt(list, 'stale');
          const met =
            list.total === undefined || list.isOpaque ? undefined : rows.map(fieldsOfRow).map(list.meets, list);
          if (met && !met.includes(undefined))
            writes.correct(list, met.filter(Boolean).length, list.connection, 'totalCount');
        }
      }
    }
  }

  /** An owner has so many rows. A list that knows of another number has missed a change, and if that `isNews`, a filtered total may have. */
  private compareSize(rule: ListRule, owner: StoreRecord, size: number, isNews: boolean): void {
    const { index, writes } = this;
    for (const count of index.countsOf(rule, owner)) if (!writes.isGiven(count)) writes.correct(count, size);
    const lists = index.of(rule, owner);
    const isUnexplained = isNews && !lists.some((list) => list.hasAll && list.length === size);
    for (const list of lists) {
      if (writes.isGiven(list)) continue;
      if (list.isFiltered) writes.doubt(list, isUnexplained && list.hidesRows ? 'recount' : undefined);
      else if (differs(list.isWhole ? list.length : list.total, size))
        writes.doubt(list, list.isWhole ? 'stale' : 'recount');
    }
  }
}

const differs = (before: unknown, now: unknown): boolean => typeof before === 'number' && before !== now;
