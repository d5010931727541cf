import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '@playwright/test';
import { execa } from 'execa';
import sirv from 'sirv';
import { freePort, HOST } from './ports.ts';
import { type Server, startServer } from './server.ts';
import { startService } from './service.ts';
import { ROOT, USER_ENV } from './workspace.ts';

/** The addresses of the two clients' production builds, which share one server and its demo data. */
export interface Tracker {
  readonly web: string;
  readonly mobile: string;
  readonly server: Server;
}

async function runTracker(use: (tracker: Tracker) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'graphloom-tracker-'));
  const [serverPort, webPort, mobilePort] = [await freePort(), await freePort(), await freePort()];
  const addresses = { web: `http://${HOST}:${webPort}`, mobile: `http://${HOST}:${mobilePort}` };
  const env = {
    SERVER_PORT: String(serverPort),
    WEB_PORT: String(webPort),
    CORS_ORIGINS: addresses.mobile,
    EXPO_PUBLIC_API_URL: `http://${HOST}:${serverPort}/graphql`,
  };

  const server = await startServer(env);
  const web = startService('pnpm', ['preview'], join(ROOT, 'apps/web'), env);
  const mobile = createServer();
  try {
    // First, because each pnpm command installs what is missing, and two must not do so at once.
    await web.printed(addresses.web);
    // The API's address is part of the bundle, so the mobile app is built for this run.
    const bundle = join(folder, 'mobile');
    await execa('pnpm', ['build', '--output-dir', bundle], {
      cwd: join(ROOT, 'apps/mobile'),
      // The build clears Metro's cache in the temporary folder, and other tests may be using the system's.
      env: { ...USER_ENV, ...env, TMPDIR: folder },
      extendEnv: false,
    });
    // Expo exports the images of packages under their own paths, which run through `.pnpm`.
    const serveFiles = sirv(bundle, { single: true, dotfiles: true });
    await once(mobile.on('request', serveFiles).listen(mobilePort, HOST), 'listening');
    await use({ ...addresses, server });
  } finally {
    mobile.close();
    await Promise.all([server.remove(), web.stop()]);
    await rm(folder, { recursive: true });
  }
}

/** Playwright's `test`, with a running tracker on free loopback ports. */
export const test = base.extend<object, { tracker: Tracker }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  tracker: [({}, use) => runTracker(use), { scope: 'worker', timeout: 300_000 }],
});
