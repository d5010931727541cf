import type { FastifyBaseLogger } from 'fastify';

/** Options of Mercurius itself, and what does their job here. */
const INSTEAD: Readonly<Record<string, string>> = {
  allowBatchedQueries: 'batching',
  errorFormatter: 'mapError',
  graphiql: 'production',
  loaders: 'app.graphql.defineLoaders',
  onlyPersisted: 'enforceTrustedDocuments',
  persistedQueries: 'trustedDocuments',
  queryDepth: 'limits.depth',
  resolvers: 'services',
  schemaTransforms: 'app.graphql.transformSchema',
  subscription: 'emitter and onConnect',
};

/** Says which options have no effect, to someone who has brought them along without a type checker. */
export function warnOfForeignOptions(options: object, log: FastifyBaseLogger): void {
  for (const [name, instead] of Object.entries(INSTEAD)) {
    if (name in options) log.warn(`graphqlPlugin ignores the Mercurius option "${name}". Use ${instead}.`);
  }
}
