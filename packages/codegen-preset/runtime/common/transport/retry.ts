import { unlessAborted } from '../abort.ts';
import { backoff, type Clock, systemClock } from '../clock.ts';
import { isRetryable } from '../errors.ts';
import { type Link, outcomeOf, responseOf } from './link.ts';

/**
 * Sends a query again, with backoff, after a failure that may pass. It leaves mutations alone, since one may have taken
 * effect: `@offline` is the safe way to repeat those.
 */
export function retryLink({ attempts = 3, clock = systemClock }: { attempts?: number; clock?: Clock } = {}): Link {
  return async (request, next) => {
    for (let failures = 0; ; failures++) {
      const outcome = await outcomeOf(next(request));
      const isWorthIt =
        request.kind === 'query' && outcome.error && !outcome.response?.data && isRetryable(outcome.error);
      if (!isWorthIt || failures + 1 >= attempts) return responseOf(outcome);
      await unlessAborted(
        new Promise<void>((resolve) => clock.after(backoff(clock, failures), resolve)),
        request.signal,
      );
    }
  };
}
