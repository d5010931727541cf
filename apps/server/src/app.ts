import cors from '@fastify/cors';
import fastify, { type FastifyInstance } from 'fastify';
import type { AppContext } from './context.ts';
import type { Database } from './database/database.ts';
import { graphqlPlugin } from './generated/index.ts';
import { projectsService } from './projects/projects-service.ts';
import type { Settings } from './settings.ts';
import { tasksService } from './tasks/tasks-service.ts';

/** The tracker's API, not yet listening. */
export async function buildApp(db: Database, settings: Settings): Promise<FastifyInstance> {
  const app = fastify({ logger: { level: settings.LOG_LEVEL } });
  await app.register(cors, { origin: settings.CORS_ORIGINS });
  await app.register(graphqlPlugin, {
    services: { projects: projectsService, tasks: tasksService },
    context: (): AppContext => ({ db }),
  });
  return app;
}
