import type { Client } from 'urql';
import type { Session } from '../client/session.ts';
import { sessionOf, sessions } from '../client/sessions.ts';
import type { Outbox } from '../outbox/outbox.ts';
import type { OtherTabs } from './tabs.ts';

type Close = (forget: boolean, tellsTabs: boolean) => Promise<void>;

interface Page {
  addEventListener?(event: string, listener: () => void): void;
  removeEventListener?(event: string, listener: () => void): void;
}

const closers = new WeakMap<Session, Close>();

/** Ties a session to its urql client and to the page's network events, and gives the function that ends it, after `onClose`. */
export function attach(
  client: Client,
  session: Session,
  tabs: OtherTabs | undefined,
  onClose: (forget: boolean) => void,
): Close {
  const page = globalThis as Page;
  const listeners = Object.entries({
    online: () => session.reconnect(),
    offline: () => session.connection.setOnline(false),
  });
  for (const [event, listener] of listeners) page.addEventListener?.(event, listener);

  const close: Close = async (forget, tellsTabs) => {
    for (const [event, listener] of listeners) page.removeEventListener?.(event, listener);
    tabs?.close(forget && tellsTabs);
    onClose(forget);
    await session.close(forget);
  };
  sessions.set(client, session);
  closers.set(session, close);
  return close;
}

/** A client's mutations that have yet to land. */
export function outboxOf(client: Client): Outbox {
  return sessionOf(client).outbox;
}

/** Ends a client. With `forget`, as on signing out, also removes its user's cache and outbox, for every tab. */
export function closeClient(client: Client, { forget = false }: { readonly forget?: boolean } = {}): Promise<void> {
  return (closers.get(sessionOf(client)) as Close)(forget, true);
}
