import type { Variables } from '../common/documents.ts';
import type { Doubt } from './failure.ts';
import { WriteOrder } from './order.ts';
import { RootRecord, rootFieldOf, type StoreRecord, type Watcher } from './record.ts';
import { RecordMap } from './record-map.ts';
import { invalidate } from './view.ts';

/** Where a change comes from. A `page` is a later one, and `local` is anything but the server's word. */
export type Origin = 'query' | 'page' | 'mutation' | 'event' | 'local';

/** What a read can be told from outside its shape. */
export interface Reading {
  /** It must be redone when this record changes. */
  depend(record: StoreRecord): void;
  doubt(doubt: Doubt): void;
}

/** Looks after the fields that a schema has given a meaning. */
export interface Maintainer {
  willChange(record: StoreRecord, field: string, previous: unknown): void;
  /** Such a field is about to be written. `args` are those of a page. */
  willWrite(owner: StoreRecord, name: string, stored: string, value: unknown, args: Variables | undefined): void;
  /** A write is complete. */
  settle(origin: Origin): void;
  /** The value of such a field, given what is stored. */
  read(owner: StoreRecord, name: string, stored: string, value: unknown, reading: Reading): unknown;
}

/** The records of a store, and what has to be noted when one of their fields changes. */
export class RecordSource {
  readonly root: StoreRecord;
  readonly records = new RecordMap();
  /** Stored records that nothing has asked for yet. */
  unparsed = new Map<string, string>();
  readonly order = new WriteOrder();
  /** What the change under way writes to. */
  state: 'idle' | 'confirmed' | 'optimistic' = 'idle';
  /** The confirmed value of each field that an optimistic layer has set. */
  readonly undo = new Map<StoreRecord, Map<string, unknown>>();
  /** If set, collects the keys of the records whose confirmed data has changed. */
  changed: Set<string> | undefined;
  maintainer: Maintainer | undefined;
  /** The change under way may have left a list without a field that a screen shows. Even a refetch then invites another. */
  needsRepair = false;
  /** How often a confirmed field has changed. */
  changes = 0;
  /** Until a `Failure` has been stored or a doubt read, no read has to look for holes. */
  hasFailures = false;
  /** By `@connection` key, the records that have such a list. A key is here once its lists have been edited. */
  readonly listHolders = new Map<string, Set<StoreRecord>>();
  /** What the step under way is to add to each connection's `totalCount`. NaN where it has set the count itself. */
  readonly counts = new Map<StoreRecord, number>();
  protected readonly woken = new Set<Watcher>();
  protected parse: (record: StoreRecord, text: string) => void = () => {};
  protected hasChanged = false;
  private areKeysIndexed = false;

  constructor(queryType: string) {
    this.root = new RootRecord(queryType);
  }

  /** The record under a key, which is empty until something is written to it. */
  record(key: string): StoreRecord {
    const record = this.records.pointer(key);
    if (this.unparsed.size > 0) this.load(record);
    return record;
  }

  /** Parses a record's stored fields, if that has not been done. */
  load(record: StoreRecord): void {
    const text = this.unparsed.get(record.$key);
    if (text === undefined) return;
    this.unparsed.delete(record.$key);
    this.parse(record, text);
  }

  /** Whether an entity of any type has this key, with `isConfirmed` not only in a layer. The stored rows must be restored. */
  hasId(id: string, isConfirmed = false): boolean {
    if (!this.areKeysIndexed) for (const key of this.unparsed.keys()) this.records.pointer(key);
    this.areKeysIndexed = true;
    return this.records.withId(id).some((record) => {
      this.load(record);
      const undone = isConfirmed ? this.undo.get(record) : undefined;
      return (undone?.has('__typename') ? undone.get('__typename') : record['__typename']) !== undefined;
    });
  }

  /** Changes one field. */
  set(record: StoreRecord, field: string, value: unknown): void {
    this.willChange(record, field, record[field]);
    record[field] = value;
  }

  /** Does everything that a change of one field needs, but for the assignment. */
  willChange(record: StoreRecord, field: string, previous: unknown): void {
    if (this.state === 'optimistic') {
      const fields = this.undo.get(record) ?? new Map();
      if (!fields.has(field)) this.undo.set(record, fields.set(field, previous));
    } else {
      this.changed?.add(record.$key);
      this.hasChanged = true;
      this.changes++;
    }
    if (field === 'totalCount') this.counts.set(record, Number.NaN);
    this.noteList(record, field);
    this.maintainer?.willChange(record, field, previous);
    if (record.$views !== undefined) this.invalidate(record);
  }

  /** Changes one field, unless a newer response has. */
  claim(record: StoreRecord, field: string, value: unknown): void {
    if (!this.order.isContested || this.order.claim(record, field)) this.set(record, field, value);
  }

  /** Keeps `listHolders` up to date with a field that is being set. */
  noteList(record: StoreRecord, field: string): void {
    if (this.listHolders.size === 0) return;
    const name = rootFieldOf(record) ?? field;
    if (name[0] === '@')
      for (const [key, holders] of this.listHolders) if (name.startsWith(key, 1)) holders.add(record);
  }

  protected invalidate(record: StoreRecord): void {
    for (let view = record.$views; view !== undefined; view = view.next) invalidate(view, this.woken);
  }
}
