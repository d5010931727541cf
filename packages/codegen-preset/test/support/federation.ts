import { ApolloGateway, IntrospectAndCompose } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';

/** A link to Federation. `imports` is the text inside its list. */
export const link = (imports, version = '2.3', more = '') =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v${version}", import: [${imports}] ${more})`;

/** The test client of a generated server, which needs no socket. */
export async function clientOf(server, options) {
  const app = await Fastify().register(server.graphqlPlugin, options);
  onTestFinished(() => app.close());
  return server.createTestClient(app);
}

/** Starts Apollo Gateway over running subgraphs, until the test ends, and gives a function that asks it. */
export async function gatewayOver(subgraphs) {
  // The gateway would otherwise report its use to its maker.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const supergraphSdl = new IntrospectAndCompose({ subgraphs: subgraphs.map(({ name, url }) => ({ name, url })) });
  const gateway = new ApolloServer({ gateway: new ApolloGateway({ supergraphSdl }) });
  await gateway.start();
  onTestFinished(() => gateway.stop());
  return async (query) => (await gateway.executeOperation({ query })).body.singleResult;
}
