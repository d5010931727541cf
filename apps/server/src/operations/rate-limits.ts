import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { ApiError } from '../generated/index.ts';
import type { Settings } from '../settings.ts';

type Limit = (key: string) => Promise<void>;

/** Each counts one use by `key`, and throws once it has had too many in a minute. */
export interface RateLimits {
  /** For operations on any transport, and for downloads. */
  readonly request: Limit;
  /** For each password that is hashed. */
  readonly signIn: Limit;
}

/** Counts in Redis if there is one. While it is away, each instance counts for itself. */
export function createRateLimits(settings: Settings, redis: Redis | undefined): RateLimits {
  function limit(name: string, points: number, what: string): Limit {
    const options = { keyPrefix: `tracker:${name}`, points, duration: 60 };
    const memory = new RateLimiterMemory(options);
    const limiter = redis ? new RateLimiterRedis({ ...options, storeClient: redis, insuranceLimiter: memory }) : memory;
    return async (key) => {
      await limiter.consume(key).catch((refusal: unknown) => {
        if (!(refusal instanceof RateLimiterRes)) throw refusal;
        const retryAfter = Math.ceil(refusal.msBeforeNext / 1000);
        throw new ApiError('RATE_LIMITED', `Too many ${what}. Try again in ${retryAfter} s.`, { retryAfter });
      });
    };
  }
  return {
    request: limit('requests', settings.RATE_LIMIT, 'requests'),
    signIn: limit('sign-ins', settings.SIGN_IN_RATE_LIMIT, 'attempts to sign in'),
  };
}
