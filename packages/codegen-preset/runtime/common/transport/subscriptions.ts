import { onAbort } from '../abort.ts';
import { backoff, type Clock } from '../clock.ts';
import { abortError, isRetryable } from '../errors.ts';
import type { Endpoint } from './http.ts';
import { type Link, outcomeOf, responseOf } from './link.ts';
import { watchSilence } from './silence.ts';
import { socketLink, type WebSocketClass } from './socket.ts';
import { sseLink } from './sse.ts';

/** How subscriptions travel. */
export interface StreamOptions extends Endpoint {
  /** Without it, subscriptions go to `url` as Server-Sent Events. */
  readonly wsUrl?: string | undefined;
  /** For a runtime without a global one, such as Node.js 20. */
  readonly WebSocket?: WebSocketClass | undefined;
}

/** The links that only a project with subscriptions ships. */
export interface StreamLinks {
  readonly reconnect: Link;
  readonly stream: Link;
  /** Ends every wait for the next attempt, and has event streams show that they are still alive. */
  wake(): void;
}

/** A connection that has lasted this long has shown that the server is well again. */
const STABLE_MS = 10_000;

/** The links for subscriptions. `share` is for a project with synced queries. */
export function streamLinks(options: StreamOptions, clock: Clock, share = (link: Link): Link => link): StreamLinks {
  const waiting = new Set<() => void>();
  const silence = watchSilence(clock);

  const wait = (milliseconds: number, signal: AbortSignal | undefined): Promise<void> =>
    new Promise((resolve) => {
      const stops = [clock.after(milliseconds, done)];
      waiting.add(done);
      stops.push(onAbort(signal, done));
      function done(): void {
        waiting.delete(done);
        for (const stop of stops) stop();
        resolve();
      }
    });

  /** It stands first, so that each attempt gets fresh credentials from the links after it. */
  const reconnect: Link = async (request, next) => {
    const { events, signal } = request;
    if (!events) return next(request);
    for (let failures = 0, isFirst = true; !signal?.aborted; failures++, isFirst = false) {
      const controller = new AbortController();
      const stop = onAbort(signal, () => controller.abort());
      let openedAt = Number.POSITIVE_INFINITY;
      const opened = (): void => {
        openedAt = clock.now();
        events.opened();
        if (!isFirst) events.reconnected?.();
      };
      const outcome = await outcomeOf(next({ ...request, signal: controller.signal, events: { ...events, opened } }));
      stop();
      controller.abort();
      if (!outcome.error || !isRetryable(outcome.error)) return responseOf(outcome);
      if (clock.now() - openedAt > STABLE_MS) failures = 0;
      await wait(backoff(clock, failures), signal);
    }
    throw abortError();
  };

  return {
    reconnect,
    stream: options.wsUrl ? socketLink(options.wsUrl, options.WebSocket, clock) : share(sseLink(options, silence)),
    wake() {
      for (const done of waiting) done();
      silence.doubt();
    },
  };
}
