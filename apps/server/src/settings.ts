import { z } from 'zod';

const PORT = 'Expected a port number, from 0 to 65535';

const origin = z.string().refine((text) => URL.canParse(text) && new URL(text).origin === text, {
  error: 'Expected origins such as https://app.example.com, with commas between them',
});

const environment = z.object({
  NODE_ENV: z.enum(['development', 'test', 'production']).default('development'),
  SERVER_HOST: z.string().default('127.0.0.1'),
  SERVER_PORT: z.coerce.number(PORT).int(PORT).min(0, PORT).max(65535, PORT).default(4000),
  DATA_DIR: z.string().default('.data'),
  CORS_ORIGINS: z
    .string()
    .transform((list) => list.split(',').map((item) => item.trim()))
    .pipe(z.array(origin))
    .default([]),
  LOG_LEVEL: z.enum(['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace']).default('info'),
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
