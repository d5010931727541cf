/** What the generator tells the server about one project. */
export interface Facts {
  readonly typeDefs: string;
  /** The key fields of the types that are not keyed by `id`. */
  readonly identities: Readonly<Record<string, readonly string[]>>;
  /** The scalars that are mapped to a JSON primitive. */
  readonly scalarKinds: Readonly<Record<string, 'string' | 'number' | 'boolean'>>;
}
