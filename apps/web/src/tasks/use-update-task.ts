import { useChange } from '../api/use-change.ts';
import { type TaskPatch, UpdateTaskDocument } from '../generated/index.ts';

/** What the user saw of the fields that they have changed, when they began. The assignee is a user's id. */
export type TaskBase = Omit<TaskPatch, 'assigneeId'> & { assignee?: string | null };

/** Gives a function that edits a task at once, with or without a connection. */
export function useUpdateTask(id: string): (patch: TaskPatch, base: TaskBase) => Promise<boolean> {
  const updateTask = useChange(UpdateTaskDocument);
  return (patch, base) => updateTask({ id, patch }, { base });
}
