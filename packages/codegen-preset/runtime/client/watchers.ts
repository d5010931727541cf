import type { Expiry } from '../common/root-fields.ts';

/**
 * Why watchers look again: tags have expired, events may have been missed, the server is back, the app has asked for
 * another try, an answer is older than an updater's work, the queue has changed, or the user's data has been removed.
 */
export type Reason = Expiry | 'missed' | 'online' | 'reconnect' | 'outrun' | 'ids' | 'forgotten';

/** What is on screen, and what is being fetched. */
export class Watchers {
  readonly all = new Set<(reason: Reason) => void>();
  /** Queries under way that a new one may join. */
  readonly inFlight = new Map<string, unknown>();

  tell(reason: Reason): void {
    // A request that set out before a change may bring what was true before it.
    if (reason === 'missed' || typeof reason === 'object') this.inFlight.clear();
    for (const watcher of [...this.all]) watcher(reason);
  }
}
