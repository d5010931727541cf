import type { Client } from 'urql';
import type { Session } from '../client/session.ts';
import type { Outbox } from '../outbox/outbox.ts';
import type { OtherTabs } from './tabs.ts';

type Close = (forget: boolean, tellsTabs: boolean) => Promise<void>;

interface Page {
  addEventListener?(event: string, listener: () => void): void;
  removeEventListener?(event: string, listener: () => void): void;
}

const attached = new WeakMap<Client, { readonly session: Session; readonly close: Close }>();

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
  attached.set(client, { session, close });
  return close;
}

function partsOf(client: Client): NonNullable<ReturnType<typeof attached.get>> {
  const parts = attached.get(client);
  if (!parts) throw new Error('This client was not made with createClient or createExchanges.');
  return parts;
}

/** A client's mutations that have yet to land. */
export function outboxOf(client: Client): Outbox {
  return partsOf(client).session.outbox;
}

/** Ends a client. With `forget`, as on signing out, also removes its user's cache and outbox, for every tab. */
export function closeClient(client: Client, { forget = false }: { readonly forget?: boolean } = {}): Promise<void> {
  return partsOf(client).close(forget, true);
}
