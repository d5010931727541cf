import { inArray, lt, sql } from 'drizzle-orm';
import type { FastifyInstance } from 'fastify';
import type { Database } from '../database/database.ts';
import type { ChangeLog } from '../generated/index.ts';
import { idempotencyRecords as records } from '../idempotency/idempotency-table.ts';
import { sessions } from '../sessions/sessions-table.ts';
import type { Settings } from '../settings.ts';

const HOUR_MS = 3_600_000;
/** A backlog goes in steps, each well inside the time that a statement may take. */
const STEP = 5000;

/** Deletes expired sessions, and idempotency records that are older than any outbox should be. */
export async function prune(db: Database, settings: Settings): Promise<void> {
  await db.delete(sessions).where(lt(sessions.expiresAt, sql`now()`));
  const isOld = lt(records.createdAt, sql`now() - make_interval(days => ${settings.IDEMPOTENCY_DAYS})`);
  const some = db.select({ key: records.key }).from(records).where(isOld).limit(STEP);
  let deleted: unknown[];
  do deleted = await db.delete(records).where(inArray(records.key, some)).returning({ key: records.key });
  while (deleted.length === STEP);
}

/** Prunes when the app starts to listen, and then every hour. Instances may do so at the same time. */
export function schedulePruning(app: FastifyInstance, db: Database, log: ChangeLog, settings: Settings): void {
  let running: Promise<void> | undefined;
  const run = (): void => {
    // The plugin trims the log too, but not in an instance's first ten minutes.
    running = prune(db, settings)
      .then(() => log.trim?.())
      .catch((error) => app.log.warn({ err: error }, 'Cannot prune old records'));
  };
  const timer = setInterval(run, HOUR_MS).unref();
  app.addHook('onListen', async () => run());
  app.addHook('onClose', async () => {
    clearInterval(timer);
    await running;
  });
}
