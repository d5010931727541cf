import type { Variables } from '../common/documents.ts';
import { isPlainObject } from '../common/keys.ts';
import type { Codec } from '../common/values.ts';
import { recycle } from './equal.ts';
import { rootKey, StoreRecord } from './record.ts';
import type { Shape } from './shape.ts';
import { depend, dependentsOf, type Scope, UNREAD, type View } from './view.ts';

/** Where a masked result keeps the views of the fragments that were spread on it. */
export const FRAGMENTS: unique symbol = Symbol('fragments');

type Result = Record<string | symbol, unknown>;

/** The view of a shape on a record, made on first use. */
export function viewOf(record: StoreRecord, shape: Shape | undefined, scope: Scope): View {
  const { store } = scope;
  // A result that does not depend on the variables is shared by every query that includes it.
  const own = shape?.usesVariables ? scope : scope.masked && shape ? store.maskedScope : store.unmaskedScope;
  const source = record === store.root ? own.root : record;
  let view = source.$views;
  while (view !== undefined && (view.shape !== shape || view.scope !== own)) view = view.next;
  if (view !== undefined) return view;
  store.churn++;
  view = {
    record: source,
    shape,
    scope: own,
    next: source.$views,
    data: undefined,
    stale: UNREAD,
    dependents: undefined,
  };
  source.$views = view;
  return view;
}

/** The `r` of generated read functions. It brings views up to date, and notes which view uses which. */
export class Reader {
  variables: Variables = {};
  private current: View | undefined;
  /** The view that `partly` is reading. */
  private partial: View | undefined;

  /** A view's result, or `undefined` if the store lacks any of its fields. */
  refresh(view: View): unknown {
    const { stale } = view;
    // A suspect that has really changed makes this view stale.
    if (typeof stale === 'object') for (const suspect of stale) if (view.stale === stale) this.refresh(suspect);
    if (view.stale === true || stale === UNREAD) this.recompute(view);
    else view.stale = false;
    return view.data;
  }

  /** A root view's fields, each `undefined` unless it is whole. */
  partly(view: View): Result {
    this.current = view;
    this.partial = view;
    this.variables = view.scope.variables;
    const data = this.readShape(view.record, view.shape as Shape);
    this.current = undefined;
    this.partial = undefined;
    if (view.stale === UNREAD) view.stale = true;
    return data ?? {};
  }

  /** A stored scalar, or a list of them, as its codec makes it. One that the codec refuses counts as missing. */
  decode(value: unknown, codec: Pick<Codec, 'parse'>, depth: number): unknown {
    if (value === null || value === undefined) return value;
    try {
      if (depth === 0) return codec.parse(value);
      const items = (value as unknown[]).map((item) => this.decode(item, codec, depth - 1));
      return items.includes(undefined) ? undefined : items;
    } catch {
      return undefined;
    }
  }

  /** The result for a stored link or list of links. */
  link(value: unknown, shape: Shape): unknown {
    if (value instanceof StoreRecord) return this.use(value, shape).data;
    if (!Array.isArray(value)) return value === null ? null : undefined;
    const items: unknown[] = value.slice();
    let complete = true;
    for (let i = 0; i < items.length; i++) {
      const stored = items[i];
      const item = stored instanceof StoreRecord ? this.use(stored, shape).data : this.link(stored, shape);
      if (item === undefined) complete = false;
      items[i] = item;
    }
    return complete ? items : undefined;
  }

  /** The stored value of a root field. */
  root(field: string): unknown {
    return this.use((this.current as View).scope.store.record(rootKey(field)), undefined).data;
  }

  /** Adds fragments to a result: as references if it is masked, and else field by field. */
  spread(data: Result, record: StoreRecord, shapes: readonly (Shape | false)[]): Result | undefined {
    const { masked, store, root } = (this.current as View).scope;
    if (this.current === this.partial) {
      return shapes.reduce((all, shape) => (shape ? (merge(all, this.readShape(record, shape)) as Result) : all), data);
    }
    const views: View[] = [];
    for (const shape of shapes) if (shape) views.push(this.use(record === root ? store.root : record, shape));
    if (views.some((view) => view.data === undefined)) return undefined;
    if (!masked) return views.reduce((all, view) => merge(all, view.data) as Result, data);
    data[FRAGMENTS] = views;
    return data;
  }

  private use(record: StoreRecord, shape: Shape | undefined): View {
    const parent = this.current as View;
    let view = record.$views;
    if (view === undefined || view.shape !== shape || view.scope !== parent.scope)
      view = viewOf(record, shape, parent.scope);
    if (view.stale === UNREAD) this.recompute(view);
    else if (view.stale !== false) this.refresh(view);
    const known = view.dependents;
    if (known === undefined) view.dependents = parent;
    // A view that is read for the first time cannot be in the list from before.
    else if (parent.stale === UNREAD && Array.isArray(known)) known.push(parent);
    else depend(view, parent);
    return view;
  }

  private readShape(record: StoreRecord, shape: Shape): Result | undefined {
    return (shape.pick ? shape.pick(record.__typename) : shape).read(record, this);
  }

  private recompute(view: View): void {
    const { record, shape, data: previous } = view;
    const { current, variables } = this;
    const { store } = view.scope;
    if (store.unparsed.size > 0) store.load(record);
    let data: unknown;
    if (!shape) data = record.value;
    else {
      this.current = view;
      this.variables = view.scope.variables;
      const result = this.readShape(record, shape);
      this.current = current;
      this.variables = variables;
      data = result;
      for (const key in result) if (result[key] === undefined) data = undefined;
      if (data && previous) data = recycle(previous, data);
    }
    view.stale = false;
    view.data = data;
    if (data === previous || view.dependents === undefined) return;
    for (const dependent of dependentsOf(view)) {
      if (typeof dependent !== 'function' && dependent.stale !== false) dependent.stale = true;
    }
  }
}

/** Two selections of one stored value, as one. Neither is changed, since both are remembered. */
function merge(a: unknown, b: unknown): unknown {
  if (a === b || a === undefined) return a;
  if (Array.isArray(a) && Array.isArray(b)) return a.map((item, i) => merge(item, b[i]));
  if (!isPlainObject(a) || !isPlainObject(b)) return b;
  const merged = { ...a };
  for (const key in b) merged[key] = Object.hasOwn(a, key) ? merge(a[key], b[key]) : b[key];
  return merged;
}
