import type { Exchange, Operation, OperationResult } from 'urql';
import { filter, make, mergeMap, pipe, type Source, takeUntil } from 'wonka';
import type { OperationKind } from '../common/documents.ts';
import { errorOf, type ResponseBody } from '../common/errors.ts';
import { outcomeOf, type Request } from '../common/transport/link.ts';
import type { Network } from '../common/transport/network.ts';
import { operationOf } from './documents.ts';
import { toUrqlResult } from './results.ts';

/**
 * The last exchange: sends operations through the links that all of Graphloom's clients share. urql's own
 * `fetchExchange` prints its own text, which would not be the one that the persisted id is a hash of.
 */
export function transportExchange(network: Network): Exchange {
  function send(operation: Operation): Source<OperationResult> {
    return make(({ next, complete }) => {
      const controller = new AbortController();
      const { kind, query, variables = {}, extensions, context } = operation;
      const own: Request =
        context.graphloom ?? network.request(operationOf(query, kind as OperationKind), variables ?? {});
      // This is where an exchange before this one, such as urql's `authExchange`, puts its headers.
      const { headers } =
        (typeof context.fetchOptions === 'function' ? context.fetchOptions() : context.fetchOptions) ?? {};
      const onEvent = (event: ResponseBody): void =>
        next(toUrqlResult(operation, event.data, errorOf(event), { hasNext: true }));
      const request: Request = {
        ...own,
        extensions,
        variables: variables ?? {},
        headers: { ...Object.fromEntries(new Headers(headers)), ...own.headers },
        signal: controller.signal,
        events: kind === 'subscription' ? { opened() {}, ...own.events, next: onEvent } : undefined,
      };

      // urql's hooks subscribe and leave again at once to see what is cached, which must not cost a request.
      void Promise.resolve().then(async () => {
        if (controller.signal.aborted) return;
        const { response, error } = await outcomeOf(network.send(request));
        next(
          toUrqlResult(operation, response?.data, error, response?.extensions && { extensions: response.extensions }),
        );
        complete();
      });
      return () => controller.abort();
    });
  }

  return () => (operations) =>
    pipe(
      operations,
      filter(({ kind }) => kind !== 'teardown'),
      mergeMap((operation) =>
        pipe(
          send(operation),
          takeUntil(
            pipe(
              operations,
              filter(({ kind, key }) => kind === 'teardown' && key === operation.key),
            ),
          ),
        ),
      ),
    );
}
