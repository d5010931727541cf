import { type AnyClient, sessionOf } from '../client/sessions.ts';
import { backoff } from '../common/clock.ts';
import type { Typed } from '../common/documents.ts';
import { focusOf } from './focus.ts';
import { refetch } from './refresh.ts';

/** When a query is fetched again. */
export interface AutoRefetchOptions {
  /** Polls, with so many milliseconds from one answer to the next request. It rests while the app is in the background. */
  readonly every?: number | undefined;
  /** Fetches when the app comes back to the foreground. */
  readonly onFocus?: boolean | undefined;
}

/** `setTimeout` fires at once for any more. */
const MAX_INTERVAL_MS = 2_147_483_647;

/** Refetches a query at intervals or on focus, until the function that it gives is called. Its lists keep their pages. */
export function autoRefetch<Variables>(
  client: AnyClient,
  query: Typed<unknown, Variables, unknown>,
  variables: NoInfer<Variables>,
  { every, onFocus = false }: AutoRefetchOptions,
): () => void {
  if (every !== undefined && !(every > 0 && every <= MAX_INTERVAL_MS))
    throw new Error(`"every" must be a number of milliseconds above zero and under 25 days, but is ${every}.`);
  const { clock, storage, connection } = sessionOf(client);
  const focus = focusOf(client);
  const controller = new AbortController();
  let status: 'waiting' | 'due' | 'fetching' | 'stopped' = 'waiting';
  let wasFocused = focus.isFocused();
  let failures = 0;
  let cancelWait: (() => void) | undefined;

  function wait(atLeast = 0): void {
    status = 'waiting';
    if (every === undefined) return;
    cancelWait = clock.after(Math.max(every, atLeast), () => {
      status = 'due';
      if (focus.isFocused()) void fetch();
    });
  }

  async function fetch(): Promise<void> {
    if (!connection.open) return stop();
    cancelWait?.();
    status = 'fetching';
    try {
      const { data, error } = await refetch<unknown, object>(client, query as never, variables as object, {
        signal: controller.signal,
      });
      if (controller.signal.aborted) return;
      failures = error && !data ? failures + 1 : 0;
      wait(Math.max(failures && backoff(clock, failures), Math.min(1000 * (error?.retryAfter ?? 0), MAX_INTERVAL_MS)));
    } catch (cause) {
      stop();
      storage.report({ kind: 'callback', message: 'A query cannot be fetched again.', cause });
    }
  }

  const stopWatching = focus.watch(() => {
    const isBack = focus.isFocused() && !wasFocused;
    wasFocused = focus.isFocused();
    if (isBack && (status === 'due' || (status === 'waiting' && onFocus))) void fetch();
  });

  function stop(): void {
    status = 'stopped';
    cancelWait?.();
    stopWatching();
    controller.abort();
  }

  wait();
  return stop;
}
