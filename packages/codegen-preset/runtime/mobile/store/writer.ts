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

/** The `w` of generated write functions. One is made for each write. */
export class Writer {
  readonly variables: Variables;
  private readonly store: Store;
  private readonly keepsPages: boolean;
  private readonly lists = new Map<unknown, Replaced>();
  private readonly pages = new Map<StoreRecord, Page[]>();
  private madeEmbedded = 0;

  constructor(store: Store, variables: Variables, keepsPages: boolean) {
    this.store = store;
    this.variables = variables;
    this.keepsPages = keepsPages;
  }

  /** Stores a scalar, or a list of them. */
  set(record: StoreRecord, field: string, value: unknown): void {
    const { store } = this;
    if (value === undefined || (store.order.isContested && !store.order.claim(record, field))) return;
    const previous = record[field];
    if (value === previous || (typeof value === 'object' && previous !== undefined && sameValue(previous, value)))
      return;
    store.set(record, field, value === ERASED ? undefined : value);
  }

  /** Stores an object, or a list of them, and links to it. */
  link(record: StoreRecord, field: string, value: unknown, shape: Shape): void {
    const previous = record[field];
    if (typeof value !== 'object' || value === null) this.set(record, field, value);
    else if (!Array.isArray(value)) this.set(record, field, this.object(value as Data, shape, record, previous));
    else {
      // Keyless items have only their position, which says nothing across two responses. Within one it does.
      const written = this.lists.size > 0 ? this.lists.get(previous) : undefined;
      const before = this.madeEmbedded;
      const items = this.list(value, shape, record, written && previous);
      if (this.madeEmbedded === before) this.set(record, field, items);
      else {
        this.store.claim(record, field, items);
        this.lists.set(items, written ?? { record, field, previous });
      }
    }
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
    const key = shape.key && keyOf(typename, shape.key, data);
    let record: StoreRecord;
    if (shape.root) record = this.store.root;
    else if (key !== undefined) record = this.store.record(key);
    else if (previous instanceof EmbeddedRecord && previous.__typename === typename) record = previous;
    else {
      record = new EmbeddedRecord(parent.$key);
      this.madeEmbedded++;
    }
    this.set(record, '__typename', typename);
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

function keyOf(typename: unknown, fields: readonly string[], data: Data): string | undefined {
  const first = data[fields[0] as string];
  if (fields.length === 1 && typeof first === 'string') return `${typename}:${first}`;
  return entityKey(
    typename,
    fields.map((field) => data[field]),
  );
}
