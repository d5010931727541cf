import type { ClientError } from '../generated/index.ts';

/** A failure in words for a user. The server's own messages are written for one. */
export function explain(error: ClientError): string {
  return error.kind === 'graphql' ? error.message : 'The server cannot be reached. Check your connection.';
}
