import type { Data, OperationInfo, Variables } from '../common/documents.ts';
import { equal } from '../common/equal.ts';
import { ClientError, type ResponseBody } from '../common/errors.ts';
import { copyOf, isPlainObject } from '../common/keys.ts';
import { repeatRestorer } from '../common/repeats.ts';
import { BUT, SAME, type SyncRequest, syncIn } from '../common/sync-protocol.ts';
import type { Outcome, Request } from '../common/transport/link.ts';
import type { Producer } from './stream.ts';
import type { CallOptions } from './types.ts';

/** Makes the function that gives a client's synced queries as streams of whole results. `unwrap` throws for errors. */
export function createFollower(
  send: (operation: OperationInfo, variables: Variables, call: CallOptions, more: Partial<Request>) => Promise<Outcome>,
  unwrap: (operation: OperationInfo, response: ResponseBody) => Data,
): (operation: OperationInfo, variables: Variables, call: CallOptions) => Producer<Data> {
  let hasWarned = false;
  return (operation, variables, call) => (observer, signal) => {
    const restore = repeatRestorer();
    let last: { readonly data: Data; readonly token: string | undefined } | undefined;
    function next(sent: ResponseBody): void {
      const response = restore(sent);
      if (response instanceof ClientError) {
        observer.error(response);
        return;
      }
      const data = response.data && completeResult(last?.data ?? {}, response.data);
      const isNew = !equal(data, last?.data);
      const { token } = syncIn(response);
      last = { data: data ?? {}, token };
      try {
        if (isNew || response.errors) observer.next(unwrap(operation, { ...response, data: copyOf(data) }));
      } catch (error) {
        observer.error(error);
      }
      if (token !== undefined || response.errors) return;
      if (!hasWarned) console.warn('The server keeps no change log, so a @synced query gives one result and ends.');
      hasWarned = true;
      observer.complete();
    }
    const sync = (): SyncRequest => ({ version: 1, follow: true, since: last?.token });
    const stream = { kind: 'subscription', signal, sync, events: { opened() {}, next } } as const;
    void send(operation, variables, call, stream).then(({ response, error }) => {
      if (response?.data) next(response);
      if (error && error.kind !== 'aborted') observer.error(error);
      else observer.complete();
    });
  };
}

/** A synced query's whole result, from its last one and an answer that leaves out what is still the same. */
function completeResult(last: Data, answer: Data): Data {
  /** By their response keys from the root, the objects of the last result. */
  const objects = new Map<string, Data[]>();
  const indexes = new Map<string, Map<string, Data>>();

  function collect(value: unknown, path: string): void {
    if (Array.isArray(value)) for (const item of value) collect(item, path);
    if (!isPlainObject(value)) return;
    if (!objects.get(path)?.push(value)) objects.set(path, [value]);
    for (const [key, inner] of Object.entries(value)) collect(inner, `${path}.${key}`);
  }

  function complete(value: unknown, path: string): unknown {
    if (Array.isArray(value)) return value.map((item) => complete(item, path));
    if (!isPlainObject(value)) return value;
    const completed = (keys: readonly string[]): Data =>
      Object.fromEntries(keys.map((key) => [key, complete(value[key], `${path}.${key}`)]));
    if (value[SAME] !== true) return completed(Object.keys(value));
    const lists = Array.isArray(value[BUT]) ? (value[BUT] as string[]) : [];
    const keys = Object.keys(value).filter((key) => key !== SAME && key !== BUT && !lists.includes(key));
    const keyOf = (object: Data): string => JSON.stringify(keys.map((key) => object[key]));
    const name = `${path} ${keys}`;
    if (!indexes.has(name)) indexes.set(name, new Map(objects.get(path)?.map((object) => [keyOf(object), object])));
    return { ...(indexes.get(name)?.get(keyOf(value)) ?? value), ...completed(lists) };
  }

  collect(last, '');
  return { ...last, ...(complete(answer, '') as Data) };
}
