import { useEffect } from 'react';
import {
  ListedTaskDocument,
  type ListedTaskQuery,
  TaskLinkDocument,
  TaskOverviewFragmentDoc,
} from '../generated/index.ts';
import { useQuery } from '../generated/react.ts';
import { useAccount } from '../sessions/account.ts';

/** What a list has brought of a task, so that it opens at once, and offline, though it has never been opened. */
export function useListedTask(id: string): ListedTaskQuery['task'] | undefined {
  const client = useAccount()?.client;
  useEffect(() => {
    void client?.ready.then(() => {
      const { cache } = client;
      // The cache cannot know that `task(id:)` gives the task with that id. Only the link is written, as the task's
      // fields may be optimistic.
      if (!cache.readQuery(TaskLinkDocument, { id }) && cache.readFragment(TaskOverviewFragmentDoc, { id }))
        cache.writeQuery(TaskLinkDocument, { id }, { task: { id } });
    });
  }, [client, id]);
  return useQuery(ListedTaskDocument, { id }, { fetchPolicy: 'cache-only' }).data?.task;
}
