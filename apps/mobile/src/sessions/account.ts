import { useSyncExternalStore } from 'react';
import { createSessionClient, createUserClient } from '../api/client.ts';
import { forgetOpenedFiles } from '../attachments/open-file';
import { type Client, SignOutDocument, type StoredSessionFragment } from '../generated/index.ts';
// No extensions, so that Metro picks the platform's files.
import { clearCookies } from './clear-cookies';
import { sessionStore } from './session-store';

/** Whoever is signed in, and the client that holds their data. */
export interface Account {
  readonly user: StoredSessionFragment['user'];
  readonly client: Client;
  /** The current token, for requests that do not go through the client. */
  token(): string;
  /** The server no longer takes the token. Requests and queued changes wait for the same user to sign in again. */
  readonly isExpired: boolean;
}

/** `undefined` until the stored session has been read, and `null` while nobody is signed in. */
let account: Account | null | undefined;
/** Each client has its own, so that no late request can go out with the next user's token. */
let credentials = { token: '' };
let endRenewal = (_isRenewed: boolean): void => {};
const listeners = new Set<() => void>();

function publish(next: Account | null): void {
  account = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function open({ token, user }: StoredSessionFragment): void {
  const own = { token };
  const renew = (): Promise<boolean> =>
    new Promise((resolve) => {
      if (account?.client !== client) return resolve(false);
      endRenewal = resolve;
      publish({ ...account, isExpired: true });
    });
  const client = createUserClient(user.id, () => own.token, renew);
  credentials = own;
  publish({ user, client, token: () => own.token, isExpired: false });
}

/** The account: `null` if nobody is signed in, and `undefined` until that is known. */
export function useAccount(): Account | null | undefined {
  return useSyncExternalStore(subscribe, () => account);
}

/** Opens the stored session, without asking the server, so that the app starts offline too. */
export async function restoreAccount(): Promise<void> {
  if (account !== undefined) return;
  clearCookies();
  try {
    const stored = await sessionStore.read();
    if (stored) open(JSON.parse(stored));
    else publish(null);
  } catch (error) {
    console.warn('The stored session cannot be read.', error);
    publish(null);
  }
}

/** Starts a session. If it renews an expired one, whatever has been waiting goes on. */
export async function signIn({ token, user }: StoredSessionFragment): Promise<void> {
  await sessionStore
    .write(JSON.stringify({ token, user }))
    .catch((error) => console.warn('The session cannot be stored, and will end with the app.', error));
  if (account?.user.id === user.id) {
    credentials.token = token;
    publish({ ...account, user, isExpired: false });
    endRenewal(true);
  } else {
    await account?.client.close();
    open({ token, user });
  }
}

/** Forgets the user's token, cache, files and unsent changes, and revokes the token if the server can be reached. */
export async function signOut(): Promise<void> {
  if (!account) return;
  const closed = account.client.close({ forget: true });
  endRenewal(false);
  void createSessionClient(credentials.token).mutate(SignOutDocument);
  try {
    await Promise.all([closed, sessionStore.clear(), forgetOpenedFiles()]);
  } finally {
    publish(null);
  }
}
