import { type OutboxView, useOutboxOf } from '../../react/use-outbox.ts';
import { useClient } from './context.ts';

/** The pending and failed changes, and whether the server can be reached. */
export function useOutbox(): OutboxView {
  return useOutboxOf(useClient().outbox);
}
