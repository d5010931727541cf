import type { SessionFacts } from '../client/session.ts';
import type { subscribe } from '../client/subscribe.ts';
import type { NetworkFacts } from '../common/transport/network.ts';
import type { Operation } from '../store/documents.ts';

/** What the generator tells the client about one project. */
export interface Facts extends NetworkFacts, SessionFacts {
  /** If some document is a subscription. */
  readonly subscribe?: typeof subscribe;
  readonly masking: boolean;
  /** The `@offline` mutations, whose optimistic data must come back after a restart. */
  readonly offline: readonly Operation[];
}
