import Fastify from 'fastify';
import { onTestFinished } from 'vitest';

/** Starts a generated server on a free loopback port, until the test ends. `setUp` may add plugins after it. */
export async function serve({ graphqlPlugin }, options, fastifyOptions = {}, setUp = undefined) {
  const app = Fastify({ forceCloseConnections: true, ...fastifyOptions });
  onTestFinished(() => app.close());
  await app.register(graphqlPlugin, options);
  await setUp?.(app);
  const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/graphql`;

  const send = (body, headers = {}) =>
    fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const post = async (query, variables, headers) => (await send({ query, variables }, headers)).json();
  return { app, url, wsUrl: url.replace('http', 'ws'), send, post };
}

/** Fastify's options for a logger that keeps its errors in `lines`. */
export const loggingTo = (lines) => ({
  logger: { level: 'error', stream: { write: (line) => lines.push(JSON.parse(line)) } },
});

/** A `fetch` that also keeps each request's body and each response's. */
export function recordingFetch() {
  const exchanges = [];
  return Object.assign(
    async (url, init) => {
      const exchange = { request: typeof init.body === 'string' ? JSON.parse(init.body) : init.body };
      exchanges.push(exchange);
      const response = await fetch(url, init);
      if (response.headers.get('content-type').includes('json')) exchange.response = await response.clone().json();
      return response;
    },
    { exchanges },
  );
}
