import { type TaskPatch, UpdateTaskDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';

/** What the user saw of the fields that they have changed, when they began. The assignee is a user's id. */
export type TaskBase = Omit<TaskPatch, 'assigneeId'> & { assignee?: string | null };

/** Gives a function that edits a task at once, with or without a connection. */
export function useUpdateTask(id: string): (patch: TaskPatch, base: TaskBase) => Promise<boolean> {
  const client = useClient();
  const change = useChange();
  return (patch, base) => change(client.mutate(UpdateTaskDocument, { id, patch }, { base }));
}
