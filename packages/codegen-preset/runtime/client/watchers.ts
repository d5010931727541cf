import type { OperationInfo } from '../common/documents.ts';
import type { Expiry } from '../common/root-fields.ts';

/**
 * Why watchers look again: tags have expired, events may have been missed, the server is back, the app has asked for
 * another try, an answer is older than an updater's work, the queue has changed, or the user's data has been removed.
 */
export type Reason = Expiry | 'missed' | 'online' | 'reconnect' | 'outrun' | 'ids' | 'forgotten';

/** What is on screen, and what is being fetched. */
export class Watchers {
  readonly all = new Set<(reason: Reason) => void>();
  /** By query on screen, how many watchers it has. */
  readonly queries = new Map<OperationInfo, number>();
  /** Queries under way that a new one may join. */
  readonly inFlight = new Map<string, unknown>();

  /** Notes that a query has come on screen, or with -1 has gone. */
  count(query: OperationInfo, more: 1 | -1): void {
    const count = (this.queries.get(query) ?? 0) + more;
    if (count > 0) this.queries.set(query, count);
    else this.queries.delete(query);
  }

  /** Whether another query on screen has a `@connection` with a key of this one's. */
  sharesPages({ name, connections = [] }: OperationInfo): boolean {
    const isShared = (other: OperationInfo): boolean =>
      other.name !== name && Boolean(other.connections?.some(({ key }) => connections.some((own) => own.key === key)));
    return [...this.queries.keys()].some(isShared);
  }

  tell(reason: Reason): void {
    // A request that set out before a change may bring what was true before it.
    if (reason === 'missed' || typeof reason === 'object') this.inFlight.clear();
    for (const watcher of [...this.all]) watcher(reason);
  }
}
