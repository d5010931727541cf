import { RefreshCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { activateUpdate, useHasUpdate } from './service-worker.ts';
import { changesSettled, findDraft } from './unsaved-work.ts';
import './updates.css';

const ADVICE = {
  offered: 'Reload to use it. Unsent changes are kept.',
  saving: 'Saving your changes first…',
  blocked: 'Send or clear what you have typed, and then reload.',
};

/** Offers a new version of the app. The page reloads only when asked to, and only if that loses nothing. */
export function UpdateOffer(): ReactNode {
  const hasUpdate = useHasUpdate();
  const [status, setStatus] = useState<keyof typeof ADVICE | 'dismissed'>('offered');
  if (!hasUpdate || status === 'dismissed') return null;

  async function reload(): Promise<void> {
    setStatus('saving');
    const [hasSaved] = await Promise.all([changesSettled(), activateUpdate()]);
    // A reload would take the message about the failure with it. The second wait is for changes made meanwhile.
    if (!hasSaved || !(await changesSettled())) return setStatus('offered');
    const draft = findDraft();
    if (!draft) return location.reload();
    setStatus('blocked');
    draft.focus();
  }

  return (
    <div className="toast update-offer" role="status">
      <RefreshCw />
      <div className="grow">
        <strong>A new version is ready</strong>
        <p>{ADVICE[status]}</p>
        <div className="actions">
          <button type="button" className="button primary" aria-busy={status === 'saving'} onClick={reload}>
            Reload
          </button>
          {status !== 'saving' && (
            <button type="button" className="button" onClick={() => setStatus('dismissed')}>
              Later
            </button>
          )}
        </div>
      </div>
    </div>
  );
}
