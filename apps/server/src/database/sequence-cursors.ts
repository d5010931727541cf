const RELEASED = /^\[1,"\d+",/;

/**
 * Whether a cursor is one of release 0.1.0, which paged by `sequence`. Clients have stored those, so their lists go on
 * in that order. Its row may be gone, so such a cursor cannot be turned into a time.
 */
export function isSequenceCursor(cursor: string | null | undefined): boolean {
  return RELEASED.test(Buffer.from(cursor ?? '', 'base64url').toString());
}
