import type { Data, Variables } from '../common/documents.ts';
import { sameValue } from './equal.ts';
import type { Page } from './join-page.ts';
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

/** The `w` of generated write functions. One is made for each write. */
export class Writer {
  readonly variables: Variables;
  private readonly store: Store;
  private readonly keepsPages: boolean;
  private readonly lists = new Map<unknown, Replaced>();
  private readonly pages = new Map<StoreRecord, Page[]>();
  private readonly isContested: boolean;
  /** No field that is set has to be claimed or undone. */
  private readonly isPlain: boolean;
  /**
   * A query has the same to say of an entity each time that one selection meets it, as with the users of a list. So by
   * selection and `id`, these are the entities that it has written and that were there already.
   */
  private readonly met = new Map<Shape, Map<unknown, StoreRecord>>();
  private readonly isQuery: boolean;
  /** The record being written, if nobody has seen it yet and so its fields can simply be assigned. */
  private blank: StoreRecord | undefined;
  private madeEmbedded = 0;

  constructor(store: Store, variables: Variables, keepsPages: boolean, isQuery: boolean) {
    this.store = store;
    this.variables = variables;
    this.keepsPages = keepsPages;
    this.isContested = store.order.isContested;
    this.isPlain = !this.isContested && store.state !== 'optimistic';
    this.isQuery = isQuery;
  }

  /** Stores a scalar, or a list of them. */
  set(record: StoreRecord, field: string, value: unknown): void {
    record[field] = this.put(record, field, record[field], value);
  }

  /** The same, for a caller that reads and assigns the field by name, which engines do several times faster. */
  put(record: StoreRecord, field: string, previous: unknown, value: unknown): unknown {
    if (value === undefined) return previous;
    if (record === this.blank && value !== ERASED) return value;
    if ((this.isContested && !this.store.order.claim(record, field)) || value === previous) return previous;
    if (previous !== undefined && typeof value === 'object' && sameValue(previous, value)) return previous;
    this.store.willChange(record, field, previous);
    return value === ERASED ? undefined : value;
  }

  /** Stores an object, or a list of them, and links to it. */
  link(record: StoreRecord, field: string, value: unknown, shape: Shape): void {
    record[field] = this.putLink(record, field, record[field], value, shape);
  }

  /** The same, for a caller that reads and assigns the field by name. */
  putLink(record: StoreRecord, field: string, previous: unknown, value: unknown, shape: Shape): unknown {
    if (typeof value !== 'object' || value === null) return this.put(record, field, previous, value);
    let stored: unknown;
    if (Array.isArray(value)) {
      // Keyless items have only their position, which says nothing across two responses. Within one it does.
      const before = this.madeEmbedded;
      let replaced = before > 0 ? this.lists.get(previous) : undefined;
      stored = this.list(value, shape, record, replaced && previous);
      if (replaced || this.madeEmbedded !== before) {
        // The items may have led back to this very field, and written another selection of it.
        if (record[field] !== previous) {
          replaced = this.lists.get(record[field]);
          stored = this.list(value, shape, record, replaced && record[field]);
        }
        this.store.claim(record, field, stored);
        this.lists.set(stored, replaced ?? { record, field, previous });
        return record[field];
      }
    } else
      stored =
        this.met.get(shape)?.get((value as Data).id) ?? this.object(value as Data, shape, record, previous, field);
    return record === this.blank ? stored : this.put(record, field, record[field], stored);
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
  object(data: Data, outer: Shape, parent: StoreRecord, previous?: unknown, field?: string): StoreRecord {
    const shape = outer.pick ? outer.pick(data.__typename) : outer;
    const typename = shape.type ?? data.__typename;
    const { store } = this;
    const { key } = shape;
    const id = key?.length === 1 ? data[key[0] as string] : undefined;
    let record: StoreRecord | undefined;
    if (shape.root) record = store.root;
    else if (typeof id === 'string') {
      record = store.records.entity(typename as string, id);
      if (record.__typename !== undefined && this.isQuery && shape.type && key?.[0] === 'id')
        this.met.set(shape, (this.met.get(shape) ?? new Map()).set(id, record));
      if (store.unparsed.size > 0) store.load(record);
    } else if (key) record = this.entity(typename, key, data);
    if (record === undefined) {
      if (previous instanceof EmbeddedRecord && previous.__typename === typename) record = previous;
      else {
        record = new EmbeddedRecord(parent.$key);
        this.madeEmbedded++;
        // It is linked first, since its own fields may lead back to this one.
        if (field) store.claim(parent, field, record);
      }
    }
    const { blank } = this;
    const before = record.__typename;
    if (before !== typename) {
      // Even an older response has the same type for an entity, so this need not be claimed.
      store.willChange(record, '__typename', before);
      record.__typename = typename;
      if (before === undefined && this.isPlain && record.$views === undefined) this.blank = record;
    }
    shape.write(record, data, this);
    this.blank = blank;
    return record;
  }

  /** Joins the pages, and puts back each replaced list that turned out the same, so that its items keep their identity. */
  finish(): void {
    for (const { record, field, previous } of this.lists.values()) {
      if (previous !== undefined && sameValue(previous, record[field])) this.store.set(record, field, previous);
    }
    for (const pages of this.pages.values())
      for (const page of pages) this.store.joinPage?.(this.store, page, this.keepsPages);
  }

  private entity(typename: unknown, fields: readonly string[], data: Data): StoreRecord | undefined {
    const key = entityKey(
      typename,
      fields.map((field) => data[field]),
    );
    return key === undefined ? undefined : this.store.record(key);
  }

  private list(values: readonly unknown[], shape: Shape, parent: StoreRecord, written: unknown): unknown[] {
    const items = values.slice();
    const met = this.met.get(shape);
    for (let i = 0; i < items.length; i++) {
      const value = items[i] as Data | null | undefined;
      if (!value) continue;
      const previous = written === undefined ? undefined : (written as unknown[] | null)?.[i];
      items[i] =
        met?.get(value.id) ??
        (Array.isArray(value)
          ? this.list(value, shape, parent, previous)
          : this.object(value, shape, parent, previous));
    }
    return items;
  }
}
