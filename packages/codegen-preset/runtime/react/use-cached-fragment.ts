import { useMemo, useSyncExternalStore } from 'react';
import { watchFragment } from '../api/watch-fragment.ts';
import type { AnyClient } from '../client/sessions.ts';
import type { TypedFragment, Variables } from '../common/documents.ts';
import type { Entity } from '../store/entities.ts';
import { useStable } from './use-stable.ts';

/** A fragment's fields on the entity with this key, kept up to date. It is `null` unless the cache has them all. */
export type UseCachedFragment = <Data>(
  fragment: TypedFragment<Data, unknown, unknown>,
  entity: Entity | null | undefined,
  variables?: Variables,
) => Data | null;

/** The hook, for one way of finding the client. */
export function cachedFragmentHook(useClient: () => AnyClient): UseCachedFragment {
  return function useCachedFragment(fragment, givenEntity, givenVariables) {
    const client = useClient();
    const [entity, variables] = useStable([givenEntity, givenVariables] as const);
    const { subscribe, read } = useMemo(() => {
      const source = entity && watchFragment(client, fragment, entity, variables);
      return {
        subscribe: (listener: () => void) => source?.subscribe(listener).unsubscribe ?? (() => {}),
        read: () => source?.read() ?? null,
      };
    }, [client, fragment, entity, variables]);
    return useSyncExternalStore(subscribe, read, read);
  };
}
