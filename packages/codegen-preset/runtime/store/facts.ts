import type { ValueFacts } from '../common/values.ts';
import type { connections } from './connections.ts';

/** What the generator tells a store about one project. */
export interface StoreFacts extends ValueFacts {
  /** Whether results hold references to their fragments, in place of those fragments' fields. */
  readonly masking?: boolean;
  readonly queryType: string;
  /** The key fields of types. One that is left out is keyed by `id`. */
  readonly identities: Readonly<Record<string, readonly string[]>>;
  /** By `@connection` key, the type of its edges. */
  readonly edgeTypes?: Readonly<Record<string, string>>;
  /** By type, the selected fields that link to one object or to none. */
  readonly nullableLinks?: Readonly<Record<string, readonly string[]>>;
  readonly connections?: typeof connections;
}
