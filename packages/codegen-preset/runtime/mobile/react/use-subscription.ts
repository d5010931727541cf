import { useMemo, useSyncExternalStore } from 'react';
import type { Result, SubscribeOptions } from '../../client/results.ts';
import type { Arguments } from '../../common/documents.ts';
import { useStable } from '../../react/use-stable.ts';
import type { SubscriptionDocument } from '../../store/documents.ts';
import { useClient } from './context.ts';

const NO_EVENT = { data: undefined, error: undefined, stale: false };

/** Subscribes while the component is mounted, and gives the latest event. Each is written to the cache first. */
export function useSubscription<Data, V>(
  subscription: SubscriptionDocument<Data, V, unknown>,
  ...rest: Arguments<V, SubscribeOptions & { readonly skip?: boolean | undefined }>
): Result<Data> {
  const client = useClient();
  const stable = useStable(rest);
  const { subscribe, read } = useMemo(() => {
    let last: Result<Data> = NO_EVENT;
    return {
      read: () => last,
      subscribe(listener: () => void): () => void {
        if (stable[1]?.skip) return () => {};
        return client.subscribe(subscription, ...stable).subscribe((result) => {
          last = result;
          listener();
        }).unsubscribe;
      },
    };
  }, [client, subscription, stable]);
  return useSyncExternalStore(subscribe, read, read);
}
