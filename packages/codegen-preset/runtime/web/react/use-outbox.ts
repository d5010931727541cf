import { useClient } from 'urql';
import { type OutboxView, useOutboxOf } from '../../react/use-outbox.ts';
import { outboxOf } from '../lifecycle.ts';

/** The pending and failed changes, and whether the server can be reached. */
export function useOutbox(): OutboxView {
  return useOutboxOf(outboxOf(useClient()));
}
