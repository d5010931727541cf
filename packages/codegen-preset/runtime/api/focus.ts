import { type AnyClient, sessionOf } from '../client/sessions.ts';

/** Whether a client's app is in front of its user, and who wants to hear of a change. */
export interface Focus {
  isFocused(): boolean;
  /** Calls `listener` after it may have changed, until the function that it gives is called. */
  watch(listener: () => void): () => void;
}

interface Told {
  isFocused?: boolean;
  readonly listeners: Set<() => void>;
}

interface Page {
  readonly visibilityState?: string;
  addEventListener(event: string, listener: () => void): void;
  removeEventListener(event: string, listener: () => void): void;
}

const told = new WeakMap<object, Told>();

function toldOf(client: AnyClient): Told {
  const session = sessionOf(client);
  if (!told.has(session)) told.set(session, { listeners: new Set() });
  return told.get(session) as Told;
}

/** Says whether the app is in the foreground, for `autoRefetch`. A browser's page needs no telling. */
export function setFocused(client: AnyClient, isFocused: boolean): void {
  const state = toldOf(client);
  state.isFocused = isFocused;
  for (const listener of [...state.listeners]) listener();
}

/** What the app has said of its focus, or else whether the page is visible. */
export function focusOf(client: AnyClient): Focus {
  const state = toldOf(client);
  const page = (globalThis as { document?: Page }).document;
  return {
    isFocused: () => state.isFocused ?? page?.visibilityState !== 'hidden',
    watch(listener) {
      state.listeners.add(listener);
      page?.addEventListener('visibilitychange', listener);
      return () => {
        state.listeners.delete(listener);
        page?.removeEventListener('visibilitychange', listener);
      };
    },
  };
}
