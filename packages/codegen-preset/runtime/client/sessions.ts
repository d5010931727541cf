import type { Operation } from '../store/documents.ts';
import type { Session } from './session.ts';

/** A web or a mobile client. */
export interface AnyClient {
  query(...args: never[]): unknown;
}

/**
 * The session behind each client. What only some apps need is a function of the client, and not a method of it, so that
 * a bundler leaves it out of the others.
 */
export const sessions: WeakMap<object, Session> = new WeakMap();

/** The session behind a web or mobile client. */
export function sessionOf(client: object): Session {
  const session = sessions.get(client);
  if (!session) throw new Error('This client was not made with createClient or createExchanges, or is behind a port.');
  return session;
}

/** A document as a session's store takes it. A mobile output's is compiled already. */
export function compiled({ platform }: Session, document: object): Operation {
  return ('shape' in document ? document : platform.compiler?.(document as never)) as Operation;
}
