import { createClient } from '../generated/index.ts';

/** What goes with every request. Signing in adds the token. */
export const headers: Record<string, string> = {};

/** The app's one client. Expo writes the address into the bundle. */
export const client = createClient({
  url: process.env.EXPO_PUBLIC_API_URL || 'http://127.0.0.1:4000/graphql',
  headers: () => headers,
});
