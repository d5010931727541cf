import { useQuery } from 'urql';
import type { Wordings } from '../conflicts/conflict.ts';
import { formatDay } from '../dates/days.ts';
import { TaskInConflictDocument } from '../generated/index.ts';

/** What to call a task that has a conflict, its fields and their values. */
export function useTaskWordings(id: string): { name: string; wordings: Wordings } {
  // It asks again, since their assignee may have joined while the user was away.
  const [{ data }] = useQuery({ query: TaskInConflictDocument, variables: { id }, requestPolicy: 'cache-and-network' });
  const task = data?.task;
  const nameOf = (userId: unknown): string =>
    task?.project.members.find(({ user }) => user.id === userId)?.user.name ?? (task ? 'A former member' : 'A member');

  return {
    name: task ? `“${task.title}”` : 'a task',
    wordings: {
      title: { label: 'Title', text: { maxLength: 200 } },
      description: { label: 'Description', text: { maxLength: 10_000, multiline: true } },
      completed: { label: 'Status', describe: (completed) => (completed ? 'Done' : 'Open') },
      assignee: { label: 'Assignee', describe: (userId) => (userId ? nameOf(userId) : 'Unassigned') },
      dueDate: { label: 'Due date', describe: (day) => (day ? formatDay(String(day)) : 'No due date') },
    },
  };
}
