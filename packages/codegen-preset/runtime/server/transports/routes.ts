import websocket from '@fastify/websocket';
import type { FastifyInstance } from 'fastify';
import type { Uploads } from '../core/facts.ts';
import type { Pipeline } from '../core/pipeline.ts';
import { addBodyParsers } from './body.ts';
import { registerGraphiql } from './graphiql.ts';
import { httpHandlers } from './http.ts';
import { HttpStreams } from './http-streams.ts';
import { type Socket, type SocketOptions, Sockets } from './websocket.ts';

/** The plugin's options that say how requests may arrive. */
export interface TransportOptions extends SocketOptions {
  /** Default `/graphql`. */
  readonly path?: string;
  /** Takes a JSON array of operations in one POST, up to the limit `batchSize`. */
  readonly batching?: boolean;
}

/** Where and what to serve. */
export interface RouteOptions extends TransportOptions {
  /** The one that the plugin was registered with. */
  readonly prefix: string;
  readonly graphiql: boolean;
  readonly uploads: Uploads | undefined;
}

/** `ws` reads its limit as a 32-bit number. */
const MAX_PAYLOAD = 2 ** 31 - 1;

/** Puts HTTP, its streams and WebSocket on one path. */
export async function registerRoutes(app: FastifyInstance, pipeline: Pipeline, options: RouteOptions): Promise<void> {
  const { prefix, path: url = '/graphql', graphiql } = options;
  const bodyLimit = pipeline.limits.bodyBytes;
  const streams = new HttpStreams(pipeline);
  const sockets = new Sockets(pipeline, options);
  const handlers = httpHandlers(pipeline, streams, options);

  app.addHook('preClose', async () => {
    streams.close();
    await sockets.close();
  });
  if (!app.hasDecorator('websocketServer')) {
    await app.register(websocket, { options: { maxPayload: Math.min(bodyLimit, MAX_PAYLOAD) } });
  }

  // A scope of its own keeps these parsers from the app's other routes, and theirs from this one.
  async function routes(scope: FastifyInstance): Promise<void> {
    addBodyParsers(scope);
    scope.route({ method: 'POST', url, bodyLimit, ...handlers });
    scope.route({
      method: 'GET',
      url,
      ...handlers,
      async preHandler(request, reply) {
        if (request.ws) sockets.expect(request, reply);
      },
      wsHandler: (socket: Socket, request) => sockets.serve(socket, request),
    });
    if (graphiql) registerGraphiql(scope, url);
  }
  await app.register(routes, { prefix });
}
