import type { NetworkFacts } from '../common/transport/network.ts';
import type { Operation } from './documents.ts';
import type { connections } from './store/connections.ts';

/** What the generator tells the client about one project. */
export interface Facts extends NetworkFacts {
  readonly masking: boolean;
  readonly queryType: string;
  /** The key fields of the types that are not keyed by `id`. */
  readonly identities: Readonly<Record<string, readonly string[]>>;
  /** The `@offline` mutations, whose optimistic data must come back after a restart. */
  readonly offline: readonly Operation[];
  readonly connections?: typeof connections;
}
