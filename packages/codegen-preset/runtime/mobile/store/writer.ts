import type { Data, Variables } from '../../common/documents.ts';
import { joinPage, type Page } from './connections.ts';
import { sameValue } from './equal.ts';
import { EmbeddedRecord, entityKey, rootKey, type StoreRecord } from './record.ts';
import type { Shape } from './shape.ts';
import type { Store } from './store.ts';

/** In data to write, stands for a field that must be forgotten. */
export const ERASED: unique symbol = Symbol('erased');

/** A list of keyless objects that this write has replaced. */
interface Replaced {
  readonly record: StoreRecord;
  readonly field: string;
  readonly previous: unknown;
}

let queries = 0;

/** The `w` of generated write functions. One is made for each write. */
export class Writer {
  readonly variables: Variables;
  private readonly store: Store;
  private readonly keepsPages: boolean;
  private readonly lists = new Map<unknown, Replaced>();
  private readonly pages = new Map<StoreRecord, Page[]>();
  private readonly isContested: boolean;
  /** Numbers the write, if it is of a query. */
  private readonly query: number | undefined;
  private madeEmbedded = 0;

  constructor(store: Store, variables: Variables, keepsPages: boolean, isQuery: boolean) {
    this.query = isQuery ? ++queries : undefined;
    this.store = store;
    this.variables = variables;
    this.keepsPages = keepsPages;
    this.isContested = store.order.isContested;
  }

  /** Stores a scalar, or a list of them. */
  set(record: StoreRecord, field: string, value: unknown): void {
    record[field] = this.put(record, field, record[field], value);
  }

  /** The same, for a caller that reads and assigns the field by name, which engines do several times faster. */
  put(record: StoreRecord, field: string, previous: unknown, value: unknown): unknown {
    if (this.isContested && value !== undefined && !this.store.order.claim(record, field)) return previous;
    if (value === previous || value === undefined) return previous;
    if (previous !== undefined && typeof value === 'object' && sameValue(previous, value)) return previous;
    this.store.willChange(record, field, previous);
    return value === ERASED ? undefined : value;
  }

  /** Stores an object, or a list of them, and links to it. */
  link(record: StoreRecord, field: string, value: unknown, shape: Shape): void {
    const previous = record[field];
    let stored = value;
    if (Array.isArray(value)) {
      // Keyless items have only their position, which says nothing across two responses. Within one it does.
      const written = this.lists.size > 0 ? this.lists.get(previous) : undefined;
      const before = this.madeEmbedded;
      stored = this.list(value, shape, record, written && previous);
      if (this.madeEmbedded !== before) {
        this.store.claim(record, field, stored);
        this.lists.set(stored, written ?? { record, field, previous });
        return;
      }
    } else if (typeof value === 'object' && value !== null)
      stored = this.object(value as Data, shape, record, previous);
    record[field] = this.put(record, field, record[field], stored);
  }

  /** Stores one page of a connection. It joins the list when every fragment has had its share. */
  page(
    record: StoreRecord,
    field: string,
    value: unknown,
    shape: Shape | undefined,
    key: string,
    args: Variables,
  ): void {
    if (typeof value !== 'object' || value === null) {
      this.set(record, field, value);
      return;
    }
    const pages = this.pages.get(record) ?? [];
    this.pages.set(record, pages);
    let page = pages.find((other) => other.field === field);
    if (!page) {
      page = { record, field, key, args, holder: new EmbeddedRecord(record.$key) };
      pages.push(page);
    }
    // Even a connection that has an id is this list's own.
    if (shape)
      this.link(page.holder, 'value', value, shape.pick || Array.isArray(value) ? shape : { ...shape, key: undefined });
    else page.holder.value = value;
  }

  /** Stores a fragment's share of an object. */
  spread(record: StoreRecord, data: Data, shape: Shape): void {
    (shape.pick ? shape.pick(record.__typename) : shape).write(record, data, this);
  }

  /** The record of a root field. */
  root(field: string): StoreRecord {
    return this.store.record(rootKey(field));
  }

  /** A property such as `toString`, if the data really has it. */
  own(data: Data, key: string): unknown {
    return Object.hasOwn(data, key) ? data[key] : undefined;
  }

  /** Stores one object: as an entity if it has a key, and else embedded in `parent`, on top of `previous`. */
  object(data: Data, outer: Shape, parent: StoreRecord, previous?: unknown): StoreRecord {
    const shape = outer.pick ? outer.pick(data.__typename) : outer;
    const typename = shape.type ?? data.__typename;
    const { store } = this;
    const { key } = shape;
    const id = key?.length === 1 ? data[key[0] as string] : undefined;
    let record: StoreRecord | undefined;
    if (shape.root) record = store.root;
    else if (typeof id === 'string') {
      record = store.records.entity(typename as string, id);
      // A query has the same to say of an entity each time that one selection meets it, as with the users of a list.
      if (record.$write === this.query && record.$shape === shape) return record;
      record.$write = this.query ?? 0;
      record.$shape = shape;
      if (store.unparsed.size > 0) store.load(record);
    } else if (key) record = this.entity(typename, key, data);
    if (record === undefined) {
      const isSame = previous instanceof EmbeddedRecord && previous.__typename === typename;
      record = isSame ? previous : new EmbeddedRecord(parent.$key);
      if (!isSame) this.madeEmbedded++;
    }
    // Even an older response has the same type for an entity, so this need not be claimed.
    if (record.__typename !== typename) this.set(record, '__typename', typename);
    shape.write(record, data, this);
    return record;
  }

  /** Joins the pages, and puts back each replaced list that turned out the same, so that its items keep their identity. */
  finish(): void {
    for (const { record, field, previous } of this.lists.values()) {
      if (previous !== undefined && sameValue(previous, record[field])) this.store.set(record, field, previous);
    }
    for (const pages of this.pages.values()) for (const page of pages) joinPage(this.store, page, this.keepsPages);
  }

  private entity(typename: unknown, fields: readonly string[], data: Data): StoreRecord | undefined {
    const key = entityKey(
      typename,
      fields.map((field) => data[field]),
    );
    return key === undefined ? undefined : this.store.record(key);
  }

  private list(values: readonly unknown[], shape: Shape, parent: StoreRecord, written: unknown): unknown[] {
    const items = new Array<unknown>(values.length);
    for (let i = 0; i < items.length; i++) {
      const value = values[i];
      const previous = written === undefined ? undefined : (written as unknown[] | null)?.[i];
      if (Array.isArray(value)) items[i] = this.list(value, shape, parent, previous);
      else items[i] = value && this.object(value as Data, shape, parent, previous);
    }
    return items;
  }
}
