import type { ReactNode } from 'react';
import { AddCommentDocument, temporaryId } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';
import { useChange } from '../outbox/use-change.ts';
import { useAccount } from '../sessions/account.ts';
import { Composer } from '../ui/composer.tsx';

/** Adds a comment, with or without a connection. */
export function AddCommentForm({ taskId }: { taskId: string }): ReactNode {
  const client = useClient();
  const change = useChange();
  const user = useAccount()?.user;

  function add(body: string): Promise<boolean> {
    // The author is among the project's members, so the cache has the rest of them.
    const addComment = { id: temporaryId(), body, createdAt: new Date().toISOString(), author: { id: user?.id } };
    return change(
      client.mutate(
        AddCommentDocument,
        { input: { taskId, body } },
        { optimistic: { addComment }, update: { name: 'commentAdded' } },
      ),
    );
  }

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
