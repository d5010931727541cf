import { useMemo, useSyncExternalStore } from 'react';
import type { UseFragment } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import { viewOfFragment } from '../../store/reader.ts';
import type { View } from '../../store/record.ts';
import type { Shape } from '../../store/shape.ts';

interface Source {
  subscribe(listener: () => void): () => void;
  read(): unknown;
}

const NO_SOURCE: Source = { subscribe: () => () => {}, read: () => undefined };

/** The fields of a fragment, kept up to date. The component renders again when they change, and its parent does not. */
export const useFragment = ((fragment: { shape: Shape }, ref: unknown) => {
  const view = viewOfFragment(ref, fragment.shape);
  const { subscribe, read } = useMemo(() => (view ? sourceOf(view) : NO_SOURCE), [view]);
  // Unmasked data has no reference, and needs none: the fields are on it.
  return useSyncExternalStore(subscribe, read, read) ?? ref ?? null;
}) as UseFragment;

function sourceOf(given: View): Source {
  const { store } = given.scope;
  const current = (): View => store.renew(given);
  let last = given.data;
  return {
    subscribe: (listener) => store.watch(current(), listener),
    read() {
      // An evicted row keeps what it showed until its parent stops showing it.
      const data = store.read(current());
      if (data !== undefined && !equal(data, last)) last = data;
      return last;
    },
  };
}
