import cors from '@fastify/cors';
import { lt, sql } from 'drizzle-orm';
import fastify, { type FastifyInstance } from 'fastify';
import type { Database } from './database/database.ts';
import { drizzleIdempotencyStore, graphqlPlugin } from './generated/index.ts';
import { idempotencyRecords } from './idempotency/idempotency-table.ts';
import { itemsService } from './items/items-service.ts';
import { settings } from './settings.ts';

declare module 'mercurius' {
  interface MercuriusContext {
    /** In a mutation, this is its transaction. */
    db: Database;
  }
}

/** The API, not yet listening. Closing it leaves the database open. */
export async function buildApp(db: Database): Promise<FastifyInstance> {
  await db.delete(idempotencyRecords).where(lt(idempotencyRecords.createdAt, sql`now() - interval '30 days'`));

  const app = fastify({ logger: { level: settings.logLevel } });
  await app.register(cors, { origin: settings.corsOrigins });
  await app.register(graphqlPlugin, {
    services: { items: itemsService },
    scalars: { DateTime: { serialize: (value: Date) => value.toISOString() } },
    context: () => ({ db }),
    transaction: (context, run) =>
      db.transaction((transaction) => {
        context.db = transaction;
        return run();
      }),
    idempotency: { store: drizzleIdempotencyStore(idempotencyRecords, (context) => context.db) },
  });
  return app;
}
