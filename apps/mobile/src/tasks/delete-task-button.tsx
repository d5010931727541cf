import type { ReactNode } from 'react';
import { DeleteTaskDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';

/** Deletes a task, after asking. */
export function DeleteTaskButton({ id, onDelete }: { id: string; onDelete(): void }): ReactNode {
  const client = useClient();
  const change = useChange();
  const ask = useDialog();

  async function remove(): Promise<void> {
    const message = 'Its comments and attachments go with it, for everyone.';
    if (!(await ask({ title: 'Delete this task?', message, confirm: 'Delete' }))) return;
    onDelete();
    await change(client.mutate(DeleteTaskDocument, { id }));
  }

  return <Button label="Delete task" icon="trash-2" kind="plain" onPress={remove} />;
}
