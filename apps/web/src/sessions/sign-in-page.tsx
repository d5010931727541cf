import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { SignInForm } from './sign-in-form.tsx';

/** The page for someone who has an account. */
export function SignInPage(): ReactNode {
  const { state } = useLocation();
  return (
    <>
      <title>Sign in · Tracker</title>
      <div className="card stack">
        <h1>Welcome back</h1>
        <SignInForm />
      </div>
      <p className="muted">
        New here?{' '}
        <Link to="/sign-up" state={state}>
          Create an account
        </Link>
      </p>
    </>
  );
}
