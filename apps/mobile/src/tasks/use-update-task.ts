import { type TaskPatch, UpdateTaskDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';

/** Gives a function that edits a task at once, with or without a connection. */
export function useUpdateTask(id: string): (patch: TaskPatch) => Promise<boolean> {
  const client = useClient();
  const change = useChange();
  return (patch) => {
    const { title, completed, description, dueDate, assigneeId } = patch;
    const updateTask = {
      id,
      title: title ?? undefined,
      completed: completed ?? undefined,
      description,
      dueDate,
      assignee: typeof assigneeId === 'string' ? { id: assigneeId } : assigneeId,
    };
    return change(
      client.mutate(UpdateTaskDocument, { id, patch }, { optimistic: { updateTask }, update: { name: 'taskUpdated' } }),
    );
  };
}
