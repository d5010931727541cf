import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useMutation } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { SignUpDocument } from '../generated/index.ts';
import { Field, Form, type Values } from '../ui/form.tsx';
import { setUser } from './account.ts';

/** Makes an account, and signs in to it. */
export function SignUpPage(): ReactNode {
  const { state } = useLocation();
  const [{ fetching, error }, signUp] = useMutation(SignUpDocument);

  async function submit(values: Values): Promise<void> {
    const input = { name: values('name'), email: values('email'), password: values('password') };
    const { data } = await signUp({ input });
    if (data) setUser(data.signUp.user.id);
  }

  return (
    <>
      <title>Create an account · Tracker</title>
      <div className="card stack">
        <h1>Create an account</h1>
        <Form isBusy={fetching} onSubmit={submit}>
          <Field label="Name" name="name" autoComplete="name" maxLength={100} />
          <Field label="Email" name="email" type="email" autoComplete="username" />
          <Field
            label="Password"
            name="password"
            type="password"
            autoComplete="new-password"
            placeholder="At least 8 characters"
            minLength={8}
          />
          <ErrorMessage error={error} />
          <button type="submit" className="button primary">
            Create account
          </button>
        </Form>
      </div>
      <p className="muted">
        Have an account?{' '}
        <Link to="/sign-in" state={state}>
          Sign in
        </Link>
      </p>
    </>
  );
}
