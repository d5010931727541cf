import type { ReactNode } from 'react';
import type { CombinedError } from 'urql';
import { explain } from './explain.ts';

/** Says why a request failed, if it has. */
export function ErrorMessage({ error }: { error: CombinedError | undefined }): ReactNode {
  if (!error) return null;
  return (
    <p role="alert" className="error">
      {explain(error)}
    </p>
  );
}
