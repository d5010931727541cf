import { join } from 'node:path';
import { type Account, signUp } from '../../../e2e/support/api.ts';
import { type Postgres, startPostgres } from '../../../e2e/support/postgres.ts';
import { PRODUCTION, type Server, startServer } from '../../../e2e/support/server.ts';
import { ROOT } from '../../../e2e/support/workspace.ts';
import { buildTasks } from '../harness/build.ts';
import { type Run, Skipped } from '../harness/run.ts';

const METRICS_TOKEN = 'benchmark';

/** More connections at once than this could overflow the server's backlog. */
export const OPENED_TOGETHER = 100;

/** Which server runs, and how. */
export interface Launch {
  /** Another checkout, in which the server has been built. */
  readonly checkout?: string | undefined;
  /** For `node`. */
  readonly flags?: readonly string[];
}

/** The built tracker in production mode, on a Postgres of its own, with one account. */
export interface Deployment {
  readonly postgres: Postgres;
  readonly server: Server;
  readonly owner: Account;
  /** The value of one of the server's gauges. */
  gauge(name: string): Promise<number>;
}

/** Starts a deployment on loopback, for as long as the run. */
export async function deploy(
  run: Run,
  settings: NodeJS.ProcessEnv = {},
  { checkout = ROOT, flags }: Launch = {},
): Promise<Deployment> {
  const postgres = await startPostgres().catch((error: Error) => {
    throw error.message.startsWith('There is no Postgres') ? new Skipped(error.message) : error;
  });
  run.defer(postgres.remove);
  await buildTasks('@graphloom/server#build');
  const env = { ...PRODUCTION, DATABASE_URL: postgres.url, METRICS_TOKEN, ...settings };
  const server = await startServer(env, join(checkout, 'apps/server'), flags);
  run.defer(server.remove);

  return {
    postgres,
    server,
    owner: await signUp(server.url, 'Owner'),
    async gauge(name) {
      const response = await fetch(`${server.url}/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
      const [, value] = new RegExp(`^${name}\\S* (\\S+)$`, 'm').exec(await response.text()) ?? [];
      if (value === undefined) throw new Error(`The server has no gauge ${name}.`);
      return Number(value);
    },
  };
}

/** Resolves once the server counts this many subscribers. */
export async function untilSubscribers({ gauge }: Deployment, count: number): Promise<void> {
  const deadline = performance.now() + 30_000;
  while ((await gauge('tracker_subscribers')) !== count) {
    if (performance.now() > deadline) throw new Error(`The server never had ${count} subscribers.`);
  }
}
