const KEY = 'tracker.session';

/** A browser has no secure store. This one lasts as long as the outbox does, and the page's scripts can read it. */
export const sessionStore = {
  read: async (): Promise<string | null> => localStorage.getItem(KEY),
  write: async (text: string): Promise<void> => localStorage.setItem(KEY, text),
  clear: async (): Promise<void> => localStorage.removeItem(KEY),
};
