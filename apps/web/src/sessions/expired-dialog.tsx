import type { ReactNode } from 'react';
import { Provider } from 'urql';
import { sessionClient } from '../api/client.ts';
import { Dialog } from '../ui/dialog.tsx';
import { useAccount } from './account.ts';
import { SignInForm } from './sign-in-form.tsx';
import { SignOutButton } from './sign-out-button.tsx';

/** Asks for the password once the sign-in has expired. The page and the outbox wait behind it. */
export function ExpiredDialog({ email }: { email: string | undefined }): ReactNode {
  if (!useAccount()?.isExpired) return null;
  return (
    <Dialog title="Your sign-in has expired">
      <p className="muted">Sign in again to go on. Your unsent changes are kept.</p>
      <Provider value={sessionClient}>
        <SignInForm email={email} />
      </Provider>
      <SignOutButton />
    </Dialog>
  );
}
