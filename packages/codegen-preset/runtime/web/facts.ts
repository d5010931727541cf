import type { SessionFacts } from '../client/session.ts';
import type { subscribe } from '../client/subscribe.ts';
import type { NetworkFacts } from '../common/transport/network.ts';
import type { DeferredShapes } from './deferred-reader.ts';
import type { showMasked } from './masks.ts';

type Lists = Readonly<Record<string, readonly string[]>>;

/** What the generator tells the client about one project. Its `identities` have every type that has a key. */
export interface Facts extends NetworkFacts, Omit<SessionFacts, 'masking'> {
  /** If the schema has subscriptions. */
  readonly subscribe?: typeof subscribe;
  /** With `liveFragments`. */
  readonly showMasked?: typeof showMasked;
  readonly deferredShapes?: DeferredShapes;
  readonly roots: { readonly query: string; readonly mutation?: string; readonly subscription?: string };
  /** Each `Type.field` that `meanings` looks after. */
  readonly declaredFields?: readonly string[];
  readonly objectTypes: readonly string[];
  readonly possibleTypes: Lists;
  /** By `Type.field`, the object types in the results of mutations, which optimistic data therefore need not name. */
  readonly fieldTypes: Readonly<Record<string, string>>;
}
