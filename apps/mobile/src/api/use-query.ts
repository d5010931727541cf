import { useEffect, useState } from 'react';
import type { Result } from '../generated/index.ts';
import type { QueryDocument } from '../generated/runtime/mobile/documents.ts';
import { client } from './client.ts';

const LOADING = { data: undefined, error: undefined };

/** A query's result, kept up to date. `variables` must keep its identity between renders while it is unchanged. */
export function useQuery<Data, Variables>(
  query: QueryDocument<Data, Variables, unknown>,
  variables: NoInfer<Variables>,
): Result<Data> {
  const [result, setResult] = useState<Result<Data>>(LOADING);
  useEffect(() => {
    setResult(LOADING);
    return client.watch(query, variables).subscribe(setResult).unsubscribe;
  }, [query, variables]);
  return result;
}
