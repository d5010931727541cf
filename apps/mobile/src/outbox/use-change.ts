import type { Result } from '../generated/index.ts';
import { useDialog } from '../ui/dialog.tsx';

/**
 * Gives a function that waits for an `@offline` mutation, and says whether the change has been kept. One that the
 * server refuses has been: it is among the unsent changes. One that the device cannot store gets a dialog.
 */
export function useChange(): (sent: Promise<Result<unknown>>) => Promise<boolean> {
  const tell = useDialog();
  return async (sent) => {
    if ((await sent).error?.kind !== 'storage') return true;
    void tell({ title: 'The change was not saved', message: 'This device could not store it. Its disk may be full.' });
    return false;
  };
}
