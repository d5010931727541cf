import { createContext, type ReactNode, useCallback, useContext, useState } from 'react';
import { Button } from './button.tsx';
import { Sheet } from './sheet.tsx';
import { Text } from './text.tsx';

interface Question {
  title: string;
  message: string;
  /** The label of a step that cannot be undone. Without one, the dialog only informs. */
  confirm?: string;
}

type Ask = (question: Question) => Promise<boolean>;

const AskContext = createContext<Ask>(() => Promise.reject(new Error('A dialog needs a <DialogProvider> above it.')));

/** Gives a function that opens a dialog, and resolves with whether the user has confirmed. */
export function useDialog(): Ask {
  return useContext(AskContext);
}

/**
 * Shows the dialogs of `useDialog`, and drops an open one when `owner` changes. React Native's own `Alert` does nothing
 * in the web build.
 */
export function DialogProvider({ owner, children }: { owner?: object; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState<Question & { resolve(confirmed: boolean): void }>();
  const ask = useCallback<Ask>((question) => new Promise((resolve) => setOpen({ ...question, resolve })), []);
  const [lastOwner, setLastOwner] = useState(owner);
  if (owner !== lastOwner) {
    setLastOwner(owner);
    setOpen(undefined);
  }

  function answer(confirmed: boolean): void {
    open?.resolve(confirmed);
    setOpen(undefined);
  }

  return (
    <AskContext value={ask}>
      {children}
      {open && (
        <Sheet title={open.title} onClose={() => answer(false)}>
          <Text color="muted">{open.message}</Text>
          {open.confirm && <Button label={open.confirm} kind="danger" onPress={() => answer(true)} />}
          <Button label={open.confirm ? 'Cancel' : 'OK'} kind="secondary" onPress={() => answer(false)} />
        </Sheet>
      )}
    </AskContext>
  );
}
