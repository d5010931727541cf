import type { RequestOptions, Result } from '../../client/results.ts';
import { onAbort } from '../../common/abort.ts';
import type { Arguments, DefinitionInfo } from '../../common/documents.ts';
import { share } from '../../common/equal.ts';
import type { Outbox, OutboxState } from '../../outbox/outbox.ts';
import type { Cache } from '../../store/cache.ts';
import type { FragmentDocument, QueryDocument } from '../../store/documents.ts';
import type { Requests, Source } from '../types.ts';
import { type Call, listen, nameOf, type Port, type Reply, unpackResult } from './protocol.ts';

type Fragment<Unmasked> = FragmentDocument<unknown, unknown, Unmasked>;
type Later<Name extends keyof Cache> = (...args: Parameters<Cache[Name]>) => Promise<void>;

/** A client's cache, from the other end of a port. A function cannot cross, so edit connections in an updater. */
export interface RemoteCache {
  readQuery<V, Unmasked>(
    query: QueryDocument<unknown, V, Unmasked>,
    ...variables: Arguments<V>
  ): Promise<Unmasked | null>;
  writeQuery<V, Unmasked>(
    query: QueryDocument<unknown, V, Unmasked>,
    variables: NoInfer<V>,
    data: NoInfer<Unmasked>,
  ): Promise<void>;
  readFragment<Unmasked>(fragment: Fragment<Unmasked>, entity: object, variables?: object): Promise<Unmasked | null>;
  writeFragment<Unmasked>(
    fragment: Fragment<Unmasked>,
    data: Partial<NoInfer<Unmasked>>,
    variables?: object,
  ): Promise<void>;
  readonly evict: Later<'evict'>;
  readonly gc: Later<'gc'>;
}

/** A client that runs at the other end of a port. */
export interface RemoteClient extends Requests {
  readonly cache: RemoteCache;
}

/** Connects to the client that `serveClient` runs at the other end of a port. */
export function connectClient(port: Port): RemoteClient {
  const receivers = new Map<number, (reply: Reply) => void>();
  const listeners = new Set<Parameters<Outbox['watch']>[0]>();
  let state: OutboxState = { entries: [], online: true, paused: false };
  let lastId = 0;

  receivers.set(0, ({ value }) => {
    state = value as OutboxState;
    for (const listener of listeners) listener(state.entries, state);
  });
  listen<Reply>(port, (reply) => receivers.get(reply.graphloom)?.(reply));

  function start(
    method: string,
    document: DefinitionInfo | undefined,
    args: unknown[],
    receive: (reply: Reply) => void,
  ): number {
    const graphloom = ++lastId;
    port.postMessage({ graphloom, method, document: document && nameOf(document), args } satisfies Call);
    receivers.set(graphloom, receive);
    return graphloom;
  }

  const call = (
    method: string,
    document?: DefinitionInfo,
    args: unknown[] = [],
    signal?: AbortSignal,
  ): Promise<never> =>
    new Promise((resolve, reject) => {
      const graphloom = start(method, document, args, ({ value, thrown }) => {
        receivers.delete(graphloom);
        stop();
        if (thrown === undefined) resolve(value as never);
        else reject(new Error(thrown));
      });
      const stop = onAbort(signal, () => port.postMessage({ graphloom } satisfies Call));
    });

  const request =
    (method: string) =>
    (document: DefinitionInfo, variables?: unknown, options?: RequestOptions): Promise<never> =>
      call(method, document, [variables, { ...options, signal: undefined }], options?.signal).then(unpackResult<never>);

  const stream =
    (method: string) =>
    (document: DefinitionInfo, variables?: unknown, options?: object): Source<never> => ({
      subscribe(listener) {
        let last: unknown;
        const graphloom = start(
          method,
          document,
          [variables, { ...options, signal: undefined }],
          ({ value, thrown }) => {
            if (thrown !== undefined) throw new Error(thrown);
            const result = unpackResult(value as Result<never>);
            // Cloning has made everything new, which would render every row again.
            last = share(last, result.data);
            listener({ ...result, data: last as never });
          },
        );
        const unsubscribe = (): void => {
          if (receivers.delete(graphloom)) port.postMessage({ graphloom } satisfies Call);
        };
        onAbort((options as RequestOptions | undefined)?.signal, unsubscribe);
        return { unsubscribe };
      },
    });

  const onDocument =
    (name: string) =>
    (document: DefinitionInfo, ...args: unknown[]): Promise<never> =>
      call(`cache.${name}`, document, args);

  return {
    query: request('query') as Requests['query'],
    mutate: request('mutate') as Requests['mutate'],
    watch: stream('watch') as Requests['watch'],
    subscribe: stream('subscribe') as Requests['subscribe'],
    reconnect: () => void call('reconnect'),
    close: (options) => call('close', undefined, [options]),
    cache: {
      readQuery: onDocument('readQuery'),
      writeQuery: onDocument('writeQuery'),
      readFragment: onDocument('readFragment'),
      writeFragment: onDocument('writeFragment'),
      evict: (entity) => call('cache.evict', undefined, [entity]),
      gc: () => call('cache.gc'),
    },
    outbox: {
      get state() {
        return state;
      },
      list: () => state.entries,
      watch(listener) {
        listeners.add(listener);
        listener(state.entries, state);
        return () => listeners.delete(listener);
      },
      cancel: (id) => call('outbox.cancel', undefined, [id]),
      resolve: (id, choice) => call('outbox.resolve', undefined, [id, choice]),
      retry: (id) => call('outbox.retry', undefined, [id]),
    },
  };
}
