import type { Client, Exchange, Operation, OperationResult } from 'urql';
import { filter, make, mergeMap, pipe, type Source, takeUntil } from 'wonka';
import { errorOf, type ResponseBody } from '../common/errors.ts';
import { plainHeaders } from '../common/plain-headers.ts';
import { outcomeOf, type Request } from '../common/transport/link.ts';
import type { Network } from '../common/transport/network.ts';
import { describe } from './documents.ts';
import { toUrqlResult } from './results.ts';

/**
 * The last exchange: sends operations through the links that all of Graphloom's clients share. urql's own
 * `fetchExchange` prints its own text, which would not be the one that the persisted id is a hash of.
 */
export function transportExchange(network: Network): Exchange {
  function send(client: Client, operation: Operation): Source<OperationResult> {
    return make(({ next, complete }) => {
      const controller = new AbortController();
      const { kind, key, query, variables = {}, extensions, context } = operation;
      const own: Request = context['graphloom'] ?? network.request(describe(query), variables ?? {});
      // This is where an exchange before this one, such as urql's `authExchange`, puts its headers.
      const init = (typeof context.fetchOptions === 'function' ? context.fetchOptions() : context.fetchOptions) ?? {};
      // A `Client` must have a url, but it is the exchanges' that counts, unless an operation has one of its own.
      const { url } = client.createRequestOperation('teardown', { key, query, variables }).context;
      const onEvent = (event: ResponseBody): void =>
        next(toUrqlResult(operation, event.data, errorOf(event), event.extensions, { hasNext: true }));
      const request: Request = {
        ...own,
        extensions: own.extensions ? { ...own.extensions, ...extensions } : extensions,
        variables: variables ?? {},
        headers: { ...plainHeaders(new Headers(init.headers)), ...own.headers },
        via: { init, ...(context.url !== url && { url: context.url }), ...(context.fetch && { fetch: context.fetch }) },
        signal: controller.signal,
        events: kind === 'subscription' ? { opened() {}, ...own.events, next: onEvent } : undefined,
      };

      // urql's hooks subscribe and leave again at once to see what is cached, which must not cost a request.
      void Promise.resolve().then(async () => {
        if (controller.signal.aborted) return;
        const { response, error } = await outcomeOf(network.send(request));
        next(toUrqlResult(operation, response?.data, error, response?.extensions));
        complete();
      });
      return () => controller.abort();
    });
  }

  return ({ client }) =>
    (operations) =>
      pipe(
        operations,
        filter(({ kind }) => kind !== 'teardown'),
        mergeMap((operation) =>
          pipe(
            send(client, operation),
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
