import { useClient } from '../generated/react.ts';
import { countChanges } from '../outbox/describe-change.ts';
import { useDialog } from '../ui/dialog.tsx';
import { signOut } from './account.ts';

/** Gives a function that signs out, after a warning if that would lose changes. */
export function useSignOut(): () => Promise<void> {
  const { outbox } = useClient();
  const ask = useDialog();
  return async () => {
    const unsent = outbox.list().length;
    const warning = {
      title: `${countChanges(unsent)} not sent`,
      message: 'Signing out removes your data from this device. Whatever has not reached the server will be lost.',
      confirm: 'Discard and sign out',
    };
    if (unsent === 0 || (await ask(warning))) await signOut();
  };
}
