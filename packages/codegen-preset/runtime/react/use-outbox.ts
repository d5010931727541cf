import { useMemo, useSyncExternalStore } from 'react';
import type { Outbox, OutboxState } from '../outbox/outbox.ts';

/** The pending and failed changes, whether the server can be reached, and what a user can do about them. */
export type OutboxView = OutboxState & Pick<Outbox, 'retry' | 'cancel' | 'resolve'>;

/** Follows an outbox. */
export function useOutboxOf(outbox: Outbox): OutboxView {
  const { subscribe, read } = useMemo(
    () => ({ subscribe: (listener: () => void) => outbox.watch(listener), read: () => outbox.state }),
    [outbox],
  );
  const state = useSyncExternalStore(subscribe, read, read);
  return useMemo(
    () => ({
      ...state,
      retry: (id) => outbox.retry(id),
      cancel: (id) => outbox.cancel(id),
      resolve: (id, choice) => outbox.resolve(id, choice),
    }),
    [state, outbox],
  );
}
