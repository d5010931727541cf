// The floor: the same request, lookups and response, with no GraphQL.
import Fastify from 'fastify';
import { LOOPBACK, serveServer } from '../commands.ts';
import { findProject, findUsers } from '../database.ts';

serveServer(async () => {
  const app = Fastify();
  app.post<{ Body: { variables: { id: string } } }>('/graphql', async ({ body }) => {
    const project = await findProject(body.variables.id);
    if (!project) return { data: { project } };
    const users = await findUsers(project.tasks.map(({ assigneeId }) => assigneeId));
    const tasks = project.tasks.map(({ id, title, completed, priority }, index) => {
      return { id, title, completed, priority, assignee: users[index] };
    });
    return { data: { project: { id: project.id, name: project.name, tasks } } };
  });
  await app.listen(LOOPBACK);
  return app.server;
});
