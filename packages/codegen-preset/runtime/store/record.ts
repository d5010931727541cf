// The nodes of the store's graph: records, and the views that were read from them. Each refers to the other.
import type { Variables } from '../common/documents.ts';
import type { Shape } from './shape.ts';

/**
 * The stored fields of one entity or root field, by name and arguments. A field holds a scalar, another record, or a
 * list of either; `undefined` means that it was never fetched. No GraphQL name starts with `$`.
 */
export class StoreRecord {
  [field: string]: unknown;
  /** The head of the list of results that were read from this record. */
  $views: View | undefined = undefined;
  /** The two parts of its key. Many records share the first, and the second is text that they hold anyway. */
  readonly $prefix: string;
  readonly $id: string;

  constructor(prefix: string, id = '') {
    this.$prefix = prefix;
    this.$id = id;
  }

  /** The entity or root field that this is, or is embedded in. */
  get $key(): string {
    return this.$prefix + this.$id;
  }
}

/** An object without a key, which only its parent refers to. */
export class EmbeddedRecord extends StoreRecord {}

/** Stands for the query root, whose fields are records of their own. */
export class RootRecord extends StoreRecord {
  constructor(typename: unknown) {
    super('');
    this['__typename'] = typename;
  }
}

/** What a read depends on besides the records. There is one object for each set of variables. */
export interface Scope {
  readonly store: Views;
  readonly variables: Variables;
  readonly masked: boolean;
  /** Stands for the query root, so that each set of variables has its own short list of views. */
  readonly root: StoreRecord;
}

/** Someone outside the store who wants to hear that a view may have changed. */
export type Watcher = () => void;

/** The state of a view before its first read. */
export const UNREAD = 0;

/** Whoever uses a view's result. */
export type Dependent = View | Watcher;

/**
 * The remembered result of reading one shape from one record. Views form a graph along which a change spreads: a write
 * marks the record's views stale and their dependents suspect, and the next read redoes only what really changed.
 */
export interface View {
  readonly record: StoreRecord;
  /** Without one, the view is of the stored value of a root field. */
  readonly shape: Shape | undefined;
  readonly scope: Scope;
  /** The next view of the same record. */
  next: View | undefined;
  /** `undefined` while the store lacks a field. */
  data: unknown;
  /** `true` if it must be read again, `UNREAD` if no view knows of it yet, or the views under it that may have changed. */
  stale: boolean | typeof UNREAD | View[];
  /** Most views have one. A list is cheaper to fill than a set, and serves until one may come twice or has to go. */
  dependents: Dependent | Dependent[] | Set<Dependent> | undefined;
  /** The long lists that it has read, by the shape of their rows, until a view under it may have changed. */
  lists?: Map<Shape, ReadList> | undefined;
}

/** A stored list, and the result for each of its rows. */
export type ReadList = readonly [stored: readonly unknown[], results: readonly unknown[]];

/** What the holder of a view can do with it. */
export interface Views {
  /** The same view, or its successor if garbage collection has dropped it. */
  renew(view: View): View;
  /** A view's result, or `undefined` if a field is missing. */
  read(view: View): unknown;
  /** Calls `watcher` after a change that may have reached a view. It must read the view to hear of the next one. */
  watch(view: View, watcher: Watcher): () => void;
}

/** The names of a record's fetched fields. */
export function fieldsOf(record: StoreRecord): string[] {
  return Object.keys(record).filter((field) => field[0] !== '$' && record[field] !== undefined);
}

/** The key of an entity, unless one of its key values is missing. */
export function entityKey(typename: unknown, values: readonly unknown[]): string | undefined {
  if (values.some((value) => value === null || value === undefined)) return undefined;
  return `${typename}:${values.length === 1 && typeof values[0] !== 'object' ? values[0] : JSON.stringify(values)}`;
}

/** The key of the record that holds one root field, in its field `value`. Each is its own record, to change alone. */
export function rootKey(field: string): string {
  return `.${field}`;
}

/** The name and arguments of the root field that a record holds, if it holds one. */
export function rootFieldOf(record: StoreRecord): string | undefined {
  return record.$prefix === '.' ? record.$id : undefined;
}

/** The entity in an edge, or the item itself in a list without edges. */
export const nodeOf = (item: unknown): unknown => (item instanceof EmbeddedRecord ? (item['node'] ?? item) : item);
