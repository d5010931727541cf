import type { ReactNode } from 'react';
import { DeleteCommentDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';

/** Deletes a comment, after asking, with or without a connection. */
export function DeleteCommentButton({ id }: { id: string }): ReactNode {
  const client = useClient();
  const change = useChange();
  const ask = useDialog();

  async function remove(): Promise<void> {
    if (!(await ask({ title: 'Delete this comment?', message: 'It is deleted for everyone.', confirm: 'Delete' })))
      return;
    await change(client.mutate(DeleteCommentDocument, { id }));
  }

  return <Button label="Delete comment" icon="trash-2" kind="plain" onPress={remove} />;
}
