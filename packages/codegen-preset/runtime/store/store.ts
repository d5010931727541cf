import type { Data, Variables } from '../common/documents.ts';
import { stableStringify } from '../common/keys.ts';
import type { JoinPage } from './join-page.ts';
import { type Ticket, WriteOrder } from './order.ts';
import { Reader, viewOf } from './reader.ts';
import { EmbeddedRecord, RootRecord, type StoreRecord } from './record.ts';
import { RecordMap } from './record-map.ts';
import type { Shape } from './shape.ts';
import { depend, invalidate, release, type Scope, type View, type Watcher } from './view.ts';
import { Writer } from './writer.ts';

/** An optimistic change. It is applied afresh on top of the confirmed data whenever that changes. */
export type Layer = () => void;

/** A field that a layer has set, and what it held before. */
export interface Undo {
  readonly record: StoreRecord;
  readonly field: string;
  value: unknown;
}

/** Normalized records, the optimistic layers on them, and the watchers of results that were read from them. */
export class Store {
  readonly root: StoreRecord;
  readonly records = new RecordMap();
  /** Stored records that nothing has asked for yet. */
  unparsed = new Map<string, string>();
  readonly scopes = new Map<string, Scope>();
  readonly maskedScope: Scope;
  readonly unmaskedScope: Scope;
  readonly watched = new Map<Watcher, View>();
  readonly order = new WriteOrder();
  readonly joinPage: JoinPage | undefined;
  /** Set this inside `transact`. */
  layers: readonly Layer[] = [];
  undo: Undo[] = [];
  /** If set, collects the keys of the records whose confirmed data has changed. */
  changed: Set<string> | undefined;
  /** How many views and scopes have been made since they were last pruned. */
  churn = 0;
  /** While watchers are being woken: whether one that now lacks data may fetch it. */
  invitesRefetch = false;
  onCommit: (() => void) | undefined;
  /** What the change under way writes to. */
  state: 'idle' | 'confirmed' | 'optimistic' = 'idle';
  private readonly reader = new Reader();
  private readonly woken = new Set<Watcher>();
  private parse: (record: StoreRecord, text: string) => void = () => {};
  private hasChanged = false;

  constructor(queryType: string, joinPage?: JoinPage) {
    this.root = new RootRecord(queryType);
    this.joinPage = joinPage;
    this.maskedScope = this.scope({}, true);
    this.unmaskedScope = this.scope({}, false);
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

  /** Takes stored rows. They go under whatever has been written since the client was made. */
  restore(rows: Map<string, string>, parse: Store['parse']): void {
    this.transact(() => {
      this.unparsed = rows;
      this.parse = parse;
      for (const record of this.records.values()) {
        this.load(record);
        this.invalidate(record);
      }
    });
  }

  /** Changes one field. */
  set(record: StoreRecord, field: string, value: unknown): void {
    this.willChange(record, field, record[field]);
    record[field] = value;
  }

  /** Does everything that a change of one field needs, but for the assignment. */
  willChange(record: StoreRecord, field: string, previous: unknown): void {
    if (this.state === 'optimistic') this.undo.push({ record, field, value: previous });
    else {
      this.changed?.add(record.$key);
      this.hasChanged = true;
    }
    if (record.$views !== undefined) this.invalidate(record);
  }

  /** Changes one field, unless a newer response has. */
  claim(record: StoreRecord, field: string, value: unknown): void {
    if (!this.order.isContested || this.order.claim(record, field)) this.set(record, field, value);
  }

  /**
   * Makes a change to the confirmed data: takes the layers off, calls `change`, puts them back on, and only then wakes
   * the watchers. Inside another change, or a layer, it is simply part of that.
   */
  transact(change: () => void, ticket?: Ticket, isRefetch = false): void {
    if (this.state !== 'idle') {
      change();
      return;
    }
    for (const { record, field, value } of this.undo.splice(0).reverse()) {
      record[field] = value;
      this.invalidate(record);
    }
    const { length } = this.layers;
    this.state = 'confirmed';
    this.hasChanged = false;
    this.order.begin(ticket);
    try {
      change();
    } finally {
      this.order.end();
      this.state = 'optimistic';
      try {
        for (const layer of this.layers) layer();
      } finally {
        this.state = 'idle';
      }
      this.onCommit?.();
      // A layer that has gone may have stood in for data that was never fetched.
      this.wake((this.hasChanged || this.layers.length < length) && !isRefetch);
    }
  }

  /** Calls `callback` when the change under way is complete, before any watcher hears of it. */
  afterwards(callback: Watcher): void {
    const waiting = [callback, ...this.woken];
    this.woken.clear();
    for (const watcher of waiting) this.woken.add(watcher);
  }

  /** Lets `look` see the confirmed records. It must not read views, which are not told. */
  withoutLayers(look: () => void): void {
    const swap = (entry: Undo): void => {
      [entry.record[entry.field], entry.value] = [entry.value, entry.record[entry.field]];
    };
    [...this.undo].reverse().forEach(swap);
    try {
      look();
    } finally {
      this.undo.forEach(swap);
    }
  }

  /** Stores the data of an operation or fragment, and gives the record at its top. */
  write(shape: Shape, variables: Variables, data: Data, keepsPages = false): StoreRecord {
    const writer = new Writer(this, variables, keepsPages, !shape.pick && shape.root === true);
    const record = writer.object(data, shape, new EmbeddedRecord(''));
    writer.finish();
    return record;
  }

  /** The view of a shape on a record. */
  view(record: StoreRecord, shape: Shape, variables: Variables, masked: boolean): View {
    return viewOf(
      record,
      shape,
      shape.usesVariables ? this.scope(variables, masked) : masked ? this.maskedScope : this.unmaskedScope,
    );
  }

  /** A view's result, or `undefined` if a field is missing. */
  read(view: View): unknown {
    return this.reader.refresh(view);
  }

  /** A query's root fields, unmasked, each `undefined` unless it is whole. */
  readPartly(shape: Shape, variables: Variables): Data {
    return this.reader.partly(this.view(this.root, shape, variables, false));
  }

  /** Calls `watcher` after a change that may have reached a view. It must read the view to hear of the next one. */
  watch(view: View, watcher: Watcher): () => void {
    depend(view, watcher);
    this.watched.set(watcher, view);
    return () => {
      release(view, watcher);
      this.watched.delete(watcher);
      this.woken.delete(watcher);
    };
  }

  private invalidate(record: StoreRecord): void {
    for (let view = record.$views; view !== undefined; view = view.next) invalidate(view, this.woken);
  }

  private wake(invitesRefetch: boolean): void {
    for (const watcher of this.woken) {
      this.woken.delete(watcher);
      this.invitesRefetch = invitesRefetch;
      watcher();
    }
  }

  private scope(variables: Variables, masked: boolean): Scope {
    const text = stableStringify(variables);
    let scope = this.scopes.get(masked + text);
    if (!scope) {
      const root = new RootRecord(this.root.__typename);
      scope = { store: this, variables: JSON.parse(text), masked, root };
      this.scopes.set(masked + text, scope);
      this.churn++;
    }
    return scope;
  }
}
