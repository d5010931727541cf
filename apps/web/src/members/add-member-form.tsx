import type { ReactNode } from 'react';
import { useMutation } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { AddMemberDocument, type Role } from '../generated/index.ts';
import { Form, type Values } from '../ui/form.tsx';
import { RoleSelect } from './role-select.tsx';

/** Adds someone who has an account. The schema's `@invalidates` is what refreshes the list. */
export function AddMemberForm({ projectId }: { projectId: string }): ReactNode {
  const [{ fetching, error }, addMember] = useMutation(AddMemberDocument);

  async function submit(values: Values, form: HTMLFormElement): Promise<void> {
    const result = await addMember({ input: { projectId, email: values('email'), role: values('role') as Role } });
    if (!result.error) form.reset();
  }

  return (
    <Form className="add-member" isBusy={fetching} onSubmit={submit}>
      <input
        className="input"
        name="email"
        type="email"
        aria-label="Email address"
        placeholder="A colleague’s email address"
        autoComplete="off"
        required
      />
      <RoleSelect name="role" aria-label="Role" defaultValue="EDITOR" />
      <button type="submit" className="button primary">
        Add member
      </button>
      <ErrorMessage error={error} />
    </Form>
  );
}
