import type { Server } from 'node:net';
import type { MeterProvider } from '@opentelemetry/api';
import Fastify from 'fastify';
import { graphqlPlugin, type ProjectsService } from '../generated/graphloom/server/index.ts';
import { LOOPBACK } from './commands.ts';
import { findProject, findUsers } from './database.ts';

const projects: ProjectsService = {
  Query: { project: (_parent, { id }) => findProject(id) },
  Task: { assignee: { batch: (tasks) => findUsers(tasks.map(({ assigneeId }) => assigneeId)) } },
};

/** Starts the generated server with its default limits. */
export async function startGraphloom(meterProvider?: MeterProvider): Promise<Server> {
  const app = Fastify();
  await app.register(graphqlPlugin, { services: { projects }, ...(meterProvider && { telemetry: { meterProvider } }) });
  await app.listen(LOOPBACK);
  return app.server;
}
