import { vi } from 'vitest';
import { operationOf } from './documents.ts';

function mobile(generated, options, { updaters }) {
  const client = generated.createClient({ ...options, updaters });
  return {
    outbox: client.outbox,
    watch: (name, variables) => client.watch(generated[`${name}Document`], variables),
    fetch: (name, variables) => client.query(generated[`${name}Document`], variables, { fetchPolicy: 'network-only' }),
    mutate: ({ field, variables, optimistic, update }) =>
      client.mutate(generated[`${operationOf(field)}Document`], variables, { optimistic, update }),
    codeOf: (error) => error.code,
    reconnect: () => client.reconnect(),
    close: () => client.close(),
  };
}

function web(generated, options, { updaters, byField }) {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  const client = generated.createClient({ ...options, ...(byField ?? { updaters }) });
  vi.unstubAllGlobals();
  return {
    outbox: generated.outboxOf(client),
    watch: (name, variables) => client.query(generated[`${name}Document`], variables),
    fetch: (name, variables) =>
      client.query(generated[`${name}Document`], variables, { requestPolicy: 'network-only' }).toPromise(),
    async mutate({ field, variables, optimistic, update }) {
      const context = byField ? {} : { cache: { optimistic, update } };
      const result = await client.mutation(generated[`${operationOf(field)}Document`], variables, context);
      return { ...result, queued: Boolean(result.extensions?.queued) };
    },
    codeOf: generated.errorCode,
    reconnect: () => page.dispatchEvent(new Event('online')),
    close: () => generated.closeClient(client),
  };
}

/** One way to drive both clients, through their public exports alone. */
export const CLIENTS = { mobile, web };
