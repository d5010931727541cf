/** Time and chance, which a test can replace. */
export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Calls `callback` once, unless the function that it gives is called first. */
  after(milliseconds: number, callback: () => void): () => void;
  random(): number;
  readonly reconnectDelay?: ReconnectDelay | undefined;
}

/** In milliseconds: the wait after a first failure, and the most that it doubles to. By default 500 and 30,000. */
export interface ReconnectDelay {
  readonly initial?: number | undefined;
  readonly max?: number | undefined;
}

/** The options that say when a client does things. */
export interface ClockOptions {
  /** For subscriptions, synced queries and the outbox. */
  readonly reconnectDelay?: ReconnectDelay | undefined;
  readonly clock?: Clock | undefined;
}

/** The real one. */
export const systemClock: Clock = {
  now: () => Date.now(),
  after(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds);
    return () => clearTimeout(timer);
  },
  random: () => Math.random(),
};

/** A client's clock, which carries its delays to every part that waits. */
export function clockOf({ clock = systemClock, reconnectDelay }: ClockOptions): Clock {
  if (Object.values(reconnectDelay ?? {}).some((delay = 1) => !(delay > 0 && delay < 2 ** 31)))
    throw new Error('reconnectDelay takes milliseconds above zero.');
  return reconnectDelay ? Object.assign(Object.create(clock), { reconnectDelay }) : clock;
}

/** How long to wait after some failures in a row: doubling, and spread so that clients do not come back as one. */
export function backoff(clock: Clock, failures: number): number {
  const { initial = 500, max = Math.max(initial, 30_000) } = clock.reconnectDelay ?? {};
  return Math.min(max, initial * 2 ** failures) * (0.5 + clock.random() / 2);
}
