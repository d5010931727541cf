import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { sessionClient } from '../api/client.ts';
import { explain } from '../errors/explain.ts';
import { showNotice } from '../errors/notice.tsx';
import { SignOutDocument, useOutbox } from '../generated/index.ts';
import { countChanges } from '../outbox/describe-change.ts';
import { ConfirmButton } from '../ui/confirm-button.tsx';
import { setUser } from './account.ts';

async function signOut(): Promise<void> {
  const { error } = await sessionClient.mutation(SignOutDocument, {});
  // Only the server can clear the cookie, so the app must not look signed out while that still works.
  if (error) showNotice(`You are still signed in. ${explain(error)}`);
  else setUser(null);
}

/** Signs out, and first warns of changes that would be lost. */
export function SignOutButton({ isCompact = false }: { isCompact?: boolean }): ReactNode {
  const { entries } = useOutbox();
  return (
    <ConfirmButton
      className={isCompact ? 'icon-button' : 'button'}
      label="Sign out"
      question="Sign out with unsent changes?"
      consequence={`Signing out discards ${countChanges(entries.length)} that the server does not have.`}
      answer="Discard and sign out"
      isHarmless={entries.length === 0}
      onConfirm={signOut}
    >
      {isCompact ? <LogOut /> : 'Sign out'}
    </ConfirmButton>
  );
}
