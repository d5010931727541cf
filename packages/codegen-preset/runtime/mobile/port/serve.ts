import type { Result } from '../../client/results.ts';
import type { DefinitionInfo } from '../../common/documents.ts';
import { buildClient } from '../client.ts';
import type { Facts } from '../facts.ts';
import type { Client, ClientOptions, Source } from '../types.ts';
import { type Call, listen, nameOf, type Port, packResult, type Reply } from './protocol.ts';

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Runs a client for whoever is at the other end of a port. A mask cannot cross one, so its data is unmasked. */
export function serveOnPort(
  facts: Facts,
  documents: readonly DefinitionInfo[],
  port: Port,
  options: ClientOptions,
): Client {
  const client = buildClient({ ...facts, masking: false }, options);
  const known = new Map(documents.map((document) => [nameOf(document), document]));
  const running = new Map<number, () => void>();
  const reply = (message: Reply): void => port.postMessage(message);

  async function answer({ graphloom, method = '', document, args = [] }: Call): Promise<void> {
    const first = document === undefined ? [] : [known.get(document)];
    if (first.includes(undefined)) throw new Error(`The other end does not know the ${document}.`);
    const [part = '', name = ''] = method.split('.');
    const call = (target: object, key: string, ...rest: unknown[]): unknown =>
      (target as Methods)[key]?.(...first, ...rest);

    if (method === 'watch' || method === 'subscribe') {
      const source = call(client, method, ...args) as Source<unknown>;
      running.set(graphloom, source.subscribe((result) => reply({ graphloom, value: packResult(result) })).unsubscribe);
    } else if (method === 'query' || method === 'mutate') {
      const controller = new AbortController();
      running.set(graphloom, () => controller.abort());
      const result = await call(client, method, args[0], { ...(args[1] as object), signal: controller.signal });
      running.delete(graphloom);
      reply({ graphloom, value: packResult(result as Result<unknown>) });
    } else {
      await client.ready;
      const target = part === 'cache' || part === 'outbox' ? client[part] : client;
      reply({ graphloom, value: await call(target, name || part, ...args) });
    }
  }

  listen<Call>(port, (message) => {
    const { graphloom, method } = message;
    if (method) answer(message).catch((error: Error) => reply({ graphloom, thrown: error.message }));
    else {
      running.get(graphloom)?.();
      running.delete(graphloom);
    }
  });
  client.outbox.watch((_entries, state) => reply({ graphloom: 0, value: state }));
  return client;
}
