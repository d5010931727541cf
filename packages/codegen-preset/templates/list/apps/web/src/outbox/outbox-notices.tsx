import type { ReactNode } from 'react';
import { useOutbox } from '../generated/index.ts';
import { Notice } from '../ui/notice.tsx';

/** Says when changes are waiting for the server, and which it has refused. */
export function OutboxNotices(): ReactNode {
  const { entries, online, retry, cancel } = useOutbox();
  const refused = entries.filter(({ status }) => status === 'rejected');
  const waiting = entries.length - refused.length;
  return (
    <>
      {!online && <Notice text={`Offline. Changes waiting: ${waiting}`} action="Retry" onAction={() => retry()} />}
      {refused.map(({ id, error }) => (
        <Notice key={id} text={`Not saved. ${error?.message}`} action="Discard" onAction={() => cancel(id)} />
      ))}
    </>
  );
}
