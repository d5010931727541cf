import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, HOST } from './ports.ts';
import { type Service, startService } from './service.ts';
import { ROOT } from './workspace.ts';

/** The least settings for production, which has no demo data. */
export const PRODUCTION = { NODE_ENV: 'production', SESSION_SECRET: 'a secret that only these tests use' };

/** One instance of the built server. */
export interface Server extends Service {
  /** Its origin. */
  readonly url: string;
  readonly dataDir: string;
  /** Starts it again after `stop`, on the same port and data. */
  start(): Promise<void>;
  /** Stops it, and deletes its data folder. */
  remove(): Promise<void>;
}

/** Starts the built server with its own port and data folder, and with rate limits that no test meets by accident. */
export async function startServer(
  settings: NodeJS.ProcessEnv = {},
  cwd = join(ROOT, 'apps/server'),
  nodeFlags: readonly string[] = [],
): Promise<Server> {
  const dataDir = await mkdtemp(join(tmpdir(), 'graphloom-server-'));
  const limits = { RATE_LIMIT: '1000000', SIGN_IN_RATE_LIMIT: '1000000' };
  const env = { SERVER_PORT: String(await freePort()), DATA_DIR: dataDir, ...limits, ...settings };
  let service: Service;

  const server: Server = {
    url: `http://${HOST}:${env.SERVER_PORT}`,
    dataDir,
    output: () => service.output(),
    printed: (text) => service.printed(text),
    stop: (signal) => service.stop(signal),
    async start() {
      service = startService(process.execPath, [...nodeFlags, 'dist/main.js'], cwd, env);
      await service.printed('Server listening');
    },
    async remove() {
      await service.stop();
      await rm(dataDir, { recursive: true });
    },
  };
  await server.start().catch(async (error) => {
    await server.remove();
    throw error;
  });
  return server;
}
