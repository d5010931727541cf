import { once } from 'node:events';
import type { FastifyInstance } from 'fastify';
import { Redis } from 'ioredis';

const TIMEOUT_MS = 2000;
const HEARTBEAT_MS = 10_000;

/** One connection for commands, and one to listen on. */
export interface RedisConnections {
  readonly commands: Redis;
  readonly subscriber: Redis;
}

/** Connects for as long as the app is open. While Redis is away, commands fail at once and nothing waits for it. */
export async function connectRedis(app: FastifyInstance, url: string): Promise<RedisConnections> {
  async function connect(): Promise<Redis> {
    const redis = new Redis(url, {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      autoResubscribe: false,
      commandTimeout: TIMEOUT_MS,
      retryStrategy: (attempt) => Math.min(attempt * 100, TIMEOUT_MS),
    });
    redis.on('error', (error) => app.log.warn({ err: error }, 'Redis is not available'));
    // A connection that has silently died looks the same as one with nothing to say.
    const heartbeat = setInterval(() => {
      if (redis.status === 'ready') redis.ping().catch(() => redis.status === 'ready' && redis.disconnect(true));
    }, HEARTBEAT_MS).unref();
    app.addHook('onClose', async () => {
      clearInterval(heartbeat);
      await redis.quit().catch(() => redis.disconnect());
    });
    // The error has been logged, and the app can start without it.
    await once(redis, 'ready').catch(() => {});
    return redis;
  }
  return { commands: await connect(), subscriber: await connect() };
}
