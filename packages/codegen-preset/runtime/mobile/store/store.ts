import type { Data, Variables } from '../../common/documents.ts';
import { stableStringify } from '../../common/keys.ts';
import { Reader, viewOf } from './reader.ts';
import { EmbeddedRecord, StoreRecord } from './record.ts';
import type { Shape } from './shape.ts';
import { depend, invalidate, release, type Scope, type View, type Watcher } from './view.ts';
import { Writer } from './writer.ts';

/** Normalized records, and the watchers of results that were read from them. */
export class Store {
  /** Stands for the query root, whose fields are records of their own. */
  readonly root = new StoreRecord('');
  readonly records = new Map<string, StoreRecord>();
  private readonly scopes = new Map<string, Scope>();
  readonly maskedScope: Scope;
  readonly unmaskedScope: Scope;
  private readonly reader = new Reader();
  private readonly woken = new Set<Watcher>();

  constructor(queryType: string) {
    this.root.__typename = queryType;
    this.maskedScope = this.scope({}, true);
    this.unmaskedScope = this.scope({}, false);
  }

  /** The record under a key, which is empty until something is written to it. */
  record(key: string): StoreRecord {
    let record = this.records.get(key);
    if (record === undefined) {
      record = new StoreRecord(key);
      this.records.set(key, record);
    }
    return record;
  }

  /** Changes one field. Watchers hear of it when the write that it belongs to ends. */
  set(record: StoreRecord, field: string, value: unknown): void {
    record[field] = value;
    for (let view = record.$views; view !== undefined; view = view.next) invalidate(view, this.woken);
  }

  /** Stores the data of an operation or fragment, and gives the record at its top. */
  write(shape: Shape, variables: Variables, data: Data): StoreRecord {
    const writer = new Writer(this, variables);
    const record = writer.object(data, shape, new EmbeddedRecord(''));
    writer.finish();
    for (const watcher of this.woken) {
      this.woken.delete(watcher);
      watcher();
    }
    return record;
  }

  /** The view of a shape on a record. */
  view(record: StoreRecord, shape: Shape, variables: Variables, masked: boolean): View {
    return viewOf(record, shape, this.scope(variables, masked));
  }

  /** A view's result, or `undefined` if a field is missing. */
  read(view: View): unknown {
    return this.reader.refresh(view);
  }

  /** Calls `watcher` after a write that may have changed a view. It must read the view to hear of the next one. */
  watch(view: View, watcher: Watcher): () => void {
    depend(view, watcher);
    return () => {
      release(view, watcher);
      this.woken.delete(watcher);
    };
  }

  private scope(variables: Variables, masked: boolean): Scope {
    const text = stableStringify(variables);
    let scope = this.scopes.get(masked + text);
    if (!scope) {
      const root = new StoreRecord('');
      root.__typename = this.root.__typename;
      scope = { store: this, variables: JSON.parse(text), masked, root };
      this.scopes.set(masked + text, scope);
    }
    return scope;
  }
}
