import type { ReactNode } from 'react';
import { CreateTaskDocument, type TaskFilter } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';
import { Composer } from '../ui/composer.tsx';

interface Props {
  projectId: string;
  filter: TaskFilter;
  /** Called when the filter may hide the new task. */
  onHidden(): void;
}

/** Adds a task, with or without a connection. In a list of one person's tasks, it is theirs. */
export function AddTaskForm({ projectId, filter, onHidden }: Props): ReactNode {
  const client = useClient();
  const change = useChange();

  function add(title: string): Promise<boolean> {
    const { assigneeId = null } = filter;
    if (filter.completed || filter.dueUntil || filter.search) onHidden();
    return change(client.mutate(CreateTaskDocument, { input: { projectId, title, assigneeId } }));
  }

  return (
    <Composer
      label="New task"
      action="Add"
      icon="plus"
      maxLength={200}
      whenEmpty="A title cannot be empty."
      onSubmit={add}
    />
  );
}
