import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { fastifyApolloHandler } from '@as-integrations/fastify';
import Fastify from 'fastify';
import { LOOPBACK, serveServer } from '../commands.ts';
import { type LoaderContext, loaderContext, Query, Task, typeDefs } from '../peer-schema.ts';

serveServer(async () => {
  // These would each do work that no other side does. Cache control alone wraps every field.
  const plugins = [
    ApolloServerPluginCacheControlDisabled(),
    ApolloServerPluginSchemaReportingDisabled(),
    ApolloServerPluginUsageReportingDisabled(),
  ];
  const apollo = new ApolloServer<LoaderContext>({ typeDefs, resolvers: { Query, Task }, plugins });
  await apollo.start();
  const app = Fastify();
  app.post('/graphql', fastifyApolloHandler(apollo, { context: async () => loaderContext() }));
  await app.listen(LOOPBACK);
  return app.server;
});
