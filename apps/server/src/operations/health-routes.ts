import { sql } from 'drizzle-orm';
import type { FastifyInstance } from 'fastify';
import type { Database } from '../database/database.ts';
import type { RedisWakeUps } from '../sync/wake-ups.ts';

/** `/healthz` says that the process answers, and `/readyz` that it can serve. */
export function addHealthRoutes(app: FastifyInstance, db: Database, wakeUps: RedisWakeUps | undefined): void {
  const quiet = { logLevel: 'warn' } as const;
  app.get('/healthz', quiet, () => ({ alive: true }));
  app.get('/readyz', quiet, async (_request, reply) => {
    const database = await db.execute(sql`select 1`).then(
      () => true,
      () => false,
    );
    // Without Redis changes only arrive later, which is no reason to take every instance out of service.
    return reply.code(database ? 200 : 503).send({ database, events: wakeUps?.isListening() ?? true });
  });
}
