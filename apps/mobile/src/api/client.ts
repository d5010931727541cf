import { authLink, type Client, createClient } from '../generated/index.ts';
// No extension, so that Metro picks the platform's file.
import { storage } from './storage';

/** Expo writes the address into the bundle. */
const url = process.env.EXPO_PUBLIC_API_URL || 'http://127.0.0.1:4000/graphql';

/** The server also signs in by cookie. In the system's jar, that copy of the token would outlast signing out. */
const credentials = 'omit';

const bearer = (token: string): Record<string, string> => ({ authorization: `Bearer ${token}` });

/** Fetches a path on the API's origin as a user. */
export function fetchFromApi(path: string, token: string, signal: AbortSignal): Promise<Response> {
  return fetch(new URL(path, url).href, { credentials, headers: bearer(token), signal });
}

/** A client that stores nothing, for signing in and out. */
export function createSessionClient(token?: string): Client {
  return createClient({ url, credentials, headers: token ? bearer(token) : {} });
}

/** One user's client. Requests that find the sign-in expired wait for `renew`, and go on if it gives `true`. */
export function createUserClient(user: string, token: () => string, renew: () => Promise<boolean>): Client {
  return createClient({
    url,
    credentials,
    wsUrl: url.replace(/^http/, 'ws'),
    headers: () => bearer(token()),
    links: [authLink({ refresh: renew })],
    user,
    storage,
  });
}
