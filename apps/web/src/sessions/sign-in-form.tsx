import type { ReactNode } from 'react';
import { useMutation } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { SignInDocument } from '../generated/index.ts';
import { Field, Form, type Values } from '../ui/form.tsx';
import { setUser } from './account.ts';

/** Signs in. Given an address, it signs in to that account only. */
export function SignInForm({ email }: { email?: string | undefined }): ReactNode {
  const [{ fetching, error }, signIn] = useMutation(SignInDocument);

  async function submit(values: Values): Promise<void> {
    const { data } = await signIn({ input: { email: values('email'), password: values('password') } });
    if (data) setUser(data.signIn.user.id);
  }

  return (
    <Form isBusy={fetching} onSubmit={submit}>
      <Field label="Email" name="email" type="email" autoComplete="username" defaultValue={email} readOnly={!!email} />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        ref={email ? focusFirst : undefined}
      />
      <ErrorMessage error={error} />
      <button type="submit" className="button primary">
        Sign in
      </button>
    </Form>
  );
}

/** A dialog goes by this attribute, which React's `autoFocus` does not set. */
function focusFirst(input: HTMLInputElement | null): void {
  input?.setAttribute('autofocus', '');
}
