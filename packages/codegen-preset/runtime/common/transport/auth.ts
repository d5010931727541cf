import { unlessAborted } from '../abort.ts';
import { type Link, outcomeOf, responseOf } from './link.ts';

/**
 * When the server says `UNAUTHENTICATED`, calls `refresh` and sends the request once more, with new `headers`. Requests
 * that set out before it has ended share one call. If `refresh` throws or gives `false`, the first answer stands.
 */
export function authLink({ refresh }: { refresh(): unknown }): Link {
  let latest: Promise<boolean> = Promise.resolve(true);
  let started = 0;
  let ended = 0;

  async function attempt(): Promise<boolean> {
    started++;
    try {
      return (await refresh()) !== false;
    } catch {
      return false;
    } finally {
      ended++;
    }
  }

  return async (request, next) => {
    const before = ended;
    const outcome = await outcomeOf(next(request));
    if (outcome.error?.code !== 'UNAUTHENTICATED') return responseOf(outcome);
    // A mutation that got as far as its result has taken effect.
    if (request.kind === 'mutation' && Object.values(outcome.response?.data ?? {}).some(Boolean))
      return responseOf(outcome);
    if (started === before) latest = attempt();
    if (!(await unlessAborted(latest, request.signal))) return responseOf(outcome);
    const { events } = request;
    if (!events) return next(request);
    // Events may have been missed meanwhile.
    const opened = (): void => {
      events.opened();
      events.reconnected?.();
    };
    return next({ ...request, events: { ...events, opened } });
  };
}
