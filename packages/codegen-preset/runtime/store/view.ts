import type { Variables } from '../common/documents.ts';
import type { StoreRecord } from './record.ts';
import type { Shape } from './shape.ts';
import type { Store } from './store.ts';

/** What a read depends on besides the records. There is one object for each set of variables. */
export interface Scope {
  readonly store: Store;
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
}

/** Records that `dependent` uses a view. */
export function depend(view: View, dependent: Dependent): void {
  const known = view.dependents;
  if (known === undefined || known === dependent) view.dependents = dependent;
  else if (known instanceof Set) known.add(dependent);
  else view.dependents = Array.isArray(known) ? new Set(known).add(dependent) : [known, dependent];
}

/** Undoes `depend`. */
export function release(view: View, dependent: Dependent): void {
  if (Array.isArray(view.dependents)) view.dependents = new Set(view.dependents);
  if (view.dependents === dependent) view.dependents = undefined;
  else if (view.dependents instanceof Set) view.dependents.delete(dependent);
}

/** Those who use a view. */
export function dependentsOf({ dependents }: View): Iterable<Dependent> {
  return dependents instanceof Set || Array.isArray(dependents) ? dependents : dependents ? [dependents] : [];
}

/** Marks a view stale, or suspect because of `cause`, and collects the watchers above it. */
export function invalidate(view: View, woken: Set<Watcher>, cause?: View): void {
  const wasFresh = view.stale === false;
  if (!cause) view.stale = true;
  else if (view.stale === false) view.stale = [cause];
  else if (Array.isArray(view.stale)) view.stale.push(cause);

  // The dependents of a view that was not fresh have been told already.
  if (!wasFresh) return;
  for (const dependent of dependentsOf(view)) {
    if (typeof dependent === 'function') woken.add(dependent);
    else invalidate(dependent, woken, view);
  }
}
