import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { useMutation } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { AddTaskDocument } from '../generated/index.ts';

/** Adds a task. The answer holds the project's new list, which is how the cache learns of it. */
export function AddTaskForm({ projectId }: { projectId: string }): ReactNode {
  const [title, setTitle] = useState('');
  const [{ fetching, error }, addTask] = useMutation(AddTaskDocument);

  async function submit(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    const result = await addTask({ input: { projectId, title } });
    if (!result.error) setTitle('');
  }

  return (
    <form onSubmit={submit}>
      <input
        aria-label="New task"
        placeholder="New task"
        value={title}
        readOnly={fetching}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button type="submit" disabled={fetching}>
        Add
      </button>
      {error && <ErrorMessage error={error} />}
    </form>
  );
}
