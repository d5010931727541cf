import { CircleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { createStore, useStore } from '../ui/store.ts';

const notice = createStore<string | undefined>(undefined);

/** Tells the user of a failure that has no place of its own on the page. */
export function showNotice(message: string): void {
  notice.set(message);
}

/** The last such failure, until it is dismissed. */
export function Notice(): ReactNode {
  const message = useStore(notice);
  useEffect(() => () => notice.set(undefined), []);
  if (!message) return null;
  return (
    <div className="toast" role="alert">
      <CircleAlert />
      <p className="grow">{message}</p>
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => notice.set(undefined)}>
        <X />
      </button>
    </div>
  );
}
