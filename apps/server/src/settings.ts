import { z } from 'zod';

const PORT = 'Expected a port number, from 0 to 65535';
const SECRET = 'Expected at least 32 random characters, such as those of `openssl rand -hex 32`';
const DEVELOPMENT_SECRET = 'Not a secret, and never used in production.';

const origin = z.string().refine((text) => URL.canParse(text) && new URL(text).origin === text, {
  error: 'Expected origins such as https://app.example.com, with commas between them',
});
const list = z.string().transform((text) => text.split(',').map((item) => item.trim()));
const count = z.coerce.number().int().positive();

const environment = z
  .object({
    NODE_ENV: z.enum(['development', 'test', 'production']).default('development'),
    SERVER_HOST: z.string().default('127.0.0.1'),
    SERVER_PORT: z.coerce.number(PORT).int(PORT).min(0, PORT).max(65535, PORT).default(4000),
    DATA_DIR: z.string().default('.data'),
    DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/, error: 'Expected a postgres:// address' }).optional(),
    DATABASE_POOL_SIZE: count.default(10),
    REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'Expected a redis:// or rediss:// address' }).optional(),
    SESSION_SECRET: z.string().min(32, SECRET).default(DEVELOPMENT_SECRET),
    SESSION_DAYS: count.max(400).default(30),
    IDEMPOTENCY_DAYS: count.max(3650).default(90),
    CHANGE_LOG_DAYS: count.max(3650).default(7),
    CORS_ORIGINS: list.pipe(z.array(origin)).default([]),
    TRUSTED_PROXIES: list
      .pipe(z.array(z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()], 'Expected IP addresses or CIDR ranges')))
      .default([]),
    RATE_LIMIT: count.default(1200),
    SIGN_IN_RATE_LIMIT: count.default(10),
    UPLOAD_MEGABYTES: count.max(100).default(10),
    TRUSTED_DOCUMENTS: list.default([]),
    ENFORCE_TRUSTED_DOCUMENTS: z.stringbool().default(false),
    METRICS_TOKEN: z.string().optional(),
    LOG_LEVEL: z.enum(['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace']).default('info'),
  })
  .refine((env) => env.NODE_ENV !== 'production' || env.SESSION_SECRET !== DEVELOPMENT_SECRET, {
    path: ['SESSION_SECRET'],
    error: `Production needs a secret. ${SECRET}`,
  });

/** The server's settings, named after their environment variables. */
export type Settings = z.output<typeof environment>;

/** The server cannot start as it is set up. The message says what to change. */
export class SettingsError extends Error {}

/** Reads the settings from an environment. An empty variable counts as unset. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const { data, error } = environment.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (error) throw new SettingsError(z.prettifyError(error));
  return data;
}
