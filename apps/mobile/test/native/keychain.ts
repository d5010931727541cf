/** The device's secrets, by key. They outlast the app. */
export const keychain = new Map<string, string>();

/** The native half of `expo-secure-store`. */
export const ExpoSecureStore = {
  getValueWithKeyAsync: async (key: string) => keychain.get(key) ?? null,
  setValueWithKeyAsync: async (value: string, key: string) => keychain.set(key, value),
  deleteValueWithKeyAsync: async (key: string) => keychain.delete(key),
};
