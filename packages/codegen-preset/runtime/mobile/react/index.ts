export { ClientProvider, useClient } from './context.ts';
export { useAutoRefetch, useCachedFragment, useSuspenseQuery } from './shared-hooks.ts';
export { useFragment } from './use-fragment.ts';
export { useMutation } from './use-mutation.ts';
export { useOutbox } from './use-outbox.ts';
export { usePagination, usePaginationFragment } from './use-pagination.ts';
export { useQuery } from './use-query.ts';
export { useSubscription } from './use-subscription.ts';
