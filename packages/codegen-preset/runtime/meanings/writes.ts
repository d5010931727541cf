import type { Variables } from '../common/documents.ts';
import type { Doubt } from '../store/failure.ts';
import type { StoreRecord } from '../store/record.ts';
import type { Origin, RecordSource } from '../store/source.ts';
import { type CachedList, DOUBT, type Field, type WrittenPage } from './cached-list.ts';

/** A list that the change under way has written, and what it had before. */
export interface WrittenList extends WrittenPage {
  readonly list: CachedList;
  readonly owner: StoreRecord;
  readonly wasFetched: boolean;
  readonly wasSure: boolean;
  readonly rows: ReadonlySet<StoreRecord>;
  readonly total: number | undefined;
  /** Whether the change has its `totalCount` too, under whatever alias. */
  readonly hasTotal: boolean;
}

/** A count that the change under way has written, and what it was before. */
export interface WrittenCount extends Field {
  readonly owner: StoreRecord;
  readonly name: string;
  readonly count: unknown;
  readonly wasSure: boolean;
}

/** The bookkeeping of answers: which lists and counts a change has written itself, and which are in doubt. */
export class Writes {
  lists: WrittenList[] = [];
  counts: WrittenCount[] = [];
  /** The records that have changed since the request set out, and so are newer than its answer. */
  newer: ReadonlySet<StoreRecord> = new Set();
  private readonly source: RecordSource;
  /** Whether a declared mutation may have landed that has no answer yet. */
  private readonly isAwaiting: () => boolean;
  /** The counts and lists that were written meanwhile, which may or may not have that mutation in them. */
  private readonly overlapped = new Map<StoreRecord, Map<string, Doubt>>();
  /** The fields that the change under way has set itself, and that are therefore right. */
  private readonly given = new Map<StoreRecord, Set<string>>();

  constructor(source: RecordSource, isAwaiting: () => boolean) {
    this.source = source;
    this.isAwaiting = isAwaiting;
  }

  /** A list is about to be written. */
  willList(list: CachedList, owner: StoreRecord, value: unknown, args: Variables): void {
    if (!this.give(list)) return;
    const parts = Array.isArray(value) ? [value] : Object.values(value ?? {});
    this.lists.push({
      list,
      owner,
      args,
      length: parts.find(Array.isArray)?.length ?? 0,
      wasFetched: list.isFetched,
      wasSure: !list.doubt,
      rows: new Set(list.rows()),
      total: list.total,
      hasTotal: parts.some(Number.isInteger),
    });
  }

  /** A count is about to be written. */
  willCount(field: Field, owner: StoreRecord, name: string): void {
    const { holder, slot } = field;
    if (this.give(field))
      this.counts.push({ holder, slot, owner, name, count: holder[slot], wasSure: !holder[DOUBT + slot] });
  }

  isGiven({ holder, slot }: Field): boolean {
    return this.given.get(holder)?.has(slot) ?? false;
  }

  /** The doubt about a field that arithmetic cannot put right, since an answer and a mutation have crossed. */
  overlapOf({ holder, slot }: Field): Doubt | undefined {
    return this.overlapped.get(holder)?.get(slot);
  }

  /** Marks a field as one that may be wrong. An optimistic doubt cannot be fetched away, so it only shows. */
  doubt({ holder, slot }: Field, doubt: Doubt | undefined): void {
    if (!doubt) return;
    const { source } = this;
    const known = holder[DOUBT + slot];
    if (source.state === 'optimistic') {
      if (!known) source.set(holder, DOUBT + slot, 'pending');
    } else source.claim(holder, DOUBT + slot, known === 'stale' ? known : doubt);
  }

  /** Sets a field's number, which `record` keeps under `name`, to what follows from an answer that has crossed nothing. */
  correct(field: Field, size: number, record = field.holder, name = field.slot): void {
    const isRight = record[name] === size;
    if (this.isAwaiting() || this.newer.size > 0) {
      if (!isRight) this.doubt(field, 'recount');
      return;
    }
    if (!isRight) this.source.claim(record, name, size);
    if (field.holder[DOUBT + field.slot] === 'recount') this.trust(field);
  }

  /** What the server has written is beyond doubt, and says where its lists end. */
  accept(origin: Origin): void {
    this.newer = new Set(this.source.order.overtaken());
    for (const count of this.counts) this.trust(count);
    if (origin !== 'mutation') this.noteOverlaps(origin);
    for (const written of this.lists) {
      const { list, rows, hasTotal } = written;
      if (!list.isFetched) continue;
      const { connection, doubt } = list;
      // Another query has brought the total, and this one has left it as it was.
      const keeper = !hasTotal && list.total !== undefined && connection;
      const hasGained = keeper && list.rows().some((row) => !rows.has(row) && list.expects(row));
      list.noteWritten(written);
      if (origin !== 'page') this.trust(list);
      if (!keeper) continue;
      if (list.isWhole) this.correct(list, list.length, keeper, 'totalCount');
      // Fetching this query again would never end that doubt, so the total is forgotten.
      else if (doubt && !list.doubt) {
        this.source.set(keeper, 'totalCount', undefined);
        this.source.needsRepair = true;
      } else if (hasGained || [...rows].some((row) => list.expects(row) && !list.has(row))) this.doubt(list, 'recount');
    }
  }

  /** Ends a write. The counts of an answer are also those after what its updater does, so they stay given for that. */
  end(origin: Origin): void {
    for (const { list } of this.lists) this.given.get(list.holder)?.delete(list.slot);
    if (origin === 'local') this.given.clear();
    this.lists = [];
    this.counts = [];
  }

  private give({ holder, slot }: Field): boolean {
    const slots = this.given.get(holder) ?? new Set();
    this.given.set(holder, slots);
    return slots.size < slots.add(slot).size;
  }

  private trust({ holder, slot }: Field): void {
    if (holder[DOUBT + slot]) this.source.claim(holder, DOUBT + slot, undefined);
  }

  private noteOverlaps(origin: Origin): void {
    if (!this.isAwaiting()) {
      this.overlapped.clear();
      return;
    }
    const note = ({ holder, slot }: Field, doubt: Doubt): unknown =>
      this.overlapped.set(holder, (this.overlapped.get(holder) ?? new Map()).set(slot, doubt));
    for (const count of this.counts) note(count, 'recount');
    for (const { list, args } of this.lists) {
      // A page by offset may have passed over a row.
      if (origin === 'page' && args['offset']) note(list, 'stale');
      else if (list.total !== undefined && (origin === 'page' || !list.isWhole)) note(list, 'recount');
    }
  }
}
