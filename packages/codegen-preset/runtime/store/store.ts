import type { Data, Variables } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import { type OwnerOf, withFailures } from './failure.ts';
import type { Ticket } from './order.ts';
import { Reader } from './reader.ts';
import { EmbeddedRecord, fieldsOf, type StoreRecord, type View, type Views, type Watcher } from './record.ts';
import { Scopes } from './scopes.ts';
import type { ObjectShape, Shape } from './shape.ts';
import { type Origin, RecordSource } from './source.ts';
import { depend, release } from './view.ts';
import { type JoinPage, Writer } from './writer.ts';

/** An optimistic change. It is applied afresh on top of the confirmed data whenever that changes. */
export type Layer = () => void;

/** Normalized records, the optimistic layers on them, and the watchers of results that were read from them. */
export class Store extends RecordSource implements Views {
  readonly scopes: Scopes = new Scopes(this, this.root);
  readonly watched = new Map<Watcher, View>();
  /** Set this inside `transact`. */
  layers: Layer[] = [];
  /** While watchers are being woken: whether one that now lacks data may fetch it. */
  invitesRefetch = false;
  onCommit: (() => void) | undefined;
  private readonly joinPage: JoinPage | undefined;
  readonly reader: Reader = new Reader(this, this.scopes);

  constructor(queryType: string, joinPage?: JoinPage) {
    super(queryType);
    this.joinPage = joinPage;
  }

  /** Takes stored rows. They go under whatever has been written since the client was made. */
  restore(rows: Map<string, string>, parse: (record: StoreRecord, text: string) => void): void {
    this.transact(() => {
      this.unparsed = rows;
      this.parse = parse;
      this.listHolders.clear();
      for (const record of this.records.values()) {
        this.load(record);
        this.invalidate(record);
      }
    });
  }

  /** Forgets everything. */
  clear(): void {
    this.transact(() => {
      this.layers = [];
      this.unparsed.clear();
      for (const record of this.records.values())
        for (const field of fieldsOf(record)) this.set(record, field, undefined);
    });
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
    this.swapLayers();
    for (const record of this.undo.keys()) this.invalidate(record);
    this.undo.clear();
    const { length } = this.layers;
    this.state = 'confirmed';
    this.hasChanged = false;
    this.needsRepair = false;
    this.order.begin(ticket);
    try {
      this.step(change);
    } finally {
      this.order.end();
      // A layer that has gone may have stood in for data that was never fetched.
      this.apply(this.layers, (this.hasChanged || this.layers.length < length) && (!isRefetch || this.needsRepair));
    }
  }

  /** Puts one more layer on top. Those under it stay as they are. */
  addLayer(layer: Layer): void {
    this.layers.push(layer);
    if (this.state === 'idle') this.apply([layer], false);
  }

  /** Makes one of several changes within a transaction. Counts follow its lists, unless it sets them itself. */
  step(change: () => void): void {
    change();
    this.maintainer?.settle('local');
    if (this.counts.size === 0) return;
    for (const [connection, more] of [...this.counts])
      if (more) this.claim(connection, 'totalCount', Math.max(0, (connection['totalCount'] as number) + more));
    this.counts.clear();
  }

  /** Calls `callback` when the change under way is complete, before any watcher hears of it. */
  afterwards(callback: Watcher): void {
    const waiting = [callback, ...this.woken];
    this.woken.clear();
    for (const watcher of waiting) this.woken.add(watcher);
  }

  /** Lets `look` see the confirmed records. It must not read views, which are not told. */
  withoutLayers(look: () => void): void {
    this.swapLayers();
    try {
      look();
    } finally {
      this.swapLayers();
    }
  }

  /** Stores the data of an operation or fragment, and gives the record at its top. */
  write(shape: Shape, variables: Variables, data: Data, keepsPages = false): StoreRecord {
    const writer = new Writer(this, variables, (shape as ObjectShape).root === true);
    const record = writer.object(data, shape, new EmbeddedRecord(''));
    for (const page of writer.finish()) this.joinPage?.(this, page, keepsPages);
    return record;
  }

  /** Stores a response, with its errors. `ownerOf` is as `withFailures` has it. */
  writeResponse(
    shape: Shape,
    variables: Variables,
    response: ResponseBody,
    origin: Origin,
    keepsPages?: boolean,
    ownerOf?: OwnerOf,
  ): void {
    this.hasFailures ||= Boolean(response.errors?.length);
    try {
      this.write(shape, variables, withFailures(response, ownerOf), keepsPages);
    } finally {
      this.maintainer?.settle(origin);
    }
  }

  /** The view of a shape on a record. */
  view(record: StoreRecord, shape: Shape, variables: Variables, masked: boolean): View {
    return this.scopes.viewOf(record, shape, this.scopes.of(shape.usesVariables ? variables : undefined, masked));
  }

  renew({ record, shape, scope }: View): View {
    return this.scopes.viewOf(record, shape, scope);
  }

  read(view: View): unknown {
    return this.reader.refresh(view);
  }

  watch(view: View, watcher: Watcher): () => void {
    depend(view, watcher);
    this.watched.set(watcher, view);
    return () => {
      release(view, watcher);
      this.watched.delete(watcher);
      this.woken.delete(watcher);
    };
  }

  /** Exchanges the optimistic values with the confirmed ones. */
  private swapLayers(): void {
    for (const [record, fields] of this.undo) {
      for (const [field, value] of fields) {
        fields.set(field, record[field]);
        record[field] = value;
      }
    }
  }

  private apply(layers: readonly Layer[], invitesRefetch: boolean): void {
    this.state = 'optimistic';
    try {
      for (const layer of layers) this.step(layer);
    } finally {
      this.state = 'idle';
    }
    this.onCommit?.();
    // A watcher may make a change of its own, which then wakes the rest of them for both.
    const outer = this.invitesRefetch;
    for (const watcher of this.woken) {
      this.woken.delete(watcher);
      this.invitesRefetch = invitesRefetch || outer;
      watcher();
    }
    this.invitesRefetch = outer;
  }
}
