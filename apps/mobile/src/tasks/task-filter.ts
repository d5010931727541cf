import type { TaskFilter, TaskPlaceFragment } from '../generated/index.ts';

/** Whether the server would list a task under a filter, for the conditions that `FilterTabs` sets. */
export function matches(filter: TaskFilter, task: Pick<TaskPlaceFragment, 'completed' | 'assignee'>): boolean {
  return (
    (filter.completed ?? task.completed) === task.completed &&
    (!filter.assigneeId || filter.assigneeId === task.assignee?.id)
  );
}
