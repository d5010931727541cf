import type { Link } from '../generated/index.ts';

/**
 * Holds events back while a mutation is under way. The event for a new task can overtake the answer that gives its
 * real id, and the list would then show it beside its optimistic twin.
 */
export function eventsAfterMutations(): Link {
  let answered = Promise.resolve();
  return (request, next) => {
    const { kind, events } = request;
    if (events) {
      const held: typeof events = { ...events, next: (event) => void answered.then(() => events.next(event)) };
      return next({ ...request, events: held });
    }
    const response = next(request);
    if (kind === 'mutation') answered = Promise.allSettled([answered, response]).then(() => {});
    return response;
  };
}
