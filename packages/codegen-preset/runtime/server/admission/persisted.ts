import { createHash } from 'node:crypto';
import { Lru } from '../../common/lru.ts';
import { ApiError, InvalidOperation } from '../core/errors.ts';
import type { Params } from '../core/request.ts';

/** A client's `persisted-documents.json`: the text of each operation by its SHA-256. */
export type Manifest = Readonly<Record<string, string>>;

/** In characters of text. */
const AUTOMATIC_CAPACITY = 4 * 2 ** 20;
const ENTRY_OVERHEAD = 500;

/** Makes the function that finds a request's text, for every transport alike. */
export function createTextLookup(
  manifests: Manifest | readonly Manifest[] = [],
  enforce = false,
): (params: Params) => string {
  const trusted = new Map([manifests].flat().flatMap((manifest) => Object.entries(manifest)));
  for (const [id, text] of trusted) {
    if (typeof text !== 'string')
      throw new Error(`trustedDocuments takes maps from id to text, but "${id}" has no text.`);
  }
  if (enforce && trusted.size === 0)
    throw new Error('enforceTrustedDocuments is on, but neither trustedDocuments nor a release has any.');
  const automatic = new Lru<string>(AUTOMATIC_CAPACITY);

  return ({ query, hash }) => {
    const known = hash && (trusted.get(hash) ?? (query ? undefined : automatic.get(hash)));
    if (known) return known;
    // Clients of the automatic protocol know this message, and answer it with the text. That is routine, and a browser
    // would log any other status as an error.
    if (!query)
      throw new InvalidOperation([new ApiError('NOT_FOUND', 'PersistedQueryNotFound')], enforce ? undefined : 200);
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
