import type { CombinedError } from 'urql';
import { ClientError } from '../generated/index.ts';

/** Whether a request got no answer from the server. */
export function isUnanswered({ networkError }: CombinedError): boolean {
  return networkError instanceof ClientError && networkError.kind !== 'storage';
}

/** Why a request failed, in a sentence for the user. */
export function explain(error: CombinedError): string {
  if (isUnanswered(error)) return 'The server cannot be reached.';
  const [refusal] = error.graphQLErrors;
  const { limit, maximum } = refusal?.extensions ?? {};
  // The server's message for a limit is written for a programmer.
  if (limit === 'uploadBytes') return `A file can have at most ${Number(maximum) / 2 ** 20} MB.`;
  return refusal?.message ?? 'This browser could not store the change. Its disk may be full.';
}
