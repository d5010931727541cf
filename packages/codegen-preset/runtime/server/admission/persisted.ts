import { createHash } from 'node:crypto';
import { Lru } from '../../common/lru.ts';
import { ApiError, InvalidOperation } from '../core/errors.ts';
import type { Params } from '../core/request.ts';

/** The text of each operation by its id, as in a client's `persisted-documents.json` or Relay's query map. */
export type Manifest = Readonly<Record<string, string>>;

/** In characters of text. */
const AUTOMATIC_CAPACITY = 4 * 2 ** 20;
const ENTRY_OVERHEAD = 500;

/** The specification of persisted documents writes a hash with this before it, and older tools without. */
const withoutPrefix = (id: string): string => (id.startsWith('sha256:') ? id.slice('sha256:'.length) : id);

/** Makes the function that tells whether a text is in one of the manifests, however it was sent. */
export function createTrustCheck(manifests: readonly Manifest[]): (text: string) => boolean {
  const texts = new Set(manifests.flatMap((manifest) => Object.values(manifest)));
  return (text) => texts.has(text);
}

/** Makes the function that finds a request's text, for every transport alike. */
export function createTextLookup(manifests: readonly Manifest[], enforce = false): (params: Params) => string {
  const trusted = new Map<string, string>();
  for (const [id, text] of manifests.flatMap((manifest) => Object.entries(manifest))) {
    if (typeof text !== 'string')
      throw new Error(`trustedDocuments takes maps from id to text, but "${id}" has no text.`);
    trusted.set(withoutPrefix(id), text);
  }
  if (enforce && trusted.size === 0)
    throw new Error('enforceTrustedDocuments is on, but neither trustedDocuments nor a release has any.');
  const automatic = new Lru<string>(AUTOMATIC_CAPACITY);

  return ({ query, hash, documentId }) => {
    const id = hash ?? documentId;
    const known = id && (trusted.get(withoutPrefix(id)) ?? (query ? undefined : automatic.get(withoutPrefix(id))));
    if (known) return known;
    // Clients of the automatic protocol know this message, and answer it with the text. That is routine, and a browser
    // would log any other status as an error.
    if (!query) {
      const isRoutine = hash !== undefined && !enforce;
      throw new InvalidOperation([new ApiError('NOT_FOUND', 'PersistedQueryNotFound')], isRoutine ? 200 : undefined);
    }
    if (enforce) throw new ApiError('FORBIDDEN', 'This server runs only trusted documents, by their ids.');
    if (hash) {
      if (createHash('sha256').update(query).digest('hex') !== hash) {
        throw new ApiError('BAD_REQUEST', '"sha256Hash" is not the hash of "query".');
      }
      automatic.set(hash, query, query.length + ENTRY_OVERHEAD);
    }
    return query;
  };
}
