import type { PersistedDocuments } from '../common/http.ts';

/** What the generator tells the client about one project. */
export interface Facts {
  readonly persistedDocuments: PersistedDocuments;
  readonly masking: boolean;
  readonly queryType: string;
  /** The key fields of the types that are not keyed by `id`. */
  readonly identities: Readonly<Record<string, readonly string[]>>;
}
