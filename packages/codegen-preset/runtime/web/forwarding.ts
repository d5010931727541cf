import {
  type Client,
  createRequest,
  type ExchangeIO,
  gql,
  makeOperation,
  type Operation,
  type OperationResult,
} from 'urql';
import { makeSubject, pipe, subscribe } from 'wonka';
import { onAbort } from '../common/abort.ts';
import { abortError } from '../common/errors.ts';
import type { Request, Send } from '../common/transport/link.ts';
import type { Network } from '../common/transport/network.ts';
import type { WebOperation } from './compiler.ts';
import { responseIn } from './results.ts';

/** A network that sends through the exchanges after the cache, so that any of urql's own can stand among them. */
export function forwardingNetwork(network: Network, client: Client, forward: ExchangeIO): Network {
  const operations = makeSubject<Operation>();
  const receivers = new Map<number, (result: OperationResult) => void>();
  let spareKey = 2 ** 32;
  pipe(
    forward(operations.source),
    subscribe((result) => receivers.get(result.operation.key)?.(result)),
  );

  function operationFor(request: Request): Operation {
    const { kind, name, variables } = request;
    const { source, roots } = (request.origin ?? {}) as Partial<WebOperation>;
    // An outbox entry has no syntax tree to show the other exchanges, and needs none to be sent.
    // A template inside the call would be taken for a document by tools that search an app's sources for them.
    const standIn = `${kind} ${name} { __typename }`;
    const query = (kind === source?.kind && source.query) || gql(standIn);
    // Exchanges keep results by key, even from the server to the browser. So a key is the caller's only if the request
    // is for all that the caller has asked for, and two requests under way never have the same.
    const isWhole = source && !roots?.some(({ skip }) => skip && variables[skip]);
    const key = isWhole ? source.key : createRequest(query, variables).key;
    const own = { ...source, key: kind === 'query' && !receivers.has(key) ? key : ++spareKey, query, variables };
    return client.createRequestOperation(kind, own, { ...source?.context, graphloom: request });
  }

  const send = (request: Request): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const { signal, events, origin } = request;
      if (signal?.aborted) throw abortError();
      const operation = operationFor(request);
      const end = (): void => {
        receivers.delete(operation.key);
        stop();
        operations.next(makeOperation('teardown', operation, operation.context));
      };
      const stop = onAbort(signal, () => {
        end();
        reject(abortError());
      });
      receivers.set(operation.key, (result) => {
        const failure = result.error?.networkError;
        const isEvent = result.hasNext && events && !failure;
        if (!isEvent) end();
        if (failure) return reject(failure);
        const response = responseIn(result);
        if (!events) (origin as WebOperation | undefined)?.onResponse?.(response);
        return isEvent ? events.next(response) : resolve(response);
      });
      operations.next(operation);
    });

  return {
    ...network,
    send: send as Send,
    request: (operation, variables) => ({ ...network.request(operation, variables), origin: operation }),
  };
}

/** An operation as its caller gave it. A later exchange may send a forwarded one round again, in its wire form. */
export function callerOf(operation: Operation): Operation {
  const { graphloom: request, requestPolicy } = operation.context;
  const source = operation.kind === 'query' && (request?.origin as WebOperation | undefined)?.source;
  return source ? makeOperation('query', source, { ...source.context, requestPolicy }) : operation;
}
