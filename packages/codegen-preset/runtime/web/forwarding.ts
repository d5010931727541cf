import { type Client, type ExchangeIO, gql, makeOperation, type Operation, type OperationResult } from 'urql';
import { makeSubject, pipe, subscribe } from 'wonka';
import { onAbort } from '../common/abort.ts';
import { abortError } from '../common/errors.ts';
import type { Request, Send } from '../common/transport/link.ts';
import type { Network } from '../common/transport/network.ts';
import type { WebOperation } from './documents.ts';
import { responseIn } from './results.ts';

/** A network that sends through the exchanges after the cache, so that any of urql's own can stand among them. */
export function forwardingNetwork(network: Network, client: () => Client, forward: ExchangeIO): Network {
  const operations = makeSubject<Operation>();
  const receivers = new Map<number, (result: OperationResult) => void>();
  let lastKey = 0;
  pipe(
    forward(operations.source),
    subscribe((result) => receivers.get(result.operation.key)?.(result)),
  );

  const send = (request: Request): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const { kind, name, variables, signal, events } = request;
      // An outbox entry has no syntax tree to show the other exchanges, and needs none to be sent.
      const { document = gql(`${kind} ${name} { __typename }`), context } = (request.origin ??
        {}) as Partial<WebOperation>;
      const key = ++lastKey;
      const operation = client().createRequestOperation(
        kind,
        { key, query: document as never, variables },
        { ...context, graphloom: request },
      );

      let stop = (): void => {};
      const end = (): void => {
        receivers.delete(key);
        stop();
        operations.next(makeOperation('teardown', operation, operation.context));
      };
      receivers.set(key, (result) => {
        if (result.hasNext && events && !result.error?.networkError) return events.next(responseIn(result));
        end();
        resolve(Promise.resolve(result).then(responseIn));
      });
      stop = onAbort(signal, () => {
        end();
        reject(abortError());
      });
      if (!signal?.aborted) operations.next(operation);
    });

  return {
    ...network,
    send: send as Send,
    request: (operation, variables) => ({ ...network.request(operation, variables), origin: operation }),
  };
}
