/** What to generate. `schema` is what a schema package publishes. */
export type Target = 'server' | 'web' | 'mobile' | 'sdk' | 'schema';

/**
 * A TypeScript type, written out (`string`) or imported (`./path#Type`), or one for each direction. With a `codec`,
 * given as `./path#name` of an object with `parse` and `serialize`, clients turn the JSON into that type and back.
 * `codec: 'date'` is a ready one for `Date`.
 */
export type ScalarMapping = string | { input: string; output: string } | { type: string; codec: string };

/** The `presetConfig` of a Graphloom output. */
export interface PresetConfig {
  target: Target;
  /** The TypeScript type of each scalar. Unmapped custom scalars are `unknown`. */
  scalars?: Record<string, ScalarMapping>;
  /** Server: your own model for a GraphQL type, as `./path#Type`. */
  mappers?: Record<string, string>;
  /** New names for generated types, by the name that they would have had. */
  typeNames?: Record<string, string>;
  /** `off` (default) sends query text, `automatic` tries an id first, and `only` leaves the text out of the bundle. */
  persistedDocuments?: 'off' | 'automatic' | 'only';
  /** Whether a component sees only the fields of its own fragment. Default `true`. */
  fragmentMasking?: boolean;
  /** Web: whether the client takes `optimistic` and `updates`. Without them it is 2 kB smaller. Default `true`. */
  fieldUpdates?: boolean;
  /** Web: whether `useFragment` is a hook that renders its component alone. Needs `fragmentMasking`. Default `false`. */
  liveFragments?: boolean;
  /** Web and mobile: whether each operation has a hook, such as `useBoardQuery`. Default `false`. */
  hooks?: boolean;
  /** Clients: whether the output has every type of the schema, and not only the enums and inputs in use. Default `false`. */
  schemaTypes?: boolean;
  /** `schema` (default) keeps the names of types and enum values. `codegen` cases them as GraphQL Code Generator does. */
  namingConvention?: 'schema' | 'codegen';
  /** The ending of relative imports. By default, what the tsconfig nearest the output needs. */
  importExtension?: '' | '.js' | '.ts';
  /** SDK: the root fields to generate for, as `field` or `Type.field`, with `*` for any part. By default all. */
  include?: string[];
  /** SDK: root fields to leave out, written the same way. */
  exclude?: string[];
  /** SDK: makes every method return an RxJS `Observable`. */
  observables?: boolean;
}
