import type { Dependent, View, Watcher } from './record.ts';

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
  if (cause && view.lists) view.lists = undefined;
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
