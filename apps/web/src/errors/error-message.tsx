import type { ReactNode } from 'react';
import type { CombinedError } from 'urql';

/** Says why a request failed. */
export function ErrorMessage({ error }: { error: CombinedError }): ReactNode {
  return <p role="alert">{error.graphQLErrors[0]?.message ?? 'The server cannot be reached.'}</p>;
}
