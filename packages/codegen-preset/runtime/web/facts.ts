import type { NetworkFacts } from '../common/transport/network.ts';
import type { Plan } from '../common/values.ts';

type Lists = Readonly<Record<string, readonly string[]>>;

/** What the generator tells the client about one project. */
export interface Facts extends NetworkFacts {
  readonly roots: { readonly query: string; readonly mutation?: string; readonly subscription?: string };
  /** The key fields of each type that has any. */
  readonly identities: Lists;
  /** Other names that a key field may have in a response. */
  readonly keyAliases: Lists;
  readonly objectTypes: readonly string[];
  readonly possibleTypes: Lists;
  /** By `@connection` key, the type of its edges. */
  readonly edgeTypes: Readonly<Record<string, string>>;
  /** With codecs: by mutation or subscription field, where its arguments need one. */
  readonly argumentPlans?: Readonly<Record<string, Plan>>;
}
