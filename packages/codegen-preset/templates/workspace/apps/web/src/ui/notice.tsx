import type { ReactNode } from 'react';

/** Something that has gone wrong, with the one thing to do about it. */
export function Notice({ text, action, onAction }: { text: string; action: string; onAction(): void }): ReactNode {
  return (
    <div className="notice">
      <p role="status">{text}</p>
      <button type="button" className="plain" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}
