import cors from '@fastify/cors';
import fastify, { type FastifyInstance } from 'fastify';
import { graphqlPlugin } from './generated/index.ts';
import { services } from './services.ts';
import { settings } from './settings.ts';

/** The API, not yet listening. */
export async function buildApp(): Promise<FastifyInstance> {
  const app = fastify({ logger: { level: settings.logLevel } });
  await app.register(cors, { origin: settings.corsOrigins });
  await app.register(graphqlPlugin, {
    services,
    // Mocks answer for whatever is not written yet. Without them, the server starts only when nothing is missing.
    mocks: true,
    // If the schema has @auth, decide here who passes it. The server does not start without this once a resolver is real.
    // authorize: ({ requires, field }, context) => false,
  });
  return app;
}
