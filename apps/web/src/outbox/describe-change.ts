import { formatDay } from '../dates/days.ts';
import type {
  AddCommentMutationVariables,
  CreateTaskMutationVariables,
  OutboxEntry,
  TaskPatch,
  UpdateTaskMutationVariables,
} from '../generated/index.ts';

/** "1 change", or "2 changes". */
export function countChanges(count: number): string {
  return count === 1 ? '1 change' : `${count} changes`;
}

/** What has not happened for a refused change, and everything that the user typed for it. */
export function describeRefusal({ name, variables }: OutboxEntry): { title: string; detail?: string } {
  // By name, since importing the documents would put every page's mutations in the first chunk.
  switch (name) {
    case 'CreateTask':
      return { title: 'The task was not added', detail: (variables as CreateTaskMutationVariables).input.title };
    case 'UpdateTask':
      return { title: 'Your edit was undone', detail: describePatch((variables as UpdateTaskMutationVariables).patch) };
    case 'DeleteTask':
      return { title: 'The task was not deleted' };
    case 'AddComment':
      return { title: 'The comment was not added', detail: (variables as AddCommentMutationVariables).input.body };
    case 'DeleteComment':
      return { title: 'The comment was not deleted' };
    default:
      return { title: 'A change was undone' };
  }
}

function describePatch({ title, description, completed, assigneeId, dueDate }: TaskPatch): string {
  return [
    title,
    description !== undefined && (description ?? 'Remove the description'),
    completed !== undefined && (completed ? 'Mark as done' : 'Reopen'),
    assigneeId !== undefined && (assigneeId ? 'Change the assignee' : 'Remove the assignee'),
    dueDate !== undefined && (dueDate ? `Due: ${formatDay(dueDate)}` : 'Remove the due date'),
  ]
    .filter(Boolean)
    .join('\n');
}
