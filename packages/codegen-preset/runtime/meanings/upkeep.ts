import type { Variables } from '../common/documents.ts';
import type { Doubt } from '../store/failure.ts';
import { EmbeddedRecord, StoreRecord } from '../store/record.ts';
import type { Origin, RecordSource } from '../store/source.ts';
import { type CachedList, DOUBT, fieldsOfRow, type WrittenPage } from './cached-list.ts';
import { positionOf, type Row } from './judge.ts';
import type { ListIndex } from './list-index.ts';
import { type Move, place } from './place.ts';
import type { ListRule } from './rules.ts';

/** On a record: its entity has been deleted. */
export const GONE = '~gone';

/** A list that the change under way has written, and the rows that it had. */
interface Written extends WrittenPage {
  readonly list: CachedList;
  readonly owner: StoreRecord;
  readonly rows: readonly StoreRecord[];
}

/** Keeps every cached `@lists` and `@counts` field right, by looking at only the entities that a change has touched. */
export class Upkeep {
  /** The entities that the change under way has made, and not merely brought. */
  readonly created = new Set<StoreRecord>();
  /** Hears of each entity that the server brings for the first time. */
  onFirstSight: ((record: StoreRecord) => void) | undefined;
  /** Whether a declared mutation may have landed that has no answer yet. */
  isAwaiting: () => boolean = () => false;
  private readonly source: RecordSource;
  /** The counts and lists that were written meanwhile, which may or may not have that mutation in them. */
  private readonly overlapped = new Map<StoreRecord, Map<string, Doubt>>();
  private readonly index: ListIndex;
  /** By the start of their entities' keys. */
  private readonly rules = new Map<string, ListRule[]>();
  /** What the changed fields of listed entities held before. */
  private changed = new Map<StoreRecord, Map<string, unknown>>();
  private written: Written[] = [];
  private counted: [StoreRecord, string][] = [];
  /** The fields that the change under way has set itself, and that are therefore right. */
  private readonly given = new Map<StoreRecord, Set<string>>();

  constructor(source: RecordSource, index: ListIndex, rules: readonly ListRule[]) {
    this.source = source;
    this.index = index;
    for (const rule of rules) this.rules.set(`${rule.type}:`, [...(this.rules.get(`${rule.type}:`) ?? []), rule]);
  }

  willChange(record: StoreRecord, field: string, previous: unknown): void {
    if (!this.rules.has(record.$prefix) || record instanceof EmbeddedRecord || !(field === GONE || /^\w+$/.test(field)))
      return;
    const fields = this.changed.get(record) ?? new Map();
    if (!fields.has(field)) this.changed.set(record, fields.set(field, previous));
  }

  /** A list is about to be written. */
  willList(list: CachedList, owner: StoreRecord, value: unknown, args: Variables): void {
    if (!this.give(list.holder, list.slot)) return;
    const items = Array.isArray(value) ? value : Object.values(value ?? {}).find(Array.isArray);
    this.written.push({ list, owner, args, rows: list.rows(), length: items?.length ?? 0 });
  }

  /** A count is about to be written. */
  willCount(holder: StoreRecord, slot: string): void {
    if (this.give(holder, slot)) this.counted.push([holder, slot]);
  }

  /** Ends a change: its entities enter, leave and move in the lists that it has not written itself. */
  settle(origin: Origin): void {
    const { source } = this;
    if (origin !== 'local') this.takeAnswer(origin);
    while (this.changed.size > 0) {
      const { changed } = this;
      this.changed = new Map();
      const lists = new Map<ListRule, Map<StoreRecord, CachedList[]>>();
      for (const record of changed.keys()) {
        for (const rule of this.rules.get(record.$prefix) ?? []) {
          lists.set(rule, lists.get(rule) ?? new Map());
          this.follow(rule, record, changed, origin, lists.get(rule) as Map<StoreRecord, CachedList[]>);
        }
      }
    }
    // What has changed since the request set out is newer than the lists in its answer.
    const newer = origin === 'local' ? [] : source.order.overtaken().filter(({ $prefix }) => this.rules.has($prefix));
    for (const record of newer) this.restate(record);
    if (newer.some(({ $prefix }) => this.rules.get($prefix)?.some(({ counts }) => counts.length > 0)))
      for (const [holder, slot] of this.counted) this.doubt(holder, slot, 'recount');
    for (const { list } of newer.some((record) => record[GONE]) ? this.written : [])
      if (!list.isWhole && list.connection?.totalCount) this.doubt(list.holder, list.slot, 'recount');
    for (const { list, owner } of this.written) if (origin !== 'local') this.recount(list.rule, owner, [list]);
    // The counts of an answer are also those after what its updater does.
    for (const { list } of this.written) this.given.get(list.holder)?.delete(list.slot);
    if (origin === 'local') this.given.clear();
    this.written = [];
    this.counted = [];
    this.created.clear();
  }

  /** Leaves out a record whose changes have been dealt with. */
  forget(record: StoreRecord): void {
    this.changed.delete(record);
  }

  /** Marks a field as one that may be wrong. An optimistic doubt cannot be fetched away, so it only shows. */
  doubt(holder: StoreRecord, slot: string, doubt: Doubt): void {
    const { source } = this;
    const known = holder[DOUBT + slot];
    if (source.state === 'optimistic') {
      if (!known) source.set(holder, DOUBT + slot, 'pending');
    } else source.claim(holder, DOUBT + slot, known === 'stale' ? known : doubt);
  }

  private give(holder: StoreRecord, slot: string): boolean {
    const slots = this.given.get(holder) ?? new Set();
    this.given.set(holder, slots);
    return slots.size < slots.add(slot).size;
  }

  private isGiven(holder: StoreRecord, slot: string): boolean {
    return this.given.get(holder)?.has(slot) ?? false;
  }

  /** What the server has written is beyond doubt, and says where its lists end. */
  private takeAnswer(origin: Origin): void {
    const { source } = this;
    const clear = (holder: StoreRecord, slot: string): void => {
      if (holder[DOUBT + slot]) source.claim(holder, DOUBT + slot, undefined);
    };
    for (const [holder, slot] of this.counted) clear(holder, slot);
    if (origin !== 'mutation') this.noteOverlaps(origin);
    for (const [record, before] of this.changed) {
      if (!before.has('__typename') || before.get('__typename') !== undefined) continue;
      if (record[GONE] && !source.order.overtaken().includes(record)) source.set(record, GONE, undefined);
      if (!this.created.has(record)) this.onFirstSight?.(record);
    }
    for (const written of this.written) {
      const { list, owner, rows } = written;
      if (!list.isFetched) continue;
      list.noteWritten(written);
      if (origin === 'page') continue;
      clear(list.holder, list.slot);
      // A row that has left for no reason that the cache knows may have left the other lists too.
      const kept = new Set(rows.length > 0 ? [...list.rows(), ...source.order.overtaken()] : []);
      const isExpected = (row: Row): boolean => Boolean(list.meets(row) && list.reaches(positionOf(list.rule, row)));
      const left = rows.filter(
        (row) => !kept.has(row) && !this.changed.has(row) && !list.isOpaque && isExpected(fieldsOfRow(row)),
      );
      for (const other of left.length > 0 ? this.index.of(list.rule, owner) : [])
        if (!this.isGiven(other.holder, other.slot) && left.some((row) => other.has(row)))
          this.doubt(other.holder, other.slot, 'stale');
    }
  }

  /** Counts cannot be put right by arithmetic where an answer and a mutation have crossed. */
  private noteOverlaps(origin: Origin): void {
    if (!this.isAwaiting()) {
      this.overlapped.clear();
      return;
    }
    const note = (holder: StoreRecord, slot: string, doubt: Doubt): unknown =>
      this.overlapped.set(holder, (this.overlapped.get(holder) ?? new Map()).set(slot, doubt));
    for (const [holder, slot] of this.counted) note(holder, slot, 'recount');
    for (const { list, args } of this.written) {
      // A page by offset may have passed over a row.
      if (origin === 'page' && args.offset) note(list.holder, list.slot, 'stale');
      else if (list.connection?.totalCount !== undefined && (origin === 'page' || !list.isWhole))
        note(list.holder, list.slot, 'recount');
    }
  }

  /** Doubts every count and partly loaded list that a row of this type may have left, since nothing tells which it has. */
  doubtOwners(type: string, isMoved: (parent: string) => boolean): void {
    for (const rule of this.rules.get(`${type}:`) ?? []) {
      if (!isMoved(rule.parent ?? '')) continue;
      for (const owner of rule.parent ? this.index.entities(rule.owner) : [this.source.root]) {
        const lists = this.index.of(rule, owner);
        if (lists.some((list) => list.isWhole && !list.isFiltered)) continue;
        for (const [holder, slot] of rule.counts.map((name) => this.index.slotOf(owner, name)))
          if (holder[slot]) this.doubt(holder, slot, 'recount');
        for (const list of lists)
          if (list.isOpaque || (!list.isWhole && list.connection?.totalCount))
            this.doubt(list.holder, list.slot, 'recount');
      }
    }
  }

  private follow(
    rule: ListRule,
    record: StoreRecord,
    changed: ReadonlyMap<StoreRecord, ReadonlyMap<string, unknown>>,
    origin: Origin,
    lists: Map<StoreRecord, CachedList[]>,
  ): void {
    const beforeOf =
      (row: StoreRecord): Row =>
      (field) => {
        const fields = changed.get(row);
        // A record that is written for the first time notes only its type.
        if (fields?.has('__typename') && fields.get('__typename') === undefined) return undefined;
        return fields?.has(field) ? fields.get(field) : row[field];
      };
    const [before, after] = [beforeOf(record), fieldsOfRow(record)];
    const isFirst = before('__typename') === undefined;
    const isGone = Boolean(record[GONE]) || record.__typename === undefined;
    const isCreated = this.created.has(record);
    const placing = [
      ...rule.order.flatMap(({ field, isKey }) => (isKey ? [] : field)),
      ...rule.matches.flatMap(({ fields }) => fields),
    ];
    if (rule.parent) placing.push(rule.parent);
    // A mere reference to an entity says nothing about where it belongs.
    const isBare = placing.length > 0 && placing.every((field) => record[field] === undefined);
    if (isFirst && (isGone || (isBare && !isCreated))) return;

    const fields = [...(changed.get(record) ?? [])].filter(([field, old]) => old !== record[field]);
    const isPlacing = isFirst || isGone || fields.some(([field]) => placing.includes(field));
    const isNews =
      isGone || (isFirst ? origin !== 'query' && origin !== 'page' : fields.some(([, old]) => old !== undefined));
    const isOwn = origin === 'local' || origin === 'mutation';
    const from = isCreated ? null : this.ownerOf(rule, before, isFirst);
    const to = isGone ? null : this.ownerOf(rule, after, false);
    const isLost = !isFirst && (from === undefined || to === undefined) && isPlacing;
    const holders = isLost
      ? this.index.entities(rule.owner).filter((owner) => this.index.of(rule, owner).some((list) => list.has(record)))
      : [];

    for (const owner of new Set([from, to, ...holders])) {
      if (!owner) continue;
      const wasHere = from === undefined ? holders.includes(owner) || undefined : from === owner;
      const move: Move = {
        record,
        before,
        after,
        wasHere,
        isHere: to === undefined ? wasHere === true : to === owner,
        isOwn,
        isNews,
      };
      const own = lists.get(owner) ?? this.index.of(rule, owner);
      lists.set(owner, own);
      if (own.length === 0 && isOwn && move.isHere && wasHere === false) own.push(...this.beginList(rule, owner));
      for (const list of own) {
        if (this.isGiven(list.holder, list.slot) || !(isPlacing || list.isOpaque)) continue;
        list.keepExtent(beforeOf);
        const total = list.connection?.totalCount;
        const crossed = isOwn ? this.overlapped.get(list.holder)?.get(list.slot) : undefined;
        const doubt =
          place(list, move) ?? (crossed === 'stale' || total !== list.connection?.totalCount ? crossed : undefined);
        if (doubt) this.doubt(list.holder, list.slot, doubt);
      }
      if (rule.counts.length > 0 && wasHere !== move.isHere && (isNews || isFirst))
        this.recount(rule, owner, own, move);
    }
  }

  /** A list for the first row that this client gives an owner of whose rows only the count is known. */
  private beginList(rule: ListRule, owner: StoreRecord): CachedList[] {
    const name = rule.counts.find((field) => typeof owner[field] === 'number');
    if (name === undefined) return [];
    const list = this.index.begin(rule, owner);
    const others = (owner[name] as number) - (this.isGiven(owner, name) ? 1 : 0);
    if (others > 0 || owner[DOUBT + name]) this.source.set(owner, DOUBT + list.slot, 'stale');
    return [list];
  }

  /** The owner of a row's lists: null if it has none, and `undefined` if that is not known. */
  private ownerOf({ parent, owner }: ListRule, row: Row, isUnseen: boolean): StoreRecord | null | undefined {
    if (isUnseen) return undefined;
    if (!parent) return this.source.root;
    const value = row(parent);
    if (value instanceof StoreRecord) return value.$prefix === `${owner}:` ? value : null;
    return value === null
      ? null
      : typeof value === 'object' || value === undefined
        ? undefined
        : this.source.record(`${owner}:${value}`);
  }

  /** Brings an owner's counts up to date, from a list that has all rows or else from one row's move. */
  private recount(rule: ListRule, owner: StoreRecord, lists: readonly CachedList[], move?: Move): void {
    const { source } = this;
    for (const name of rule.counts) {
      const [holder, slot] = this.index.slotOf(owner, name);
      const count = holder[slot];
      if (typeof count !== 'number' || this.isGiven(holder, slot)) continue;
      const isOwn = move?.isOwn && move.wasHere !== undefined;
      const all = isOwn ? undefined : lists.find((list) => !list.isFiltered && list.isWhole)?.arrays()[0]?.items.length;
      const next = isOwn ? Math.max(0, count + (move.isHere ? 1 : -1)) : all;
      if (next !== undefined && next !== count) source.claim(holder, slot, next);
      if (isOwn ? this.overlapped.get(holder)?.has(slot) : next === undefined && move?.isNews)
        this.doubt(holder, slot, 'recount');
    }
  }

  /** Puts a row into its owner's lists or takes it out, whatever they have of it. */
  private restate(record: StoreRecord): void {
    const row = fieldsOfRow(record);
    for (const rule of record instanceof EmbeddedRecord ? [] : (this.rules.get(record.$prefix) ?? [])) {
      const to = record[GONE] ? null : this.ownerOf(rule, row, false);
      for (const { list, owner } of this.written) {
        if (list.rule !== rule || to === undefined || !list.isFetched || (to !== owner && !list.has(record))) continue;
        const doubt = place(list, {
          record,
          before: () => undefined,
          after: row,
          wasHere: undefined,
          isHere: to === owner,
          isOwn: false,
          isNews: true,
        });
        if (doubt) this.doubt(list.holder, list.slot, doubt);
      }
    }
  }
}
