import type { ReactNode } from 'react';
import { useMutation, useQuery } from 'urql';
import { ErrorMessage } from '../errors/error-message.tsx';
import { SignInDocument, ViewerDocument } from '../generated/index.ts';

/** Shows its children to someone who is signed in, and a form to anyone else. */
export function SignInGate({ children }: { children: ReactNode }): ReactNode {
  const [viewer, refetch] = useQuery({ query: ViewerDocument });
  const [{ error }, signIn] = useMutation(SignInDocument);
  if (!viewer.data) return viewer.error ? <ErrorMessage error={viewer.error} /> : <p>Loading…</p>;
  if (viewer.data.viewer) return children;

  async function submit(form: FormData): Promise<void> {
    await signIn({ input: { email: String(form.get('email')), password: String(form.get('password')) } });
    refetch({ requestPolicy: 'network-only' });
  }

  return (
    <form action={submit}>
      <input name="email" type="email" aria-label="Email" placeholder="Email" />
      <input name="password" type="password" aria-label="Password" placeholder="Password" />
      <button type="submit">Sign in</button>
      {error && <ErrorMessage error={error} />}
    </form>
  );
}
