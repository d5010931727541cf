import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { CredentialsForm } from './credentials-form.tsx';
import { Welcome } from './welcome.tsx';

/** Signing in, and signing up. */
export function SignInScreen(): ReactNode {
  const [isNew, setNew] = useState(false);
  return (
    <Welcome
      title={isNew ? 'Create your account' : 'Welcome to Tracker'}
      message="Your team’s tasks, with or without a connection."
    >
      <CredentialsForm key={String(isNew)} isNew={isNew} />
      <Button label={isNew ? 'I have an account' : 'Create an account'} kind="plain" onPress={() => setNew(!isNew)} />
    </Welcome>
  );
}
