import { formatDay } from '../dates/days.ts';
import {
  AddCommentDocument,
  type AddCommentMutationVariables,
  type Cache,
  ChangedTaskFragmentDoc,
  CreateTaskDocument,
  type CreateTaskMutationVariables,
  DeleteCommentDocument,
  DeleteTaskDocument,
  type OutboxEntry,
  type TaskPatch,
  UpdateTaskDocument,
  type UpdateTaskMutationVariables,
} from '../generated/index.ts';

/** "1 change", or "2 changes". */
export function countChanges(count: number): string {
  return count === 1 ? '1 change' : `${count} changes`;
}

/** What a queued change does, with everything that the user has typed for it. */
export function describeChange({ name, variables }: OutboxEntry, cache: Cache): { action: string; detail?: string } {
  const task = (id: string): string => {
    const known = cache.readFragment(ChangedTaskFragmentDoc, { id });
    return known ? `“${known.title}”` : 'a task';
  };
  switch (name) {
    case CreateTaskDocument.name:
      return { action: 'Add a task', detail: (variables as CreateTaskMutationVariables).input.title };
    case UpdateTaskDocument.name: {
      const { id, patch } = variables as UpdateTaskMutationVariables;
      return { action: `Edit ${task(id)}`, detail: describePatch(patch) };
    }
    case AddCommentDocument.name: {
      const { input } = variables as AddCommentMutationVariables;
      return { action: `Comment on ${task(input.taskId)}`, detail: input.body };
    }
    case DeleteTaskDocument.name:
      return { action: 'Delete a task' };
    case DeleteCommentDocument.name:
      return { action: 'Delete a comment' };
    default:
      return { action: 'A change from an earlier version of the app' };
  }
}

function describePatch({ title, description, completed, assigneeId, dueDate }: TaskPatch): string {
  return [
    title !== undefined && `Title: ${title}`,
    description !== undefined && (description ? `Description: ${description}` : 'Remove the description'),
    completed !== undefined && (completed ? 'Mark as done' : 'Reopen'),
    assigneeId !== undefined && (assigneeId ? 'Change the assignee' : 'Remove the assignee'),
    dueDate !== undefined && (dueDate ? `Due: ${formatDay(dueDate)}` : 'Remove the due date'),
  ]
    .filter(Boolean)
    .join('\n');
}
