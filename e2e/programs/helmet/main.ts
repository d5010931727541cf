import helmet from '@fastify/helmet';
import Fastify from 'fastify';
import { graphqlPlugin } from './generated/index.ts';

async function* launch() {
  yield* ['Ready', 'Lift-off'];
}

const app = Fastify({ logger: true });
await app.register(helmet);
await app.register(graphqlPlugin, {
  prefix: '/api',
  services: { schema: { Query: { greeting: () => 'Hello' }, Subscription: { launch } } },
});
await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
