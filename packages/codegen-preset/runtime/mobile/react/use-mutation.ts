import { useCallback, useRef, useState } from 'react';
import type { MutateOptions, MutationResult } from '../../client/results.ts';
import type { Arguments } from '../../common/documents.ts';
import type { MutationDocument } from '../../store/documents.ts';
import { useClient } from './context.ts';

/** The state of the latest call. */
export type MutationState<Data> = MutationResult<Data> & { readonly loading: boolean };

const IDLE = { data: undefined, error: undefined, stale: false, queued: false, loading: false };

/** A function that runs a mutation, and the state of its latest call. */
export function useMutation<Data, V, Unmasked>(
  mutation: MutationDocument<Data, V, Unmasked>,
): [(...rest: Arguments<V, MutateOptions<Unmasked>>) => Promise<MutationResult<Data>>, MutationState<Data>] {
  const client = useClient();
  const [state, setState] = useState<MutationState<Data>>(IDLE);
  const calls = useRef(0);
  const mutate = useCallback(
    async (...rest: Arguments<V, MutateOptions<Unmasked>>) => {
      const call = ++calls.current;
      setState({ ...IDLE, loading: true });
      let result: MutationResult<Data> | undefined;
      try {
        result = await client.mutate(mutation, ...rest);
        return result;
      } finally {
        if (call === calls.current) setState({ ...IDLE, ...result });
      }
    },
    [client, mutation],
  );
  return [mutate, state];
}
