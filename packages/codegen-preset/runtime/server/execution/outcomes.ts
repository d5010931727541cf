import { locatedError } from 'graphql';

/** Whether a value can be awaited. An object with a field named `then` cannot. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Anything that was thrown, as graphql-js makes an `Error` of it. */
export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : (locatedError(thrown, undefined).originalError as Error);
}

/** Lets go of a value that the answer has no place for any more. A promise in it may reject, and end the process. */
export function abandon(value: unknown): void {
  if (value instanceof Promise) value.then(abandon, () => {});
  else if (Array.isArray(value) || value instanceof Set) {
    // A JSON scalar may be a list that holds itself.
    const lists = new Set<Iterable<unknown>>([value]);
    for (const list of lists) {
      for (const item of list) {
        if (Array.isArray(item)) lists.add(item);
        else if (item instanceof Promise) abandon(item);
      }
    }
  }
}
