import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOutbox } from '../generated/index.ts';
import { describeRefusal } from './describe-change.ts';

/** The changes that the server has refused for anything but a conflict, until they are tried again or discarded. */
export function RefusedChanges(): ReactNode {
  const { entries, retry, cancel } = useOutbox();
  const hasBlocked = entries.some(({ status }) => status === 'blocked');

  return entries
    .filter(({ status, conflict }) => status === 'rejected' && !conflict)
    .map((entry) => {
      const { title, detail } = describeRefusal(entry);
      return (
        <div key={entry.id} className="toast" role="alert">
          <CircleAlert />
          <div className="grow">
            <strong>{title}</strong>
            <p>{entry.error?.message}</p>
            {detail?.trim() && <blockquote>{detail}</blockquote>}
            {hasBlocked && entry.name === 'CreateTask' && <p className="muted">Any later changes to it go with it.</p>}
            <div className="actions">
              <button type="button" className="button" onClick={() => retry(entry.id)}>
                Try again
              </button>
              <button type="button" className="button" onClick={() => cancel(entry.id)}>
                Discard
              </button>
            </div>
          </div>
        </div>
      );
    });
}
