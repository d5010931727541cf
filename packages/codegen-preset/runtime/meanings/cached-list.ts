import type { Variables } from '../common/documents.ts';
import type { Doubt } from '../store/failure.ts';
import { REACHED } from '../store/join-page.ts';
import { EmbeddedRecord, StoreRecord } from '../store/record.ts';
import type { RecordSource } from '../store/source.ts';
import { comparePositions, meets, type Position, positionOf, type Row } from './judge.ts';
import { applies, inputIn, type ListRule } from './rules.ts';

/** Starts the name of a field that says why the one after it may be wrong. */
export const DOUBT = '~';
/** Starts the name of a field that holds a list's `Extent`. */
export const EXTENT = '^';
/** Ends the name of an unfiltered list that the client has begun itself. Queries are answered from it, and never write it. */
export const BEGUN = '*';

/** Where a list or a count is stored. */
export interface Field {
  readonly holder: StoreRecord;
  readonly slot: string;
}

/**
 * Where the loaded rows start and end among all of them, as the server last told. An end is `false` where there is no more,
 * and null where there is more but its position is not known. It stays put when the row there moves, as a cursor does.
 */
interface Extent {
  readonly start: Position | null | false;
  readonly end: Position | null | false;
  readonly cursor?: unknown;
}

/** What a page that has just been written was asked for with, and what it was answered. */
export interface WrittenPage {
  readonly args: Variables;
  readonly length: number;
}

/** The stored value of a `@lists` field, for one set of arguments. */
export class CachedList implements Field {
  readonly rule: ListRule;
  readonly holder: StoreRecord;
  readonly slot: string;
  readonly args: Variables;
  /** How many rows it has room for, unless pages are joined to it. */
  readonly size: number | undefined;
  /** An argument has a say that only the server can judge by, or it is a page from the middle. */
  readonly isOpaque: boolean;
  private readonly source: RecordSource;
  private readonly isJoined: boolean;

  constructor(source: RecordSource, rule: ListRule, holder: StoreRecord, slot: string, name: string, args: Variables) {
    this.source = source;
    this.rule = rule;
    this.holder = holder;
    this.slot = slot;
    this.args = args;
    this.isJoined = name !== rule.name;
    this.size = this.isJoined ? undefined : sizeIn(rule, args);
    const isElsewhere = !this.isJoined && Boolean(args['after'] || args['before'] || args['offset'] || args['last']);
    this.isOpaque = isElsewhere || rule.others.some((other) => applies(inputIn(args, other)));
  }

  /** The same for every view of one stored list. */
  get id(): string {
    return `${this.holder.$key} ${this.slot}`;
  }

  get isBegun(): boolean {
    return this.slot.endsWith(BEGUN);
  }

  get isFetched(): boolean {
    const value = this.holder[this.slot];
    return Array.isArray(value) || value instanceof StoreRecord;
  }

  /** The connection's own record, if it is one. */
  get connection(): StoreRecord | undefined {
    const value = this.holder[this.slot];
    if (!(value instanceof StoreRecord)) return undefined;
    this.source.load(value);
    return value;
  }

  get total(): number | undefined {
    const total = this.connection?.['totalCount'];
    return typeof total === 'number' ? total : undefined;
  }

  /** How many rows are loaded, the failed ones included. */
  get length(): number {
    return this.arrays()[0]?.items.length ?? 0;
  }

  get doubt(): Doubt | undefined {
    return this.holder[DOUBT + this.slot] as Doubt | undefined;
  }

  get isFiltered(): boolean {
    return this.isOpaque || this.rule.matches.some((match) => applies(inputIn(this.args, match)));
  }

  /** Whether it has every row that meets its conditions. */
  get isWhole(): boolean {
    const { start, end } = this.extent();
    return start === false && end === false && !this.isOpaque && !this.doubt;
  }

  /** Whether it has every row of its owner. */
  get hasAll(): boolean {
    return !this.isFiltered && this.isWhole;
  }

  /** Whether its total may count rows that it does not have. */
  get hidesRows(): boolean {
    return Boolean(this.total) && !this.isWhole;
  }

  /** Its arrays of edges or entities, each with where it is stored. */
  arrays(): { record: StoreRecord; name: string; items: unknown[] }[] {
    const { connection } = this;
    const [record, names] = connection ? [connection, this.rule.connection?.lists ?? []] : [this.holder, [this.slot]];
    return names.flatMap((name) =>
      Array.isArray(record[name]) ? { record, name, items: record[name] as unknown[] } : [],
    );
  }

  rows(): StoreRecord[] {
    const [first] = this.arrays();
    return first?.items.flatMap((item) => this.rowOf(item, first.name) ?? []) ?? [];
  }

  has(row: StoreRecord): boolean {
    const [first] = this.arrays();
    return first?.items.some((item) => (first.name === 'edges' ? this.nodeOf(item) : item) === row) ?? false;
  }

  meets(row: Row): boolean | undefined {
    return meets(this.rule, this.args, row);
  }

  /** Whether a position is among the loaded rows. */
  reaches(position: Position | undefined): boolean | undefined {
    const { start, end } = this.extent();
    if (this.arrays().length === 0) return false;
    if (start === false && end === false) return true;
    if (!position || start === null || end === null) return undefined;
    return (
      !(start && comparePositions(this.rule, position, start) < 0) &&
      !(end && comparePositions(this.rule, position, end) > 0)
    );
  }

  /** Whether a row of its owner should be among the loaded ones. */
  expects(record: StoreRecord): boolean {
    const row = fieldsOfRow(record);
    return Boolean(!this.isOpaque && this.meets(row) && this.reaches(positionOf(this.rule, row)));
  }

  /** Makes sure that its extent is stored, before its rows change. One that an older version has cached has none. */
  keepExtent(rowOf: (record: StoreRecord) => Row): void {
    if (!this.holder[EXTENT + this.slot])
      this.source.set(this.holder, EXTENT + this.slot, this.measure(undefined, rowOf));
  }

  /** Notes where the server says that it ends. */
  noteWritten(page: WrittenPage): void {
    const stored = this.holder[EXTENT + this.slot] as Extent | undefined;
    const [first] = this.arrays();
    const loaded = this.length;
    const offset = Number(page.args['offset'] ?? 0);
    // A page that has joined nowhere says nothing of the list's end.
    if (stored && this.isJoined && offset > Math.max(loaded, Number(first?.record[REACHED + first.name] ?? 0))) return;
    const measured = this.measure(page);
    // The same cursor may have been the end before, or be the end now.
    const hasOldEnd = measured.cursor
      ? measured.cursor === stored?.cursor && stored.end && measured.end !== false
      : loaded > offset + page.length && stored?.end !== null;
    const extent = stored && this.isJoined && hasOldEnd ? { ...measured, end: stored.end } : measured;
    if (JSON.stringify(extent) !== JSON.stringify(stored)) this.source.set(this.holder, EXTENT + this.slot, extent);
  }

  /** Puts a row in its place, also one that `isMoving` within it. Gives `false` if the others lack what that takes. */
  put(row: StoreRecord, position: Position | undefined, isMoving: boolean): boolean {
    return this.arrays().every(({ record, name, items }) => {
      const old = isMoving ? items.find((item) => this.rowOf(item, name) === row) : undefined;
      const others = old ? items.filter((item) => item !== old) : items;
      const index = this.indexFor(position, others, name);
      if (index === undefined) return false;
      const next = others.slice();
      next.splice(index, 0, old ?? (name === 'edges' ? this.edgeOf(row) : row));
      if (!old) this.source.needsRepair = true;
      if (!old || items[index] !== old) this.source.set(record, name, next);
      return true;
    });
  }

  remove(row: StoreRecord): void {
    for (const { record, name, items } of this.arrays())
      this.source.set(
        record,
        name,
        items.filter((item) => (name === 'edges' ? this.nodeOf(item) : item) !== row),
      );
  }

  /** Drops the row that it has no room for, if any, and says whether it did. */
  trim(): boolean {
    const extra = this.size === undefined ? undefined : this.rows()[this.size];
    if (!extra) return false;
    this.remove(extra);
    this.source.set(this.holder, EXTENT + this.slot, { start: false, end: this.positionAt(-1) });
    return true;
  }

  /** Adds to its `totalCount`, if it has one. A whole list goes by its rows, since a server may count at another moment. */
  count(more: number): void {
    const { connection, total } = this;
    if (connection && total !== undefined)
      this.source.set(connection, 'totalCount', this.isWhole ? this.length : Math.max(0, total + more));
  }

  /** A new edge. It has no cursor until the server gives the list again. */
  edgeOf(node: StoreRecord): StoreRecord {
    return Object.assign(new EmbeddedRecord(this.holder.$key), {
      __typename: this.rule.connection?.edgeType,
      cursor: '',
      node,
    });
  }

  private extent(): Extent {
    return (this.holder[EXTENT + this.slot] as Extent | undefined) ?? this.measure(undefined);
  }

  private measure(page: WrittenPage | undefined, rowOf?: (record: StoreRecord) => Row): Extent {
    const { connection, rule } = this;
    const info = connection?.['pageInfo'] as StoreRecord | undefined;
    const loaded = this.arrays()[0]?.items.length;
    const size = page
      ? sizeIn(rule, page.args)
      : (this.size ?? (this.isJoined && rule.sizes.length > 0 ? 0 : undefined));
    const isFull = size !== undefined && (page?.length ?? loaded ?? 0) >= size;
    const isCounted = typeof connection?.['totalCount'] === 'number' && connection['totalCount'] === loaded;
    const hasMore = typeof info?.['hasNextPage'] === 'boolean' ? info['hasNextPage'] : isFull && !isCounted;
    const hasEarlier = info?.['hasPreviousPage'] === true || Boolean(connection?.['@after']);
    return {
      start: hasEarlier && this.positionAt(0, rowOf),
      end: loaded === undefined ? null : (hasMore || Boolean(connection?.['@before'])) && this.positionAt(-1, rowOf),
      cursor: info?.['endCursor'],
    };
  }

  private positionAt(index: 0 | -1, rowOf = fieldsOfRow): Position | null {
    const [first] = this.arrays();
    const row = first && this.rowOf(first.items[index && first.items.length - 1], first.name);
    return (row && positionOf(this.rule, rowOf(row))) ?? null;
  }

  /** A binary search. It passes over the rows that have failed. */
  private indexFor(position: Position | undefined, items: readonly unknown[], name: string): number | undefined {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      let at = middle;
      while (at < high && !this.rowOf(items[at], name)) at++;
      const row = at < high ? this.rowOf(items[at], name) : undefined;
      const other = row && positionOf(this.rule, fieldsOfRow(row));
      if (row && !(other && position)) return undefined;
      if (other && position && comparePositions(this.rule, other, position) < 0) low = at + 1;
      else high = middle;
    }
    return low;
  }

  private nodeOf(edge: unknown): unknown {
    if (edge instanceof StoreRecord && !(edge instanceof EmbeddedRecord)) this.source.load(edge);
    return (edge as StoreRecord | null)?.['node'];
  }

  private rowOf(item: unknown, name: string): StoreRecord | undefined {
    const row = name === 'edges' ? this.nodeOf(item) : item;
    if (!(row instanceof StoreRecord)) return undefined;
    if (this.source.unparsed.size > 0) this.source.load(row);
    return row;
  }
}

/** A record's fields as they are now. */
export const fieldsOfRow =
  (record: StoreRecord): Row =>
  (field) =>
    record[field];

function sizeIn({ sizes }: ListRule, args: Variables): number | undefined {
  return sizes.map((size) => inputIn(args, size)).find((size) => typeof size === 'number') as number | undefined;
}
