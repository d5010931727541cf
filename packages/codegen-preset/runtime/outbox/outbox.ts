import type { Clock } from '../common/clock.ts';
import type { Data } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import type { Outcome, Request } from '../common/transport/link.ts';
import type { UserStorage } from '../storage/user-storage.ts';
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
  /** Ends an entry's conflict. Gives `false` if it has none, or is gone. */
  resolve(id: string, choice: Resolution): Promise<boolean>;
}

/** Whose values stand in a conflict, or by field what is to be sent. A field that is left out keeps the user's own. */
export type Resolution = 'mine' | 'theirs' | Data;

/** An outbox's entries. */
export interface Entries {
  all(): readonly Entry[];
  conflicted(): readonly Entry[];
}

/** What keeps the edits of one field from conflicting with each other. Each gives the entries that it has changed. */
export interface ConflictRules {
  /** An entry has been accepted with this data, or without any has not taken effect. */
  rebase(entry: Entry, data: Data | undefined, queue: Entries): Entry[];
  /** The entry is not among them if nothing is left of it to send. */
  resolve(entry: Entry, choice: Resolution, all: readonly Entry[]): Entry[];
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
  announce(settled?: readonly Settled[]): void;
}

/** Where an outbox's entries show. */
export interface Display {
  /** Shows the optimistic data of `pending` and no other. Accepted entries' real data goes in within the same step. */
  show(pending: readonly Entry[], accepted: readonly Settled[]): void;
  /** Shows one more entry, after those. */
  append(entry: Entry): void;
  /** An entry has left the storage, and its answer is to be shown later. */
  defer(): void;
  /** A mutation that is to create something sets out. Gives the function to call when it has been answered. */
  awaitCreation(): () => void;
}

/** What an outbox works with. */
export interface OutboxHost {
  readonly storage: UserStorage;
  readonly clock: Clock;
  readonly display: Display;
  readonly tabs?: Tabs | undefined;
  readonly conflictRules?: ConflictRules | undefined;
  send(request: Request): Promise<Outcome>;
  /** Whether the server has been seen to have an entity with this key. */
  exists(id: string): boolean;
}
