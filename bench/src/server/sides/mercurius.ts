import Fastify from 'fastify';
import mercurius from 'mercurius';
import { LOOPBACK, serveServer } from '../commands.ts';
import { findUsers, type TaskRow } from '../database.ts';
import { Query, typeDefs } from '../peer-schema.ts';

serveServer(async () => {
  const app = Fastify();
  const loader = (queries: { obj: TaskRow }[]): Promise<unknown[]> =>
    findUsers(queries.map(({ obj }) => obj.assigneeId));
  await app.register(mercurius, {
    schema: typeDefs,
    resolvers: { Query },
    // By default it serializes every parent to find repeats, which Graphloom does not look for.
    loaders: { Task: { assignee: { loader, opts: { cache: false } } } },
    jit: 1,
  });
  await app.listen(LOOPBACK);
  return app.server;
});
