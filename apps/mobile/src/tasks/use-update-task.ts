import { type TaskPatch, UpdateTaskDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';

/** Gives a function that edits a task at once, with or without a connection. */
export function useUpdateTask(id: string): (patch: TaskPatch) => Promise<boolean> {
  const client = useClient();
  const change = useChange();
  return (patch) => change(client.mutate(UpdateTaskDocument, { id, patch }));
}
