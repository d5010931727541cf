import type { Store } from './database/store.ts';
import type { Rooms } from './events/rooms.ts';
import type { RateLimits } from './operations/rate-limits.ts';
import type { Caller } from './sessions/caller.ts';
import type { Credentials } from './sessions/passwords.ts';
import type { Settings } from './settings.ts';

/** What the app gives every resolver. */
export interface AppContext {
  /** In a mutation, it works through that mutation's transaction. */
  store: Store;
  /** What a mutation does once it has committed, and never if it rolls back. */
  afterCommit: (() => void)[];
  /** The outcome of each `signUp` and `signIn`'s hashing, by the field's key in the answer. */
  readonly passwords: Map<string, Promise<Credentials>>;
  readonly caller: Caller;
  readonly rooms: Rooms;
  readonly rateLimits: RateLimits;
  readonly settings: Settings;
}

declare module 'mercurius' {
  interface MercuriusContext extends AppContext {}
}
