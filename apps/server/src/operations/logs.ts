import type { FastifyReply, FastifyRequest } from 'fastify';
import { serializeError } from '../database/database-errors.ts';

/** A GET has its operation and variables in the query string. They are users' data, and stay out of the logs. */
const withoutQuery = (url: string): string => url.replace(/\?.*/s, '');

/** How the values in a log line are written. */
export const serializers = {
  err: serializeError,
  req: ({ method, url, host, ip, socket }: FastifyRequest): Record<string, unknown> => ({
    method,
    url: withoutQuery(url),
    host,
    remoteAddress: ip,
    remotePort: socket?.remotePort,
  }),
  // The WebSocket plugin logs the address of a socket that no route takes under this name.
  path: withoutQuery,
};

/** Gives Fastify's own answer to an unknown address, without the log line that has the whole of it. */
export function answerNotFound({ method, url }: FastifyRequest, reply: FastifyReply): void {
  const message = `Route ${method}:${withoutQuery(url)} not found`;
  reply.code(404).send({ message, error: 'Not Found', statusCode: 404 });
}
