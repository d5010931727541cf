import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { freePort, HOST } from './ports.ts';
import { type Service, startService } from './service.ts';
import { test as base } from './web.ts';
import { ROOT, USER_ENV } from './workspace.ts';

const WEB = join(ROOT, 'apps/web');
/** What Chromium logs for a request that was under way, or that a new page sent, while the server was stopped. */
const UNANSWERED = /net::ERR_(CONNECTION_(REFUSED|RESET|CLOSED)|EMPTY_RESPONSE)$/;

/** A web server of one test's own, which starts with the production build and passes the API on. */
export interface Deployment {
  readonly url: string;
  /** The files that it serves. */
  readonly folder: string;
  /** Replaces them with another build, in which every script has a new name. */
  release(): Promise<void>;
  start(): Promise<void>;
  stop(): Promise<void>;
}

/** The web app's `test`, on a deployment that can be stopped and updated. */
export const test = base.extend<{ deployment: Deployment }, { nextBuild: string }>({
  nextBuild: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), 'graphloom-build-'));
      const args = ['exec', 'vite', 'build', '--minify', 'false', '--outDir', folder];
      await execa('pnpm', args, { cwd: WEB, env: USER_ENV, extendEnv: false });
      await use(folder);
      await rm(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  async deployment({ site, nextBuild, problems }, use) {
    // A root of its own, since Vite runs only one preview of a folder at a time.
    const root = await mkdtemp(join(tmpdir(), 'graphloom-site-'));
    const folder = join(root, 'dist');
    const env = { SERVER_PORT: new URL(site.api).port, WEB_PORT: String(await freePort()) };
    let web: Service | undefined;
    let wasStopped = false;
    const deployment: Deployment = {
      url: `http://${HOST}:${env.WEB_PORT}`,
      folder,
      async release() {
        await rm(folder, { recursive: true });
        await cp(nextBuild, folder, { recursive: true });
      },
      async start() {
        web = startService('pnpm', ['preview', root, '--config', join(WEB, 'vite.config.ts')], WEB, env);
        await web.printed(deployment.url);
      },
      async stop() {
        wasStopped = true;
        await web?.stop();
      },
    };
    try {
      await cp(join(WEB, 'dist'), folder, { recursive: true });
      await deployment.start();
      await use(deployment);
      if (wasStopped) problems.splice(0, Infinity, ...problems.filter((text) => !UNANSWERED.test(text)));
    } finally {
      await web?.stop();
      await rm(root, { recursive: true });
    }
  },
  baseURL: ({ deployment }, use) => use(deployment.url),
});
