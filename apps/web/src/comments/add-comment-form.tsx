import type { KeyboardEvent, ReactNode } from 'react';
import { useChange } from '../api/use-change.ts';
import { AddCommentDocument } from '../generated/index.ts';
import { Form, type Values } from '../ui/form.tsx';

/** Adds a comment at once, with or without a connection. */
export function AddCommentForm({ taskId }: { taskId: string }): ReactNode {
  const addComment = useChange(AddCommentDocument);

  function submit(values: Values, form: HTMLFormElement): void {
    void addComment({ input: { taskId, body: values('body').trim() } });
    form.reset();
  }

  return (
    <Form className="add-comment" onSubmit={submit}>
      <textarea
        name="body"
        aria-label="New comment"
        placeholder="Write a comment…"
        rows={2}
        maxLength={10_000}
        required
        onKeyDown={submitOnCtrlEnter}
      />
      <button type="submit" className="button primary">
        Comment
      </button>
    </Form>
  );
}

function submitOnCtrlEnter({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent<HTMLTextAreaElement>): void {
  if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
}
