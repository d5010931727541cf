import { onAbort } from '../abort.ts';
import type { Clock } from '../clock.ts';

/** Tells the dead event streams of one server from those that are only quiet. */
export interface Silence {
  /** Watches a stream until `signal` aborts. Gives the function to call whenever something arrives on it. */
  watch(signal: AbortSignal, onDead: () => void): (hasComment: boolean) => void;
  /** The network has changed, so each stream must be heard from soon, whether or not it has a heartbeat. */
  doubt(): void;
}

/** Two and a half of the usual heartbeats of 12 s. */
const LEAST_MS = 30_000;
const MOST_MS = 3_600_000;
/** Longer than the usual heartbeat, so that a stream that has one outlasts any doubt. */
const DOUBT_MS = 15_000;
/** Comments that are closer together than this are a greeting or a backlog, and not a heartbeat. */
const BURST_MS = 1000;

/**
 * A client cannot ping an event stream, and to replace one costs a refetch and perhaps an event. So silence has a limit
 * only once the server has sent a comment. The limit follows the time between comments, and doubles whenever it is
 * reached, since a comment may have been a mere greeting.
 */
export function watchSilence(clock: Clock): Silence {
  const doubts = new Set<() => void>();
  /** Zero while there is none. */
  let limit = 0;

  return {
    watch(signal, onDead) {
      let heardAt = clock.now();
      let commentAt = heardAt;
      let stopTimer: (() => void) | undefined;

      function heard(hasComment: boolean): void {
        if (signal.aborted) return;
        heardAt = clock.now();
        if (hasComment) {
          const gap = heardAt - commentAt;
          if (!limit || gap > BURST_MS) limit = Math.max(LEAST_MS, 2.5 * gap);
          commentAt = heardAt;
        }
        stopTimer?.();
        const allowed = Math.min(limit, MOST_MS);
        if (!allowed) return;
        stopTimer = clock.after(allowed, () => {
          limit = 2 * allowed;
          onDead();
        });
      }

      function doubt(): void {
        stopTimer?.();
        stopTimer = clock.after(Math.max(0, heardAt + DOUBT_MS - clock.now()), onDead);
      }

      heard(false);
      doubts.add(doubt);
      onAbort(signal, () => {
        doubts.delete(doubt);
        stopTimer?.();
      });
      return heard;
    },

    doubt() {
      for (const doubt of doubts) doubt();
    },
  };
}
