import { onAbort } from '../common/abort.ts';
import type { Variables } from '../common/documents.ts';
import { errorOf, type ResponseBody } from '../common/errors.ts';
import type { Operation } from '../store/documents.ts';
import { type Result, resultOf, type SubscribeOptions } from './results.ts';
import type { Session } from './session.ts';

/** Follows a subscription. `onEnd` is called if the server ends it. Gives the function that ends it from this side. */
export function subscribe(
  session: Session,
  operation: Operation,
  given: unknown,
  { update }: SubscribeOptions,
  listener: (result: Result<never>) => void,
  onEnd?: () => void,
): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const emit = (result: Result<never>): void => session.storage.safely(() => signal.aborted || listener(result));

  let { variables } = session.prepare(operation, given);
  const events = {
    opened: () => session.connection.setOnline(true),
    reconnected: () => session.watchers.tell('missed'),
    next(response: ResponseBody) {
      if (signal.aborted) return;
      session.outbox.makeWay();
      session.changes.arrive({ operation, variables, update }, response, () =>
        emit(session.detached(operation, variables, response, errorOf(response))),
      );
    },
  };
  void session.ready.then(async () => {
    variables = await whenCreated(session, operation, variables, signal);
    const request = session.network.request(operation, variables);
    const { error } = await session.connection.send({ ...request, signal, events });
    if (error?.kind === 'aborted') return;
    if (error) emit(resultOf(undefined, error));
    onEnd?.();
  });
  return () => controller.abort();
}

/** Variables once every temporary id in them has its real one. It never resolves if `signal` aborts first. */
function whenCreated(
  session: Session,
  operation: Operation,
  given: Variables,
  signal: AbortSignal,
): Promise<Variables> {
  const watchers = session.watchers.all;
  return new Promise((resolve) => {
    const look = (): void => {
      const { variables, hasTemporaryId } = session.resolve(operation, given);
      if (hasTemporaryId) return;
      watchers.delete(look);
      resolve(variables);
    };
    watchers.add(look);
    onAbort(signal, () => watchers.delete(look));
    look();
  });
}
