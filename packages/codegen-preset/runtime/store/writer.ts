import type { Data, Variables } from '../common/documents.ts';
import { hasOwn } from '../common/keys.ts';
import { sameValue } from './equal.ts';
import { ERASED, Failure, holdsFailure, NOTE } from './failure.ts';
import { keepRows } from './keep-rows.ts';
import { EmbeddedRecord, entityKey, rootFieldOf, rootKey, type StoreRecord } from './record.ts';
import type { ObjectShape, Shape, ShapeWriter } from './shape.ts';
import type { RecordSource } from './source.ts';

/** A page that has been written to `holder.value`, and the list that it belongs to. */
export interface Page {
  readonly record: StoreRecord;
  readonly field: string;
  readonly key: string;
  readonly args: Variables;
  readonly holder: StoreRecord;
}

/** Joins a page to the list so far. */
export type JoinPage = (store: RecordSource, page: Page, keepsPages: boolean) => void;

/** A list of keyless objects that this write has replaced. */
interface Replaced {
  readonly record: StoreRecord;
  readonly field: string;
  readonly previous: unknown;
}

/** Stores data. One is made for each write. */
export class Writer implements ShapeWriter {
  readonly variables: Variables;
  private readonly store: RecordSource;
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

  constructor(store: RecordSource, variables: Variables, isQuery: boolean) {
    this.store = store;
    this.variables = variables;
    this.isContested = store.order.isContested;
    this.isPlain = !this.isContested && store.state !== 'optimistic';
    this.isQuery = isQuery;
  }

  set(record: StoreRecord, field: string, value: unknown): void {
    record[field] = this.put(record, field, record[field], value);
  }

  put(record: StoreRecord, field: string, previous: unknown, value: unknown): unknown {
    if (value === undefined) return previous;
    if (record === this.blank && value !== ERASED) return value;
    if (value instanceof Failure && this.yields(value, record, previous)) return previous;
    if ((this.isContested && !this.store.order.claim(record, field)) || value === previous) return previous;
    if (previous !== undefined && typeof value === 'object' && sameValue(previous, value)) return previous;
    this.store.willChange(record, field, previous);
    return value === ERASED ? undefined : value;
  }

  link(record: StoreRecord, field: string, value: unknown, shape: Shape): void {
    this.store.noteList(record, field);
    record[field] = this.putLink(record, field, record[field], value, shape);
  }

  putLink(record: StoreRecord, field: string, previous: unknown, value: unknown, shape: Shape): unknown {
    if (!isComposite(value)) return this.put(record, field, previous, value);
    let stored: unknown;
    if (Array.isArray(value)) {
      // Keyless items have only their position, which says nothing across two responses. Within one it does.
      const before = this.madeEmbedded;
      let replaced = before > 0 ? this.lists.get(previous) : undefined;
      stored = this.list(value, shape, record, replaced && previous);
      if (this.store.hasFailures && holdsFailure(stored)) stored = keepRows(this.store, previous, stored as unknown[]);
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
        this.met.get(shape)?.get((value as Data)['id']) ?? this.object(value as Data, shape, record, previous, field);
    return record === this.blank ? stored : this.put(record, field, record[field], stored);
  }

  page(
    record: StoreRecord,
    field: string,
    value: unknown,
    shape: Shape | undefined,
    key: string,
    args: Variables,
  ): void {
    if (!isComposite(value)) {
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
      this.link(
        page.holder,
        'value',
        value,
        shape.pick || Array.isArray(value) ? shape : { ...(shape as ObjectShape), key: undefined },
      );
    else page.holder['value'] = value;
  }

  declared(record: StoreRecord, name: string, stored: string, value: unknown, args?: Variables): void {
    if (value !== undefined && value !== ERASED && !(value instanceof Failure))
      this.store.maintainer?.willWrite(record, name, stored, value, args);
  }

  spread(record: StoreRecord, data: Data, shape: Shape): void {
    (shape.pick ? shape.pick(record['__typename']) : (shape as ObjectShape)).write(record, data, this);
  }

  root(field: string): StoreRecord {
    return this.store.record(rootKey(field));
  }

  own(data: Data, key: string): unknown {
    return hasOwn(data, key) ? data[key] : undefined;
  }

  /** Stores one object: as an entity if it has a key, and else embedded in `parent`, on top of `previous`. */
  object(data: Data, outer: Shape, parent: StoreRecord, previous?: unknown, field?: string): StoreRecord {
    const shape = outer.pick ? outer.pick(data['__typename']) : (outer as ObjectShape);
    const typename = shape.type ?? data['__typename'];
    const { store } = this;
    const { key } = shape;
    const id = key?.length !== 1 ? undefined : key[0] === '__typename' ? typename : data[key[0] as string];
    let record: StoreRecord | undefined;
    if (shape.root) record = store.root;
    else if (typeof id === 'string') {
      record = store.records.entity(typename as string, id);
      if (record['__typename'] !== undefined && this.isQuery && shape.type && key?.[0] === 'id')
        this.met.set(shape, (this.met.get(shape) ?? new Map()).set(id, record));
      if (store.unparsed.size > 0) store.load(record);
    } else if (key) record = this.entity(typename, key, data);
    if (record === undefined) {
      if (previous instanceof EmbeddedRecord && previous['__typename'] === typename) record = previous;
      else {
        record = new EmbeddedRecord(parent.$key);
        this.madeEmbedded++;
        // It is linked first, since its own fields may lead back to this one.
        if (field) store.claim(parent, field, record);
      }
    }
    const { blank } = this;
    const before = record['__typename'];
    if (before !== typename) {
      // Even an older response has the same type for an entity, so this need not be claimed.
      store.willChange(record, '__typename', before);
      record['__typename'] = typename;
      if (before === undefined && this.isPlain && record.$views === undefined) this.blank = record;
    }
    shape.write(record, data, this);
    this.blank = blank;
    return record;
  }

  /** Puts back each replaced list that turned out the same, so that its items keep their identity. Gives the pages. */
  finish(): Page[] {
    for (const { record, field, previous } of this.lists.values()) {
      if (previous !== undefined && sameValue(previous, record[field])) this.store.set(record, field, previous);
    }
    return [...this.pages.values()].flat();
  }

  /** Whether a failure leaves a field's value to other screens. If its own cannot read that, a note tells it why. */
  private yields(failure: Failure, record: StoreRecord, previous: unknown): boolean {
    const { erases, selection, key, error } = failure.cause;
    if (erases || previous === undefined || previous instanceof Failure || (previous === null && error.path?.length))
      return false;
    if (selection) this.store.set(record, rootFieldOf(record) === undefined ? NOTE + key : NOTE, failure);
    return true;
  }

  private entity(typename: unknown, fields: readonly string[], data: Data): StoreRecord | undefined {
    const key = entityKey(
      typename,
      fields.map((field) => (data[field] instanceof Failure ? undefined : data[field])),
    );
    return key === undefined ? undefined : this.store.record(key);
  }

  private list(values: readonly unknown[], shape: Shape, parent: StoreRecord, written: unknown): unknown[] {
    const items = values.slice();
    const met = this.met.get(shape);
    for (let i = 0; i < items.length; i++) {
      const value = items[i] as Data | null | undefined;
      if (!value || value instanceof Failure) continue;
      const previous = written === undefined ? undefined : (written as unknown[] | null)?.[i];
      items[i] =
        met?.get(value['id']) ??
        (Array.isArray(value)
          ? this.list(value, shape, parent, previous)
          : this.object(value, shape, parent, previous));
    }
    return items;
  }
}

function isComposite(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(value instanceof Failure);
}
