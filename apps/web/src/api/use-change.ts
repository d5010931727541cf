import { type AnyVariables, type TypedDocumentNode, useClient } from 'urql';
import { explain } from '../errors/explain.ts';
import { showNotice } from '../errors/notice.tsx';
import { ClientError } from '../generated/index.ts';
import { trackChange } from '../updates/unsaved-work.ts';

type Mutation<Data, Variables> = TypedDocumentNode<Data, Variables> & { readonly info: { readonly offline?: boolean } };

interface Options {
  /** A sentence to put before the reason for a failure. */
  whenFailed?: string;
  /** For an edit, by field: what the user saw when they began. */
  base?: Record<string, unknown>;
}

/** Gives a function that runs a mutation, tells the user if it fails, and says whether it has landed or is queued. */
export function useChange<Data, Variables extends AnyVariables>(
  mutation: Mutation<Data, Variables>,
): (variables: Variables, options?: Options) => Promise<boolean> {
  const client = useClient();
  return async (variables, { whenFailed, base } = {}) => {
    const { error } = await trackChange(client.mutation(mutation, variables, { cache: { base } }).toPromise());
    if (!error) return true;
    // A refused change stays in the outbox, and `RefusedChanges` shows it.
    const isUnstored = error.networkError instanceof ClientError && error.networkError.kind === 'storage';
    if (!mutation.info.offline || isUnstored) showNotice([whenFailed, explain(error)].filter(Boolean).join(' '));
    return false;
  };
}
