/** What sets one WebSocket subprotocol apart from the other. */
export interface SocketProtocol {
  readonly name: string;
  /** The `type` of the messages that start an operation, stop it, and carry an answer. */
  readonly start: string;
  readonly stop: string;
  readonly next: string;
  readonly isLegacy: boolean;
}

/** That of the `graphql-ws` package. */
const MODERN: SocketProtocol = {
  name: 'graphql-transport-ws',
  start: 'subscribe',
  stop: 'complete',
  next: 'next',
  isLegacy: false,
};

/** That of the `subscriptions-transport-ws` package, despite its name. */
const LEGACY: SocketProtocol = { name: 'graphql-ws', start: 'start', stop: 'stop', next: 'data', isLegacy: true };

/** The best of the subprotocols that a client offers in `Sec-WebSocket-Protocol`. */
export function chooseProtocol(offered: string | undefined, servesLegacy: boolean): SocketProtocol | undefined {
  const names = offered?.split(',').map((name) => name.trim()) ?? [];
  return (servesLegacy ? [MODERN, LEGACY] : [MODERN]).find(({ name }) => names.includes(name));
}

/** Why a socket is closed. Those from 4000 are the modern protocol's. */
export const CLOSE = {
  normal: 1000,
  goingAway: 1001,
  tooBig: 1009,
  tryAgainLater: 1013,
  badRequest: 4400,
  unauthorized: 4401,
  forbidden: 4403,
  subprotocolNotAcceptable: 4406,
  initialisationTimeout: 4408,
  subscriberExists: 4409,
  tooManyInitialisations: 4429,
  internalError: 4500,
} as const;
