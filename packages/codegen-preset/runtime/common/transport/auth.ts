import { type Link, outcomeOf, responseOf } from './link.ts';

/**
 * When the server says `UNAUTHENTICATED`, calls `refresh` and sends the request once more, with new `headers`. Requests
 * that fail together share one call. If `refresh` throws or gives `false`, the first answer stands.
 */
export function authLink({ refresh }: { refresh(): unknown }): Link {
  let latest: Promise<boolean> = Promise.resolve(true);
  const attempt = async (): Promise<boolean> => (await refresh()) !== false;

  return async (request, next) => {
    const before = latest;
    const outcome = await outcomeOf(next(request));
    if (outcome.error?.code !== 'UNAUTHENTICATED') return responseOf(outcome);
    // A mutation that got as far as its result has taken effect.
    if (request.kind === 'mutation' && Object.values(outcome.response?.data ?? {}).some(Boolean))
      return responseOf(outcome);
    if (latest === before) latest = attempt().catch(() => false);
    return (await latest) ? next(request) : responseOf(outcome);
  };
}
