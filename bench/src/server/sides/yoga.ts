import { once } from 'node:events';
import { createServer } from 'node:http';
import { createSchema, createYoga } from 'graphql-yoga';
import { LOOPBACK, serveServer } from '../commands.ts';
import { type LoaderContext, loaderContext, Query, Task, typeDefs } from '../peer-schema.ts';

serveServer(async () => {
  const schema = createSchema<LoaderContext>({ typeDefs, resolvers: { Query, Task } });
  // No other side logs or answers for CORS.
  const yoga = createYoga({ schema, context: loaderContext, logging: false, cors: false, graphiql: false });
  const server = createServer(yoga).listen(LOOPBACK);
  await once(server, 'listening');
  return server;
});
