import * as SecureStore from 'expo-secure-store';

const KEY = 'session';

/** Keeps the session in the iOS keychain, or encrypted with Android's keystore. */
export const sessionStore = {
  read: (): Promise<string | null> => SecureStore.getItemAsync(KEY),
  write: (text: string): Promise<void> => SecureStore.setItemAsync(KEY, text),
  clear: (): Promise<void> => SecureStore.deleteItemAsync(KEY),
};
