import { GitCompareArrows } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useClient } from 'urql';
import type { FieldValues } from '../conflicts/conflict.ts';
import { ConflictForm } from '../conflicts/conflict-form.tsx';
import { type QueuedConflict, queuedConflicts, resolveQueued } from '../conflicts/queued.ts';
import { outboxOf, useOutbox } from '../generated/index.ts';
import { Dialog } from '../ui/dialog.tsx';
import { useTaskWordings } from './use-task-wordings.ts';

/** A message for each task in which the user's edits have crossed someone else's, until they have chosen. */
export function TaskConflicts(): ReactNode {
  return queuedConflicts(useOutbox().entries).map((queued) => <TaskConflict key={queued.taskId} queued={queued} />);
}

function TaskConflict({ queued }: { queued: QueuedConflict }): ReactNode {
  const outbox = outboxOf(useClient());
  const { name, wordings } = useTaskWordings(queued.taskId);
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);

  function resolve(chosen: FieldValues): void {
    close();
    void resolveQueued(outbox, queued, chosen);
  }

  return (
    <>
      <div className="toast conflict-toast" role="alert">
        <GitCompareArrows />
        <div className="grow">
          <strong>Someone else also changed {name}</strong>
          <p>Your edit is kept here until you choose.</p>
          <div className="actions">
            <button type="button" className="button primary" onClick={() => setOpen(true)}>
              Compare
            </button>
          </div>
        </div>
      </div>
      {isOpen && (
        <Dialog title="Choose what to keep" onClose={close}>
          <p className="muted">Someone else changed {name} before your edit arrived.</p>
          <ConflictForm
            conflict={queued.conflict}
            wordings={wordings}
            onResolve={resolve}
            cancel="Later"
            onCancel={close}
          />
        </Dialog>
      )}
    </>
  );
}
