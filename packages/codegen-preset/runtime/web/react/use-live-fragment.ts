import { useDebugValue, useMemo, useSyncExternalStore } from 'react';
import type { UseFragment } from '../../common/documents.ts';
import { backingOf, maskOf, show, showNext } from '../masks.ts';
import type { Node } from '../syntax.ts';

interface Source {
  subscribe(listener: () => void): () => void;
  read(): unknown;
}

/** The fields of a fragment, kept up to date. The component renders again when they change, and its parent does not. */
export const useFragment = ((fragment: Node, ref: unknown) => {
  try {
    useDebugValue(ref);
  } catch {
    // No component is rendering, so there is nothing to keep up to date. The fields are on the object itself.
    return ref ?? null;
  }
  const { subscribe, read } = useMemo(() => sourceOf(fragment, ref), [fragment, ref]);
  return useSyncExternalStore(subscribe, read, read) ?? null;
}) as UseFragment;

function sourceOf(fragment: Node, ref: unknown): Source {
  const backing = backingOf(ref);
  if (!backing) return { subscribe: () => () => {}, read: () => ref };
  const mask = maskOf(fragment);
  let shown = show(backing.whole, mask);
  return {
    read: () => shown,
    subscribe(listener) {
      const follow = (): void => {
        shown = showNext(shown, backing.whole, mask, true);
        listener();
      };
      backing.followers.add(follow);
      // It may have changed between the render and now.
      follow();
      return () => backing.followers.delete(follow);
    },
  };
}
