import { CloudOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOutbox } from '../generated/index.ts';
import { countChanges } from './describe-change.ts';

/** Says that the server is out of reach, and how many changes wait for it. */
export function OfflineBanner(): ReactNode {
  const { online, entries } = useOutbox();
  const waiting = entries.filter(({ status }) => status === 'pending').length;
  return (
    <div role="status" className="banner-slot">
      {!online && (
        <p className="banner">
          <CloudOff />
          <span>
            <strong>You are offline.</strong>{' '}
            {waiting > 0 ? `${countChanges(waiting)} will be sent later.` : 'Changes to tasks will be sent later.'}
          </span>
        </p>
      )}
    </div>
  );
}
