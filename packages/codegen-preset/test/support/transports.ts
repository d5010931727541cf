import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';

/** The stock client of each streaming protocol, until the test ends. */
export const STREAMS = {
  WebSocket({ wsUrl }, headers = {}) {
    const client = createWsClient({
      url: wsUrl,
      webSocketImpl: WebSocket,
      connectionParams: headers,
      retryAttempts: 0,
    });
    onTestFinished(() => client.dispose());
    return client;
  },
  SSE({ url }, headers = {}) {
    const client = createSseClient({ url, headers, retryAttempts: 0 });
    onTestFinished(() => client.dispose());
    return client;
  },
};

/** The first answer to a request, or its refusal, on each transport. */
export const TRANSPORTS = {
  HTTP: async (server, body, headers) => (await server.send(body, headers)).json(),
  WebSocket: (server, body, headers) =>
    STREAMS.WebSocket(server, headers)
      .iterate({ query: '', ...body })
      .next()
      .then(
        ({ value }) => value,
        (errors) => ({ errors }),
      ),
  async SSE(server, body, headers) {
    const text = await (await server.send(body, { ...headers, accept: 'text/event-stream' })).text();
    return JSON.parse(/^data: (.*)/m.exec(text)?.[1] ?? text);
  },
};

/** A promise with its `resolve`, to hold a resolver until the test lets it go. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

/** After so many runs, even an object that an answer has only once is compiled. */
export const RUNS_TO_COMPILE = 35;

/** The answers to an operation's first run, which plans it, and to later ones, which use those plans. */
export async function coldAndWarm(post, query, variables, headers, runs = 3) {
  const answers = [];
  for (let i = 0; i < runs; i++) answers.push(await post(query, variables, headers));
  return answers;
}
