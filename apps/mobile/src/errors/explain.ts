import type { ClientError } from '../generated/index.ts';

/** What to say when a request gets no answer. */
export const UNREACHABLE = 'The server cannot be reached. Check your connection.';

/** A failure in words for a user. The server's own messages are written for one. */
export function explain(error: ClientError): string {
  return error.kind === 'graphql' ? error.message : UNREACHABLE;
}
