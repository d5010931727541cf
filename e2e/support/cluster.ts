import { test as base } from '@playwright/test';
import { type Postgres, startPostgres } from './postgres.ts';
import { type Redis, startRedis } from './redis.ts';
import { PRODUCTION, type Server, startServer } from './server.ts';

/** Two instances in production mode, on one Postgres and one Redis. A test that stops a part starts it again. */
export interface Cluster {
  readonly postgres: Postgres;
  readonly redis: Redis;
  readonly a: Server;
  readonly b: Server;
  /** Starts one more instance, which lasts as long as the cluster. */
  addServer(settings?: NodeJS.ProcessEnv): Promise<Server>;
}

async function runCluster(use: (cluster: Cluster) => Promise<void>): Promise<void> {
  const cleanUps: (() => Promise<unknown>)[] = [];
  try {
    const postgres = await startPostgres();
    cleanUps.push(postgres.remove);
    const redis = await startRedis();
    cleanUps.push(redis.stop);
    async function addServer(settings: NodeJS.ProcessEnv = {}): Promise<Server> {
      const server = await startServer({
        ...PRODUCTION,
        DATABASE_URL: postgres.url,
        REDIS_URL: redis.url,
        ...settings,
      });
      cleanUps.push(server.remove);
      return server;
    }
    // Together, so that they race to migrate the empty database.
    const starting = [addServer(), addServer()] as const;
    await Promise.allSettled(starting);
    const [a, b] = await Promise.all(starting);
    await use({ postgres, redis, a, b, addServer });
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

/** Playwright's `test`, with a running cluster on free loopback ports. */
export const test = base.extend<object, { cluster: Cluster }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  cluster: [({}, use) => runCluster(use), { scope: 'worker', timeout: 120_000 }],
});
