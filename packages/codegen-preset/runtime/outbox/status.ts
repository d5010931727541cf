import { equal } from '../common/equal.ts';
import type { UserStorage } from '../storage/user-storage.ts';
import type { Entry, OutboxEntry } from './entry.ts';
import { type Holds, holds } from './holds.ts';
import type { Outbox, OutboxState } from './outbox.ts';

type Listener = Parameters<Outbox['watch']>[0];

/** Where the entries stand, and who wants to hear of that. */
export class Status {
  state: OutboxState = { entries: [], online: true, paused: false };
  /** The entries that are neither rejected nor blocked. */
  pending: Entry[] = [];
  private isHeld: Holds = holds();
  private readonly listeners = new Set<Listener>();
  private readonly storage: UserStorage;

  constructor(storage: UserStorage) {
    this.storage = storage;
  }

  watch(listener: Listener): () => void {
    this.listeners.add(listener);
    listener(this.state.entries, this.state);
    return () => this.listeners.delete(listener);
  }

  /** Goes through all entries. `show` is called before any listener. */
  review(all: readonly Entry[], show: () => void): void {
    this.pending = [];
    this.isHeld = holds();
    const entries = all.map((entry) => this.place(entry));
    const isNews = !equal(entries, this.state.entries);
    this.change(isNews && { entries }, show);
  }

  /** Takes one more entry. If it is pending, `show` is called before any listener. */
  append(entry: Entry, show: () => void): void {
    const listed = this.place(entry);
    this.change({ entries: this.state.entries.concat([listed]) }, listed.status === 'pending' ? show : undefined);
  }

  /** The state is set first, since what `show` sets off may change it again. */
  change(change: Partial<OutboxState> | false, show?: () => void): void {
    if (change) this.state = { ...this.state, ...change };
    show?.();
    if (change)
      for (const listener of this.listeners) this.storage.safely(() => listener(this.state.entries, this.state));
  }

  private place(entry: Entry): OutboxEntry {
    const { id, name, variables, order: createdAt, rejection } = entry;
    const isHeld = this.isHeld(entry);
    if (!isHeld) this.pending.push(entry);
    const status = rejection ? 'rejected' : isHeld ? 'blocked' : 'pending';
    return {
      id,
      name,
      variables,
      createdAt,
      status,
      error: rejection && { message: rejection.message, code: rejection.code },
      ...(rejection?.conflict && { conflict: rejection.conflict }),
    };
  }
}
