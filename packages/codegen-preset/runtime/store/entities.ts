import type { Data, Variables } from '../common/documents.ts';

/** Names the lists of a `@connection`. */
export interface ConnectionFilter {
  readonly key: string;
  /** The object that has the field. Without it, every list with this key is meant. */
  readonly parent?: Entity | undefined;
  /** Picks among the lists by their filter arguments. */
  readonly where?: ((args: Variables) => boolean) | undefined;
}

/** An object's `__typename` and key fields. */
export type Entity = { readonly __typename?: string | undefined; readonly [field: string]: unknown };

/** Where a new row goes, and what else its edge has. */
export interface Placement {
  /** Default `end`. */
  readonly at?: 'start' | 'end' | undefined;
  readonly edge?: Data | undefined;
}
