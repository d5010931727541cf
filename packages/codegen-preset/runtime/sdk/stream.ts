/** Who hears of a stream's values. */
export interface Observer<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

/** Starts producing values, until its signal aborts. */
export type Producer<T> = (observer: Observer<T>, signal: AbortSignal) => void;

/** A subscription's events, for `for await`, for `subscribe`, or for RxJS's `from`. Each of those starts its own. */
export interface Stream<T> extends AsyncIterable<T> {
  subscribe(observer: Partial<Observer<T>> | Observer<T>['next']): { unsubscribe(): void };
}

/** The stream of a producer's values. */
export function streamOf<T>(produce: Producer<T>): Stream<T> {
  function subscribe(given: Parameters<Stream<T>['subscribe']>[0]): { unsubscribe(): void } {
    const observer = typeof given === 'function' ? { next: given } : given;
    const controller = new AbortController();
    const { signal } = controller;
    const end = (tell: () => void): void => {
      if (signal.aborted) return;
      controller.abort();
      tell();
    };
    produce(
      {
        next: (value) => signal.aborted || observer.next?.(value),
        // An error that nobody listens for is reported as any other unhandled one is.
        error: (error) => end(() => (observer.error ? observer.error(error) : void Promise.reject(error))),
        complete: () => end(() => observer.complete?.()),
      },
      signal,
    );
    return { unsubscribe: () => controller.abort() };
  }

  function iterate(): AsyncIterator<T> {
    type Step = () => IteratorResult<T>;
    const done: Step = () => ({ done: true, value: undefined });
    const steps: Step[] = [];
    const waiting: ((step: Step) => void)[] = [];
    let hasEnded = false;
    const push = (step: Step): void => {
      const give = waiting.shift();
      if (give) give(step);
      else steps.push(step);
    };
    const end = (step: Step): void => {
      push(step);
      hasEnded = true;
      for (const give of waiting.splice(0)) give(done);
    };
    const { unsubscribe } = subscribe({
      next: (value) => push(() => ({ done: false, value })),
      error: (error) =>
        end(() => {
          throw error;
        }),
      complete: () => end(done),
    });
    return {
      next: async () =>
        (steps.shift() ?? (hasEnded ? done : await new Promise<Step>((resolve) => waiting.push(resolve))))(),
      async return() {
        unsubscribe();
        steps.length = 0;
        end(done);
        return done();
      },
    };
  }

  const interop = (Symbol as { observable?: symbol }).observable ?? '@@observable';
  return { subscribe, [Symbol.asyncIterator]: iterate, [interop]: () => ({ subscribe }) };
}
