import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { project } from '../support/sandbox.ts';
import { documentsOf } from './documents.ts';
import { resolversOf } from './resolvers.ts';
import { schemaOf } from './schema.ts';

/** A shape's generated server and clients, until the test ends. Each history puts in its own `database`. */
export async function generateProject(shape) {
  const box = project(schemaOf(shape), documentsOf(shape));
  const config = { fragmentMasking: Boolean(shape.masking) };
  const { graphqlPlugin, ApiError } = await box.load('server');
  const server = Fastify();
  onTestFinished(() => server.close());

  const made = {
    shape,
    database: undefined,
    web: await box.load('web', config),
    mobile: { ...(await box.load('mobile', config)), ...(shape.masking && (await box.import('mobile/react.ts'))) },
    post: (headers, payload) => server.inject({ method: 'POST', url: '/graphql', headers, payload }),
  };
  await server.register(graphqlPlugin, {
    services: { app: resolversOf(shape, ApiError, () => made.database) },
    idempotency: { user: () => 'one' },
    production: false,
  });
  return made;
}
