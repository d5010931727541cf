import { EmbeddedRecord, type StoreRecord } from '../store/record.ts';
import type { Origin, RecordSource } from '../store/source.ts';
import { type CachedList, DOUBT, fieldsOfRow } from './cached-list.ts';
import type { Evidence } from './evidence.ts';
import { GONE, type Row } from './judge.ts';
import type { ListIndex } from './list-index.ts';
import { type Move, place } from './place.ts';
import { type ListRule, placingFields } from './rules.ts';
import type { Writes } from './writes.ts';

/** Never stored. It is claimed for a row that has really changed, so that older requests hear of that. */
const NEWS = '~news';

/** By entity, what its changed fields held before. */
type Changed = Map<StoreRecord, Map<string, unknown>>;

/** One rule's share of a change, with what its rows have in common. */
interface Pass {
  readonly rule: ListRule;
  readonly lists: Map<StoreRecord, CachedList[]>;
  /** Someone else's row has turned up, and nothing tells which owner it had. */
  hasStranger?: true;
}

/** Keeps every cached `@lists` and `@counts` field right, by following the entities that a change has touched. */
export class Upkeep {
  /** The entities that the change under way has made, and not merely brought. */
  readonly created = new Set<StoreRecord>();
  /** Hears of each entity that the server brings for the first time. */
  onFirstSight: ((record: StoreRecord) => void) | undefined;
  private readonly source: RecordSource;
  private readonly index: ListIndex;
  private readonly writes: Writes;
  private readonly evidence: Evidence;
  private changed: Changed = new Map();

  constructor(source: RecordSource, index: ListIndex, writes: Writes, evidence: Evidence) {
    this.source = source;
    this.index = index;
    this.writes = writes;
    this.evidence = evidence;
  }

  willChange(record: StoreRecord, field: string, previous: unknown): void {
    if (!this.isRow(record) || !(field === GONE || /^\w+$/.test(field))) return;
    const fields = this.changed.get(record) ?? new Map();
    if (!fields.has(field)) this.changed.set(record, fields.set(field, previous));
  }

  /** Ends a change: its entities enter, leave and move in the lists that it has not written itself. */
  settle(origin: Origin): void {
    const { index, writes, evidence } = this;
    const isQuery = origin === 'query' || origin === 'page';
    const sighted = isQuery
      ? [...this.changed].flatMap(([row, before]) => (this.isSighted(row, before) ? row : []))
      : [];
    const news = evidence.newsAmong(sighted);
    if (origin !== 'local') {
      writes.accept(origin);
      this.greet();
      if (origin !== 'page') evidence.findMissing(this.changed);
    }
    while (this.changed.size > 0) {
      const { changed } = this;
      this.changed = new Map();
      const passes = new Map<ListRule, Pass>();
      for (const record of changed.keys()) {
        for (const rule of index.rulesOf(record)) {
          if (!passes.has(rule)) passes.set(rule, { rule, lists: new Map() });
          this.follow(passes.get(rule) as Pass, record, changed, origin, !isQuery || news.has(record));
        }
      }
      for (const { rule, hasStranger } of passes.values())
        if (hasStranger && rule.isMovable && !index.hasEvery(rule.type)) evidence.doubtOwners(rule);
    }
    if (origin !== 'local') this.catchUp();
    if (isQuery) evidence.compare();
    writes.end(origin);
    this.created.clear();
  }

  /** Leaves out a record whose changes have been dealt with. */
  forget(record: StoreRecord): void {
    this.changed.delete(record);
  }

  private isRow(record: StoreRecord): boolean {
    return this.index.rulesOf(record).length > 0 && !(record instanceof EmbeddedRecord);
  }

  /** Whether a change is the first to tell where a row belongs. */
  private isSighted(record: StoreRecord, before: ReadonlyMap<string, unknown>): boolean {
    const isNew = (field: string): boolean => before.has(field) && before.get(field) === undefined;
    return isUnseen(before) || this.index.rulesOf(record).some((rule) => placingFields(rule).some(isNew));
  }

  /** Takes in the entities that an answer brings for the first time, or brings back. */
  private greet(): void {
    for (const [record, before] of this.changed) {
      if (!isUnseen(before)) continue;
      if (record[GONE] && !this.writes.newer.has(record)) this.source.set(record, GONE, undefined);
      if (!this.created.has(record)) this.onFirstSight?.(record);
    }
  }

  /** Brings an answer's lists and counts up to what has changed since its request set out. */
  private catchUp(): void {
    const { index, writes } = this;
    // A newer answer that has only said the same again is no reason to doubt this one.
    const news = new Set(this.source.order.overtaken(NEWS));
    let [isMiscounted, hasLoss] = [false, false];
    for (const record of writes.newer) {
      if (!this.isRow(record)) continue;
      const isNews = news.has(record);
      if (this.restate(record, isNews) || isNews)
        isMiscounted ||= index.rulesOf(record).some(({ counts }) => counts.length > 0);
      hasLoss ||= Boolean(record[GONE]);
    }
    for (const count of isMiscounted ? writes.counts : []) writes.doubt(count, 'recount');
    for (const { list, owner, args } of writes.lists) {
      // A page by offset may have passed over a row, if another has left meanwhile.
      const hasLeft = (row: StoreRecord): boolean => index.rulesOf(row).includes(list.rule) && !list.has(row);
      if (args['offset'] && [...news].some(hasLeft)) writes.doubt(list, 'stale');
      else if (hasLoss && list.hidesRows) writes.doubt(list, 'recount');
      for (const count of list.hasAll ? index.countsOf(list.rule, owner) : [])
        if (!writes.isGiven(count)) writes.correct(count, list.total ?? list.length);
    }
  }

  /** `isFresh` says whether a row that was never placed is news, and not merely something that the cache lacked. */
  private follow(pass: Pass, record: StoreRecord, changed: Changed, origin: Origin, isFresh: boolean): void {
    const { index, writes } = this;
    const { rule, lists } = pass;
    const placing = placingFields(rule);
    const beforeOf =
      (row: StoreRecord): Row =>
      (field) => {
        const fields = changed.get(row);
        if (fields && isUnseen(fields)) return undefined;
        return fields?.has(field) ? fields.get(field) : row[field];
      };
    const [before, after] = [beforeOf(record), fieldsOfRow(record)];
    const isFirst = before('__typename') === undefined;
    const isGone = Boolean(record[GONE]) || record['__typename'] === undefined;
    const isCreated = this.created.has(record);
    // A mere reference to an entity says nothing about where it belongs.
    const isBare = (row: Row): boolean => placing.length > 0 && placing.every((field) => row(field) === undefined);
    const isPlacing = isFirst || isGone || placing.some((field) => before(field) !== record[field]);
    const isNews =
      isGone ||
      isAltered(record, changed.get(record) as Map<string, unknown>) ||
      (isFresh && (isFirst || (isPlacing && isBare(before))));
    if (isNews && this.source.order.isContested) this.source.order.claim(record, NEWS);
    if (isFirst && (isGone || (isBare(after) && !isCreated))) return;

    const isOwn = origin === 'local' || origin === 'mutation';
    const from = isCreated ? null : isFirst ? undefined : index.ownerOf(rule, before);
    const to = isGone ? null : index.ownerOf(rule, after);
    const isLost = !isFirst && (from === undefined || to === undefined) && isPlacing;
    const holders = isLost
      ? index.owners(rule).filter((owner) => index.of(rule, owner).some((list) => list.has(record)))
      : [];
    if (from === undefined && isPlacing && isNews && !isOwn && holders.length === 0) pass.hasStranger = true;

    for (const owner of new Set([from, to, ...holders])) {
      if (!owner) continue;
      const wasHere = from === undefined ? holders.includes(owner) || undefined : from === owner;
      const isHere = to === undefined ? wasHere === true : to === owner;
      const move: Move = { record, before, after, wasHere, isHere, isOwn, isNews };
      const own = lists.get(owner) ?? index.of(rule, owner);
      lists.set(owner, own);
      if (own.length === 0 && isOwn && isHere && wasHere === false) own.push(...this.beginList(rule, owner));
      for (const list of own) {
        if (writes.isGiven(list) || !(isPlacing || list.isOpaque)) continue;
        list.keepExtent(beforeOf);
        const { total } = list;
        const crossed = isOwn ? writes.overlapOf(list) : undefined;
        writes.doubt(list, place(list, move) ?? (crossed === 'stale' || total !== list.total ? crossed : undefined));
      }
      if (rule.counts.length > 0 && wasHere !== isHere && (isNews || (isPlacing && from === undefined)))
        this.recount(rule, owner, own, move);
    }
  }

  /** A list for the first row that this client gives an owner of whose rows only the count is known. */
  private beginList(rule: ListRule, owner: StoreRecord): CachedList[] {
    const [count] = this.index.countsOf(rule, owner);
    if (count?.holder !== owner) return [];
    const list = this.index.begin(rule, owner);
    const others = (owner[count.slot] as number) - (this.writes.isGiven(count) ? 1 : 0);
    if (others > 0 || owner[DOUBT + count.slot]) this.source.set(owner, DOUBT + list.slot, 'stale');
    return [list];
  }

  /** Brings an owner's counts up to date, from this client's own move or else from a list that has all rows. */
  private recount(rule: ListRule, owner: StoreRecord, lists: readonly CachedList[], move: Move): void {
    const { source, writes } = this;
    const isOwn = move.isOwn && move.wasHere !== undefined;
    for (const field of this.index.countsOf(rule, owner)) {
      if (writes.isGiven(field)) continue;
      const count = field.holder[field.slot] as number;
      const next = isOwn ? Math.max(0, count + (move.isHere ? 1 : -1)) : lists.find((list) => list.hasAll)?.length;
      if (next !== undefined && next !== count) source.claim(field.holder, field.slot, next);
      if (isOwn ? writes.overlapOf(field) : next === undefined && move.isNews) writes.doubt(field, 'recount');
    }
  }

  /** Puts a row into its owner's written lists or takes it out, whatever they have of it. Gives whether it did. */
  private restate(record: StoreRecord, isNews: boolean): boolean {
    let hasMoved = false;
    const after = fieldsOfRow(record);
    for (const rule of this.index.rulesOf(record)) {
      const to = record[GONE] ? null : this.index.ownerOf(rule, after);
      for (const { list, owner } of this.writes.lists) {
        if (list.rule !== rule || to === undefined || !list.isFetched || (to !== owner && !list.has(record))) continue;
        const move = { record, before: () => undefined, after, wasHere: undefined, isHere: to === owner };
        const { length } = list;
        this.writes.doubt(list, place(list, { ...move, isOwn: false, isNews }));
        hasMoved ||= list.length !== length;
      }
    }
    return hasMoved;
  }
}

/** A record that is written for the first time notes only its type. */
function isUnseen(before: ReadonlyMap<string, unknown>): boolean {
  return before.has('__typename') && before.get('__typename') === undefined;
}

/** Whether a field that was known has another value now. */
function isAltered(record: StoreRecord, before: ReadonlyMap<string, unknown>): boolean {
  return !isUnseen(before) && [...before].some(([field, old]) => old !== undefined && old !== record[field]);
}
