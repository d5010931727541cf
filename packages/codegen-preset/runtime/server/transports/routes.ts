import websocket from '@fastify/websocket';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Uploads } from '../core/facts.ts';
import type { Pipeline } from '../pipeline.ts';
import { graphiqlPage } from './graphiql.ts';
import { httpHandlers } from './http.ts';
import { EventStreams } from './sse.ts';
import { type Socket, Sockets } from './websocket.ts';

/** Where and what to serve. */
export interface RouteOptions {
  /** The one that the plugin was registered with. */
  readonly prefix: string;
  readonly path: string;
  readonly graphiql: boolean;
  readonly uploads: Uploads | undefined;
}

/** `ws` reads its limit as a 32-bit number. */
const MAX_PAYLOAD = 2 ** 31 - 1;

/** Puts HTTP, Server-Sent Events and WebSocket on one path. */
export async function registerRoutes(app: FastifyInstance, pipeline: Pipeline, options: RouteOptions): Promise<void> {
  const { prefix, path: url, graphiql, uploads } = options;
  const bodyLimit = pipeline.limits.bodyBytes;
  const streams = new EventStreams(pipeline);
  const sockets = new Sockets(pipeline);
  const handlers = httpHandlers(pipeline, streams, uploads);

  app.addHook('preClose', async () => {
    streams.close();
    sockets.close();
  });
  if (!app.hasDecorator('websocketServer')) {
    await app.register(websocket, { options: { maxPayload: Math.min(bodyLimit, MAX_PAYLOAD) } });
  }

  // A scope of its own keeps these parsers from the app's other routes, and theirs from this one.
  async function routes(scope: FastifyInstance): Promise<void> {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser(
      'application/json',
      { parseAs: 'string' },
      scope.getDefaultJsonParser('error', 'ignore'),
    );
    scope.addContentTypeParser('multipart/form-data', (_request, _payload, done) => done(null));

    const replies = new WeakMap<FastifyRequest, FastifyReply>();
    scope.route({ method: 'POST', url, bodyLimit, ...handlers });
    scope.route({
      method: 'GET',
      url,
      ...handlers,
      async preHandler(request, reply) {
        if (request.ws) replies.set(request, reply);
      },
      wsHandler: (socket: Socket, request) => sockets.serve(socket, request, replies.get(request) as FastifyReply),
    });
    if (graphiql)
      scope.get('/graphiql', (_request, reply) => reply.type('text/html').send(graphiqlPage(scope.prefix + url)));
  }
  await app.register(routes, { prefix });
}
