import type { Clock } from '../clock.ts';
import type { ResponseBody } from '../errors.ts';
import type { Disk } from '../storage/disk.ts';
import type { Send } from '../transport/link.ts';
import type { Entry, OutboxEntry } from './entry.ts';

/** What an app shows of its outbox. */
export interface OutboxState {
  readonly entries: readonly OutboxEntry[];
  /** Whether the last request of any kind reached the server. */
  readonly online: boolean;
  /** The sign-in has expired. Call `retry()` once it is renewed. */
  readonly paused: boolean;
}

/** The mutations that have yet to land. */
export interface Outbox {
  readonly state: OutboxState;
  list(): readonly OutboxEntry[];
  /** Calls `listener` now and after each change. Gives the function that stops that. */
  watch(listener: (entries: readonly OutboxEntry[], state: OutboxState) => void): () => void;
  /** Discards an entry and those that need it. Gives `false` if it is being sent, or is gone. */
  cancel(id: string): Promise<boolean>;
  /** Sends a rejected entry again. Without an id, ends a pause or a wait. */
  retry(id?: string): Promise<void>;
}

/** An entry that the server has answered for good. */
export interface Settled {
  readonly entry: Entry;
  readonly response: ResponseBody;
  /** The answer may be to an earlier attempt, and so older than what the cache has. */
  readonly isReplay: boolean;
}

/** The other tabs that share a storage. */
export interface Tabs {
  /** Runs `work` while no other tab runs any. */
  lock<T>(work: () => Promise<T>): Promise<T>;
  announce(settled?: Settled): void;
}

/** What a client does for its outbox. */
export interface OutboxHost {
  readonly disk: Disk;
  readonly clock: Clock;
  readonly send: Send;
  readonly tabs?: Tabs | undefined;
  /** Shows the optimistic data of `pending` and no other. An accepted entry's real data goes in within the same step. */
  show(pending: readonly Entry[], accepted?: Settled): void;
}

/** Whether a mutation has taken effect: some root field has a result, whatever went wrong beside or below it. */
export function isAccepted({ data, errors }: ResponseBody): boolean {
  return Object.entries(data ?? {}).some(
    ([key, value]) =>
      key !== '__typename' && (value !== null || !errors?.some(({ path }) => !path || String(path) === key)),
  );
}
