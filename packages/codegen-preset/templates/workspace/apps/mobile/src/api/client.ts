import { type Client, createClient } from '../generated/index.ts';
// No extension, so that Metro picks the platform's file.
import { storage } from './storage';

/** Expo writes the address into the bundle. */
const url = process.env.EXPO_PUBLIC_API_URL || 'http://127.0.0.1:4000/graphql';

/** The app's client. Once people sign in, make one for each with `user`, so that their stored data stays apart. */
export const client: Client = createClient({ url, wsUrl: url.replace(/^http/, 'ws'), storage });
