import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useChange } from '../api/use-change.ts';
import { DeleteTaskDocument } from '../generated/index.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';

/** Deletes a task, and goes back to its board. */
export function DeleteTaskButton({ id, projectId }: { id: string; projectId: string }): ReactNode {
  const navigate = useNavigate();
  const deleteTask = useChange(DeleteTaskDocument);

  async function remove(): Promise<void> {
    await navigate(`/projects/${projectId}`, { flushSync: true });
    await deleteTask({ id });
  }

  return (
    <ConfirmButton
      className="icon-button"
      label="Delete the task"
      question="Delete this task?"
      consequence="Its comments and files are deleted with it."
      answer="Delete"
      onConfirm={remove}
    >
      <Trash2 />
    </ConfirmButton>
  );
}
