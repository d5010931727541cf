import { onAbort } from '../common/abort.ts';
import { systemClock } from '../common/clock.ts';
import {
  type Data,
  type OperationInfo,
  type OperationKind,
  type Variables,
  withDefaults,
} from '../common/documents.ts';
import { abortError, ClientError, errorOf, isUnreachable, type ResponseBody } from '../common/errors.ts';
import { hasOwn } from '../common/keys.ts';
import { expiryOf, pick, rootsOf, succeeded } from '../common/root-fields.ts';
import { type Outcome, outcomeOf, type Request } from '../common/transport/link.ts';
import { createNetwork, type NetworkFacts } from '../common/transport/network.ts';
import { convert } from '../common/values.ts';
import { changedTags } from './changes.ts';
import { extensions } from './extensions.ts';
import { ResponseCache } from './response-cache.ts';
import { type Producer, streamOf } from './stream.ts';
import { createFollower } from './synced.ts';
import type { Built, CallOptions, ClientOptions } from './types.ts';

/** How a client hands over its results. */
export interface Delivery {
  /** `run` also ends when the signal that it is given aborts. */
  once(run: (signal?: AbortSignal) => Promise<Data>): unknown;
  many(produce: Producer<Data>): unknown;
}

const AS_PROMISES: Delivery = { once: (run) => run(), many: streamOf };

const staleResults = new WeakSet<object>();

/** Whether a result is an expired one, which `staleIfOffline` has given because the server could not be reached. */
export function isStale(result: object): boolean {
  return staleResults.has(result);
}

/** A client for a project. `groups` has its operations, by kind and by the name of their method. */
export function buildClient(
  facts: NetworkFacts,
  groups: Readonly<Record<string, Readonly<Record<string, OperationInfo>>>>,
  options: ClientOptions,
  delivery = AS_PROMISES,
): object {
  const network = createNetwork(facts, options);
  const cache = new ResponseCache(options.clock ?? systemClock, options.cache);
  const follow = createFollower(send, unwrap);

  /** Sends a request until the caller's signal, or the one in `more`, aborts. */
  async function send(
    operation: OperationInfo,
    variables: Variables,
    call: CallOptions,
    more: Partial<Request>,
  ): Promise<Outcome> {
    const { headers = {}, timeout } = call;
    const controller = new AbortController();
    const stops = [call.signal, more.signal].map((signal) => onAbort(signal, () => controller.abort()));
    const request = { ...network.request(operation, variables), ...more, headers, timeout, signal: controller.signal };
    const outcome = await outcomeOf(network.send(request));
    for (const stop of stops) stop();
    return outcome;
  }

  /** The data of a response, unless it has errors. */
  function unwrap({ scalars }: OperationInfo, response: ResponseBody): Data {
    const data = convert(facts, scalars, response.data, 'parse');
    const error = errorOf({ ...response, data });
    if (error || !data) throw error ?? new ClientError('parse', 'The response has neither data nor errors.');
    if (response.extensions) extensions.set(data, response.extensions);
    return data;
  }

  function expire(operation: OperationInfo, variables: Variables, response: ResponseBody): Promise<void> {
    const done = rootsOf(operation, variables).filter(({ key }) => succeeded(key, response));
    return cache.expire(expiryOf([...done, { tags: changedTags(operation, response) }]));
  }

  async function query(
    operation: OperationInfo,
    variables: Variables,
    call: CallOptions,
    signal?: AbortSignal,
  ): Promise<Data> {
    const { fetchPolicy = 'cache-first' } = call;
    const roots = rootsOf(operation, variables);
    const { fresh, offline } = await cache.read(fetchPolicy === 'cache-first' ? roots : []);
    const hasAll = (data: Data): boolean => roots.length > 0 && roots.every(({ key }) => hasOwn(data, key));
    if (call.signal?.aborted) throw abortError();
    if (hasAll(fresh)) return unwrap(operation, { data: fresh });

    const skipped = roots.filter(({ key, skip }) => skip && hasOwn(fresh, key));
    const sent = { ...variables, ...Object.fromEntries(skipped.map(({ skip }) => [skip, true])) };
    const flight = cache.takeOff();
    const { response, error } = await send(operation, sent, call, { signal });
    await cache.write(flight, fetchPolicy === 'no-cache' ? [] : roots, response ?? {});

    if (error && !response?.data && isUnreachable(error) && hasAll(offline)) {
      const data = unwrap(operation, { data: offline });
      staleResults.add(data);
      return data;
    }
    if (!response) throw error;
    return unwrap(operation, {
      ...response,
      data: response.data && {
        ...pick(
          fresh,
          skipped.map(({ key }) => key),
        ),
        ...response.data,
      },
    });
  }

  async function mutate(
    operation: OperationInfo,
    variables: Variables,
    call: CallOptions,
    signal?: AbortSignal,
  ): Promise<Data> {
    const { response, error } = await send(operation, variables, call, { signal });
    if (!response) throw error;
    await expire(operation, variables, response);
    return unwrap(operation, response);
  }

  function subscribe(operation: OperationInfo, variables: Variables, call: CallOptions): Producer<Data> {
    return (observer, signal) => {
      // An event is passed on only once its tags have expired, in order, and the end comes after the last.
      let queue = Promise.resolve();
      const inTurn = (step: () => void | Promise<void>): void => {
        queue = queue.then(step).catch(observer.error);
      };
      const next = (event: ResponseBody): void =>
        inTurn(() => expire(operation, variables, event).then(() => observer.next(unwrap(operation, event))));
      void send(operation, variables, call, { signal, events: { opened() {}, next } }).then(({ error }) =>
        inTurn(() => (error && error.kind !== 'aborted' ? observer.error(error) : observer.complete())),
      );
    };
  }

  function run(operation: OperationInfo, given: Variables | undefined, call: CallOptions = {}): unknown {
    const variables = withDefaults(operation, convert(facts, operation.inputs, given, 'serialize'));
    if (operation.kind === 'subscription') return delivery.many(subscribe(operation, variables, call));
    if (operation.synced) return delivery.many(follow(operation, variables, call));
    return delivery.once((signal) => (operation.kind === 'query' ? query : mutate)(operation, variables, call, signal));
  }

  const methodsOf = (operations: Readonly<Record<string, OperationInfo>>): object =>
    Object.fromEntries(Object.entries(operations).map(([name, operation]) => [name, run.bind(undefined, operation)]));
  return {
    ...Object.fromEntries(Object.entries(groups).map(([group, operations]) => [group, methodsOf(operations)])),
    run: (given: Built<OperationKind, unknown> | OperationInfo, second?: Variables, call?: CallOptions) =>
      'operation' in given ? run(given.operation, given.variables, second) : run(given, second, call),
  };
}
