/** Time and chance, which a test can replace. */
export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Calls `callback` once, unless the function that it gives is called first. */
  after(milliseconds: number, callback: () => void): () => void;
  random(): number;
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

/** How long to wait after some failures in a row: doubling up to 30 s, and spread so that clients do not come back as one. */
export function backoff(clock: Clock, failures: number): number {
  return Math.min(30_000, 500 * 2 ** failures) * (0.5 + clock.random() / 2);
}
