import { getOrCreate } from '../../collections.ts';
import { type Documents, shapesOf } from '../../model/documents.ts';
import { lines } from './code.ts';
import type { Project } from './project.ts';

const FRAGMENTS = 'runtime/react/deferred-fragments.ts';

const verdicts = new WeakMap<Documents, boolean>();

/** Whether some document has `@defer`. */
export function hasDefer({ model: { documents } }: Project): boolean {
  return getOrCreate(verdicts, documents, () =>
    [...shapesOf(documents, 'masked')].some(({ defers }) => defers === true),
  );
}

/** Exports from `entry` the `useFragment` of the module `base`, made to wait for deferred fragments. Says whether it has. */
export function exposeDeferredFragments(project: Project, base: string, entry: string): boolean {
  if (!hasDefer(project) || !project.options.fragmentMasking) return false;
  const module = project.module('use-fragment.ts');
  const hook = module.value(base, 'useFragment', 'useArrivedFragment');
  module.add(
    lines(
      '/** The fields of a fragment, or `null` while it is deferred and has not come. */',
      `export const useFragment: ${module.type(FRAGMENTS, 'UseDeferredFragment')} = /* @__PURE__ */ ${module.value(FRAGMENTS, 'awaitingDeferred')}(${hook});`,
    ),
  );
  project.module(entry).reexport('use-fragment.ts', ['useFragment']);
  project.expose(FRAGMENTS, ['type DeferredFragmentType']);
  return true;
}
