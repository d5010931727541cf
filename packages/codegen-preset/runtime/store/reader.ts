import type { Variables } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { hasOwn, isPlainObject } from '../common/keys.ts';
import type { Codec, Path } from '../common/values.ts';
import { recycle } from './equal.ts';
import { type Doubt, Failure, type Hole, holdsFailure, holes, NOTE } from './failure.ts';
import { addedAt, withRow } from './growth.ts';
import { fieldsOf, type ReadList, RootRecord, rootKey, StoreRecord, UNREAD, type View } from './record.ts';
import type { Scopes } from './scopes.ts';
import type { ObjectShape, Result, Shape, ShapeReader } from './shape.ts';
import type { Reading, RecordSource } from './source.ts';
import { depend, dependentsOf } from './view.ts';

/** Where a masked result keeps the views of the fragments that were spread on it. */
export const FRAGMENTS: unique symbol = Symbol('fragments');

/** The view of a fragment that was spread on a masked result. */
export function viewOfFragment(ref: unknown, fragment: Shape): View | undefined {
  const views = (ref as { [FRAGMENTS]?: View[] } | null | undefined)?.[FRAGMENTS];
  return views?.find(({ shape }) => (shape?.origin ?? shape) === fragment);
}

/** From this length on, a list is worth remembering, so that adding a row costs no look at the others. */
const LONG_LIST = 32;
const NOT_READ: ReadList = [[], []];

/** A shape whose result changes whenever its record does. */
const EVERYTHING: Shape = {
  write() {},
  read: (record) => ({ fields: fieldsOf(record as StoreRecord).flatMap((field) => [field, record[field]]) }),
};

/** Brings views up to date, and notes which view uses which. */
export class Reader implements ShapeReader, Reading {
  variables: Variables = {};
  private readonly source: RecordSource;
  private readonly scopes: Scopes;
  current: View | undefined;
  /** The view that `readPartly` is reading, and what stands in for `spread` on it. */
  partial: { readonly view: View; readonly spread: Reader['spread'] } | undefined;
  /** The doubts that the current view has met, and the notes of the root fields that it has read. */
  notes: (Failure | Doubt)[] | undefined;

  constructor(source: RecordSource, scopes: Scopes) {
    this.source = source;
    this.scopes = scopes;
  }

  /** Whether the view being read is that of `readPartly`. */
  get isPartial(): boolean {
    return this.partial !== undefined && this.current === this.partial.view;
  }

  /** A view's result, or `undefined` if the store lacks any of its fields. */
  refresh(view: View): unknown {
    const { stale } = view;
    // A suspect that has really changed makes this view stale.
    if (typeof stale === 'object') for (const suspect of stale) if (view.stale === stale) this.refresh(suspect);
    if (view.stale === true || stale === UNREAD) this.recompute(view);
    else view.stale = false;
    return view.data;
  }

  decode(value: unknown, codec: Pick<Codec, 'parse'>, depth: number): unknown {
    if (value === null || value === undefined || value instanceof Failure) return value;
    try {
      if (depth === 0 && !holdsFailure(value)) return codec.parse(value);
      const items = (value as unknown[]).map((item) => this.decode(item, codec, Math.max(0, depth - 1)));
      return items.includes(undefined) ? undefined : items;
    } catch {
      return undefined;
    }
  }

  link(value: unknown, shape: Shape): unknown {
    if (value instanceof StoreRecord) return this.use(value, shape).data;
    if (!Array.isArray(value)) return value === null || value instanceof Failure ? value : undefined;
    const view = this.current as View;
    const [before, results] = view.lists?.get(shape) ?? NOT_READ;
    const at = view.lists && addedAt(value, before);
    if (at) {
      const row = this.row(value[at === 'start' ? 0 : before.length], shape);
      if (row === undefined) return undefined;
      const longer = withRow(results, row, at);
      view.lists?.set(shape, [value, longer]);
      return longer;
    }

    const items: unknown[] = value.slice();
    // Rows that are where they were, counting from either end, need no second look.
    let [start, end] = [0, items.length];
    const shift = before.length - end;
    for (; start < end && start < before.length && items[start] === before[start]; start++)
      items[start] = results[start];
    for (; end > start && end + shift > 0 && items[end - 1] === before[end - 1 + shift]; end--)
      items[end - 1] = results[end - 1 + shift];

    let complete = true;
    for (let i = start; i < end; i++) {
      const item = this.row(items[i], shape);
      if (item === undefined) complete = false;
      items[i] = item;
    }
    if (!complete) return undefined;
    if (items.length >= LONG_LIST) view.lists = (view.lists ?? new Map()).set(shape, [value, items]);
    return items;
  }

  root(field: string): unknown {
    const { data, record } = this.use(this.source.record(rootKey(field)), undefined);
    if (record[NOTE]) this.notes = [...(this.notes ?? []), record[NOTE] as Failure];
    return data;
  }

  declared(record: StoreRecord, name: string, stored: string): unknown {
    const { source } = this;
    const isRoot = record instanceof RootRecord;
    const value = isRoot ? this.root(stored) : record[stored];
    if (!source.maintainer) return value;
    const { notes } = this;
    const meant = source.maintainer.read(isRoot ? source.root : record, name, stored, value, this);
    return this.current === this.partial?.view && this.notes !== notes ? undefined : meant;
  }

  depend(record: StoreRecord): void {
    this.use(record, EVERYTHING);
  }

  doubt(doubt: Doubt): void {
    this.source.hasFailures = true;
    this.notes = [...(this.notes ?? []), doubt];
  }

  spread(data: Result, record: StoreRecord, shapes: readonly (Shape | false)[]): Result | undefined {
    const { masked, root } = (this.current as View).scope;
    if (this.partial && this.current === this.partial.view) return this.partial.spread(data, record, shapes);
    const views: View[] = [];
    for (const shape of shapes) if (shape) views.push(this.use(record === root ? this.source.root : record, shape));
    if (views.some((view) => view.data === undefined)) return undefined;
    const found = this.source.hasFailures && [
      ...this.takeHoles(data, record),
      ...views.flatMap((view) => holes.get(view.data as object) ?? []),
    ];
    if (masked) data[FRAGMENTS] = views;
    const all = masked ? data : views.reduce((part, view) => merge(part, view.data) as Result, data);
    if (found && found.length > 0) holes.set(all, found);
    return all;
  }

  private row(stored: unknown, shape: Shape): unknown {
    return stored instanceof StoreRecord ? (this.use(stored, shape).data ?? stored[NOTE]) : this.link(stored, shape);
  }

  private use(record: StoreRecord, shape: Shape | undefined): View {
    const parent = this.current as View;
    let view = record.$views;
    if (view === undefined || view.shape !== shape || view.scope !== parent.scope)
      view = this.scopes.viewOf(record, shape, parent.scope);
    if (view.stale === UNREAD) this.recompute(view);
    else if (view.stale !== false) this.refresh(view);
    const known = view.dependents;
    if (known === undefined) view.dependents = parent;
    // A view that is read for the first time cannot be in the list from before.
    else if (parent.stale === UNREAD && Array.isArray(known)) known.push(parent);
    else depend(view, parent);
    return view;
  }

  readShape(record: StoreRecord, shape: Shape): Result | undefined {
    return (shape.pick ? shape.pick(record['__typename']) : (shape as ObjectShape)).read(record, this);
  }

  private recompute(view: View): void {
    const { record, shape, data: previous } = view;
    const { current, variables, notes, source } = this;
    if (source.unparsed.size > 0) source.load(record);
    let data: unknown;
    if (!shape) data = record['value'];
    else {
      this.current = view;
      this.variables = view.scope.variables;
      this.notes = undefined;
      const result = this.readShape(record, shape);
      if (source.hasFailures && result && shape !== EVERYTHING && !holes.has(result)) {
        const found = this.takeHoles(result, record);
        if (found.length > 0) holes.set(result, found);
      }
      this.notes = notes;
      this.current = current;
      this.variables = variables;
      data = result;
      for (const key in result) if (result[key] === undefined) data = undefined;
      if (result && data && previous) {
        // The parts are recycled in any case, but a result with other holes is another result.
        const read = view.lists && !source.hasFailures && { ...result };
        const recycled = recycle(previous as Result, result);
        if (read) rememberRecycled(view, read, result);
        if (!source.hasFailures || equal(holes.get(previous as object), holes.get(result))) data = recycled;
      }
    }
    view.stale = false;
    view.data = data;
    // A record's own note is read by whoever links to it.
    if (view.dependents === undefined || (data === previous && !(source.hasFailures && record[NOTE]))) return;
    for (const dependent of dependentsOf(view)) {
      if (typeof dependent !== 'function' && dependent.stale !== false) dependent.stale = true;
    }
  }

  /** Puts null in place of each failure in a result, and gives those along with the holes of the objects in it. */
  private takeHoles(data: Result, record: StoreRecord): Hole[] {
    const notes = this.notes ?? [];
    const found: Hole[] = notes.flatMap((note) => (typeof note === 'string' ? { cause: note, path: [] } : []));
    function take(value: unknown, path: Path): unknown {
      if (Array.isArray(value))
        return value.map((item, index) => (hasHole(item) ? take(item, [...path, index]) : item));
      const inner = value instanceof Failure ? [{ cause: value.cause, path: [] }] : (holes.get(value as object) ?? []);
      for (const hole of inner) found.push({ cause: hole.cause, path: [...path, ...hole.path] });
      return value instanceof Failure ? null : value;
    }
    for (const key in data) {
      if (data[key] === undefined)
        data[key] = record[NOTE + key] ?? notes.find((note) => note instanceof Failure && note.cause.key === key);
      if (hasHole(data[key])) data[key] = take(data[key], [key]);
    }
    return found;
  }
}

/** Has a view go on from its lists as they were given out. Otherwise each new row would have them all recycled again. */
function rememberRecycled({ lists }: View, read: Result, recycled: Result): void {
  for (const [shape, [stored, results]] of lists ?? [])
    for (const key in read) if (read[key] === results) lists?.set(shape, [stored, recycled[key] as unknown[]]);
}

/** Whether a value has failed, or holds one that has. */
export function hasHole(value: unknown): boolean {
  return Array.isArray(value) ? value.some(hasHole) : value instanceof Failure || holes.has(value as object);
}

/** Two selections of one stored value, as one. Neither is changed, since both are remembered. */
export function merge(a: unknown, b: unknown): unknown {
  if (a === b || a === undefined) return a;
  if (Array.isArray(a) && Array.isArray(b)) return a.map((item, i) => merge(item, b[i]));
  if (!isPlainObject(a) || !isPlainObject(b)) return b;
  const merged = { ...a };
  for (const key in b) merged[key] = hasOwn(a, key) ? merge(a[key], b[key]) : b[key];
  return merged;
}
