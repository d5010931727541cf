import type { NetworkFacts } from '../common/transport/network.ts';
import type { Operation } from '../store/documents.ts';
import type { StoreFacts } from '../store/facts.ts';

/** What the generator tells the client about one project. */
export interface Facts extends NetworkFacts, StoreFacts {
  readonly masking: boolean;
  /** The `@offline` mutations, whose optimistic data must come back after a restart. */
  readonly offline: readonly Operation[];
}
