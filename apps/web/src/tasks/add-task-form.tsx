import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useChange } from '../api/use-change.ts';
import { CreateTaskDocument, type TaskFilter } from '../generated/index.ts';
import { Form, type Values } from '../ui/form.tsx';
import { useShortcut } from '../ui/use-shortcut.ts';

/** Adds a task at once, with or without a connection. On a board of one person's tasks, it is theirs. */
export function AddTaskForm({ projectId, filter }: { projectId: string; filter: TaskFilter }): ReactNode {
  const ref = useShortcut('n');
  const navigate = useNavigate();
  const createTask = useChange(CreateTaskDocument);

  function submit(values: Values, form: HTMLFormElement): void {
    const title = values('title');
    const { assigneeId = null } = filter;
    void createTask({ input: { projectId, title, assigneeId } });
    form.reset();

    // Under a filter that may hide the new task, it would look as if nothing had happened.
    if (filter.completed || filter.dueUntil || filter.search) void navigate('.');
  }

  return (
    <Form className="add-task" onSubmit={submit}>
      <Plus />
      <input
        ref={ref}
        name="title"
        aria-label="New task"
        aria-keyshortcuts="n"
        placeholder="Add a task…"
        autoComplete="off"
        maxLength={200}
        required
      />
      <button type="submit" className="button primary">
        Add
      </button>
    </Form>
  );
}
