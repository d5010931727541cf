import { type ReactNode, useEffect, useState } from 'react';
import { createSessionClient } from '../api/client.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { explain } from '../errors/explain.ts';
import {
  type Result,
  SignInDocument,
  type SignInMutation,
  SignUpDocument,
  type SignUpMutation,
  StoredSessionFragmentDoc,
} from '../generated/index.ts';
import { useFragment } from '../generated/react.ts';
import { Button } from '../ui/button.tsx';
import { Field } from '../ui/field.tsx';
import { signIn } from './account.ts';

type Answer = Result<SignInMutation | SignUpMutation>;

// Never the user's own client: it writes to disk, and after an expiry it is waiting for this very form.
function send(isNew: boolean, name: string, email: string, password: string): Promise<Answer> {
  const client = createSessionClient();
  return isNew
    ? client.mutate(SignUpDocument, { input: { name, email, password } })
    : client.mutate(SignInDocument, { input: { email, password } });
}

/** Signs in, or with `isNew` makes an account. `onlyEmail` keeps it to one user. */
export function CredentialsForm({ isNew = false, onlyEmail }: { isNew?: boolean; onlyEmail?: string }): ReactNode {
  const [name, setName] = useState('');
  const [email, setEmail] = useState(onlyEmail ?? '');
  const [password, setPassword] = useState('');
  const [isSending, setSending] = useState(false);
  const [answer, setAnswer] = useState<Answer>();
  const session = useFragment(StoredSessionFragmentDoc, answer?.data?.session);

  useEffect(() => {
    if (session) void signIn(session);
  }, [session]);

  async function submit(): Promise<void> {
    if (isSending) return;
    setSending(true);
    setAnswer(await send(isNew, name.trim(), email.trim(), password));
    setSending(false);
  }

  return (
    <>
      {isNew && <Field label="Name" autoComplete="name" maxLength={100} value={name} onChangeText={setName} />}
      <Field
        label="Email"
        inputMode="email"
        autoComplete="email"
        autoCapitalize="none"
        autoCorrect={false}
        readOnly={onlyEmail !== undefined}
        value={email}
        onChangeText={setEmail}
      />
      <Field
        label="Password"
        placeholder={isNew ? 'At least 8 characters' : ''}
        secureTextEntry
        autoFocus={onlyEmail !== undefined}
        autoCapitalize="none"
        autoComplete={isNew ? 'new-password' : 'current-password'}
        value={password}
        onChangeText={setPassword}
        onSubmitEditing={submit}
      />
      {answer?.error && <ErrorMessage message={explain(answer.error)} />}
      <Button label={isNew ? 'Sign up' : 'Sign in'} disabled={isSending} onPress={submit} />
    </>
  );
}
