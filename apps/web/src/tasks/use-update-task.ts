import { useChange } from '../api/use-change.ts';
import { type TaskPatch, UpdateTaskDocument } from '../generated/index.ts';

/** Gives a function that edits a task at once, with or without a connection. */
export function useUpdateTask(id: string): (patch: TaskPatch) => Promise<boolean> {
  const updateTask = useChange(UpdateTaskDocument);
  return (patch) => updateTask({ id, patch });
}
