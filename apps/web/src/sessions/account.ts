import type { Client } from 'urql';
import { createUserClient } from '../api/client.ts';
import { closeClient } from '../generated/index.ts';
import { createStore, useStore } from '../ui/store.ts';

/** Whoever is signed in. The sign-in itself is an httpOnly cookie, which no script sees. */
export interface Account {
  readonly userId: string;
  readonly client: Client;
  readonly isExpired: boolean;
}

const USER_KEY = 'tracker/user';

/** Tells the requests that have found the sign-in expired whether to go on. */
let resume: ((isRenewed: boolean) => void) | undefined;
const account = createStore(open(localStorage.getItem(USER_KEY)));
// Tabs share the cookie, so they must agree on whose it is.
const tabs = new BroadcastChannel(USER_KEY);
tabs.onmessage = ({ data }: MessageEvent<string | null>) => follow(data);

function open(userId: string | null): Account | undefined {
  return userId ? { userId, client: createUserClient(userId, untilRenewed), isExpired: false } : undefined;
}

function untilRenewed(): Promise<boolean> {
  const current = account.get();
  if (!current) return Promise.resolve(false);
  account.set({ ...current, isExpired: true });
  return new Promise((resolve) => {
    resume = resolve;
  });
}

function follow(userId: string | null): void {
  const last = account.get();
  const isSame = last?.userId === userId;
  // One user's queue must not go out with another's cookie. It stays stored for their return.
  if (last && !isSame) void closeClient(last.client, { forget: userId === null });
  account.set(last && isSame ? { ...last, isExpired: false } : open(userId));
  resume?.(isSame);
}

/** Tells every tab who has signed in. With `null`, after signing out, it removes the last user's cache and outbox. */
export function setUser(userId: string | null): void {
  if (userId) localStorage.setItem(USER_KEY, userId);
  else localStorage.removeItem(USER_KEY);
  follow(userId);
  tabs.postMessage(userId);
}

/** Whoever is signed in, if anyone is. */
export function useAccount(): Account | undefined {
  return useStore(account);
}
