import type { PersistedDocuments } from '../common/transport/persisted.ts';

type Lists = Readonly<Record<string, readonly string[]>>;

/** What the generator tells the client about one project. */
export interface Facts {
  readonly persistedDocuments: PersistedDocuments;
  readonly roots: { readonly query: string; readonly mutation?: string; readonly subscription?: string };
  /** The key fields of each type that has any. */
  readonly identities: Lists;
  /** Other names that a key field may have in a response. */
  readonly keyAliases: Lists;
  readonly objectTypes: readonly string[];
  readonly possibleTypes: Lists;
}
