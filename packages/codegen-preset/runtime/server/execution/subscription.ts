import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Answer } from '../core/errors.ts';
import { eventBytes } from '../core/event-size.ts';
import { type Limits, limitError } from '../core/limits.ts';
import type { AnswerStream } from '../core/pipeline.ts';

/** What a subscription needs of the pipeline. */
export interface StreamSteps {
  readonly limits: Limits;
  readonly signal: AbortSignal;
  answer(event: unknown): Promise<Answer>;
  refuse(error: unknown): Answer;
  onEnd(): Promise<void>;
}

/** A source that never waits must leave other requests their turn. */
const EVENTS_PER_TURN = 64;

/** Answers a source's events, and asks for each only when the last has been taken. */
export function answerEvents(source: AsyncIterable<unknown>, steps: StreamSteps): AnswerStream {
  const { limits, signal } = steps;
  const events = source[Symbol.asyncIterator]();
  const checkBacklog = watchBacklog(source, limits);
  let interrupt: (() => void) | undefined;
  let ended = false;
  let eventsThisTurn = 0;

  // A source that is waiting for its next event cannot return until it has one, so nothing here waits for it.
  function end(): void {
    if (ended) return;
    ended = true;
    interrupt?.();
    Promise.all([(async () => events.return?.())(), steps.onEnd()]).catch((error) => {
      if ((error as Error)?.name !== 'AbortError') steps.refuse(error);
    });
  }

  async function next(): Promise<IteratorResult<unknown> | undefined> {
    let hasWaited = false;
    const turn = setImmediate(() => {
      hasWaited = true;
    });
    const event = await new Promise<IteratorResult<unknown> | undefined>((resolve, reject) => {
      interrupt = () => resolve(undefined);
      Promise.resolve(events.next()).then(resolve, reject);
    });
    clearImmediate(turn);
    if (!event || event.done) return event;

    checkBacklog(event.value, hasWaited);
    if (!hasWaited && ++eventsThisTurn % EVENTS_PER_TURN === 0) await nextTurn();
    return event;
  }

  async function* answers(): AnswerStream {
    try {
      while (!ended) {
        const event = await next();
        if (!event || event.done || ended) return;
        const answer = await steps.answer(event.value);
        yield answer;
        if (hasLostAccess(answer)) return;
      }
    } catch (error) {
      if (ended) return;
      end();
      yield steps.refuse(error);
    } finally {
      end();
    }
  }

  if (signal.aborted) end();
  else signal.addEventListener('abort', end, { once: true });
  return answers();
}

/** Makes the function that is told of each event, and throws once too many more must be waiting in the source. */
function watchBacklog(source: AsyncIterable<unknown>, limits: Limits): (event: unknown, hasWaited: boolean) => void {
  if (source instanceof Readable) {
    // Its events cannot be looked at, so the smallest that has come out of this backlog stands for them.
    let least = Number.POSITIVE_INFINITY;
    let seen = 0;
    return (event) => {
      const queued = source.readableLength - source.readableHighWaterMark;
      seen = queued > 0 ? seen + 1 : 0;
      least = queued > 0 ? Math.min(least, eventBytes(event)) : Number.POSITIVE_INFINITY;
      if (seen > 1 && queued * least > limits.subscriberBufferBytes) throw limitError(limits, 'subscriberBufferBytes');
    };
  }
  // Any other source may have a queue that cannot be seen. The only sign is that it never has to be waited for.
  let behind = { since: performance.now(), bytes: 0 };
  return (event, hasWaited) => {
    const now = performance.now();
    if (hasWaited) behind = { since: now, bytes: 0 };
    else if (behind.bytes <= limits.subscriberBufferBytes) behind.bytes += eventBytes(event);
    else if (now - behind.since > limits.subscriberLagMs) throw limitError(limits, 'subscriberLagMs');
  };
}

/** That events happen at all is not for someone who may no longer see them. */
function hasLostAccess({ errors = [] }: Answer): boolean {
  return errors.some(
    ({ path, extensions: { code } }) => path?.length === 1 && (code === 'FORBIDDEN' || code === 'UNAUTHENTICATED'),
  );
}
