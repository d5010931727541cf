import type { ReactNode } from 'react';
import { AddCommentDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';
import { Composer } from '../ui/composer.tsx';

/** Adds a comment, with or without a connection. */
export function AddCommentForm({ taskId }: { taskId: string }): ReactNode {
  const client = useClient();
  const change = useChange();
  const add = (body: string): Promise<boolean> =>
    change(client.mutate(AddCommentDocument, { input: { taskId, body } }));

  return (
    <Composer
      label="Write a comment"
      action="Send"
      icon="arrow-up"
      maxLength={10_000}
      whenEmpty="A comment cannot be empty."
      onSubmit={add}
    />
  );
}
