import type { ReactNode } from 'react';
import { useOutbox } from '../generated/react.ts';
import { countChanges } from '../outbox/describe-change.ts';
import { Button } from '../ui/button.tsx';
import { CredentialsForm } from './credentials-form.tsx';
import { useSignOut } from './use-sign-out.ts';
import { Welcome } from './welcome.tsx';

/** Asks the same user for their password again. The screens under it keep their state. */
export function ExpiredScreen({ email }: { email: string }): ReactNode {
  const waiting = useOutbox().entries.filter(({ status }) => status === 'pending').length;
  const signOut = useSignOut();
  const kept = waiting > 0 ? ` ${countChanges(waiting)} will then be sent.` : '';
  return (
    <Welcome title="Your sign-in has expired" message={`Enter your password to go on.${kept}`}>
      <CredentialsForm onlyEmail={email} />
      <Button label="Sign out" kind="plain" onPress={signOut} />
    </Welcome>
  );
}
