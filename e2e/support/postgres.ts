import { existsSync, readdirSync } from 'node:fs';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import pg from 'pg';
import which from 'which';
import { freePort, HOST } from './ports.ts';
import { type Service, startService } from './service.ts';

const DEBIAN = '/usr/lib/postgresql';

/** What Postgres has done during some work. */
export interface Cost {
  readonly statements: number;
  /** The pages of tables and indexes that those statements touched. */
  readonly pages: number;
  /** Reads of the change log are counted apart, since an instance also makes one each second. */
  readonly logReads: number;
}

/** A Postgres server with one empty database. */
export interface Postgres {
  readonly url: string;
  query<Row extends object>(text: string, values?: unknown[]): Promise<Row[]>;
  measure(work: () => Promise<unknown>): Promise<Cost>;
  /** `SIGQUIT` stops it as a crash would. */
  stop(signal?: NodeJS.Signals): Promise<unknown>;
  start(): Promise<void>;
  remove(): Promise<void>;
}

/** Starts Postgres in a temporary folder, on a free loopback port. */
export async function startPostgres(): Promise<Postgres> {
  const bin = findPrograms();
  const folder = await mkdtemp(join(tmpdir(), 'graphloom-postgres-'));
  const user = await unprivilegedUser();
  if (user) await chown(folder, user.uid, user.gid);
  const options = ['--username=tracker', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync'];
  await execa(join(bin, 'initdb'), [...options, folder], { cwd: folder, ...user });

  const port = await freePort();
  const url = `postgres://tracker@${HOST}:${port}/postgres`;
  const settings = [
    `listen_addresses=${HOST}`,
    `port=${port}`,
    'unix_socket_directories=',
    'shared_preload_libraries=pg_stat_statements',
  ];
  let service: Service;

  const postgres: Postgres = {
    url,
    async query(text, values) {
      const client = new pg.Client(url);
      await client.connect();
      return client
        .query(text, values)
        .then(({ rows }) => rows)
        .finally(() => client.end());
    },
    async measure(work) {
      await postgres.query('select pg_stat_statements_reset()');
      await work();
      const [totals] = await postgres.query<Cost>(`
        select sum(calls) filter (where not reads_log)::int as statements,
          sum(shared_blks_hit + shared_blks_read) filter (where not reads_log)::int as pages,
          coalesce(sum(calls) filter (where reads_log), 0)::int as "logReads"
        from pg_stat_statements, lateral (select query like '%pg_current_snapshot%') as one (reads_log)
        where query not like '%pg_stat_statements%'`);
      if (!totals?.statements) throw new Error('Postgres saw no statement.');
      return totals;
    },
    stop: (signal) => service.stop(signal),
    async start() {
      const args = ['-D', folder, ...settings.map((setting) => `--${setting}`)];
      service = startService(join(bin, 'postgres'), args, folder, {}, user);
      await service.printed('ready to accept connections');
    },
    async remove() {
      await service.stop();
      await rm(folder, { recursive: true });
    },
  };
  await postgres.start();
  await postgres.query('create extension pg_stat_statements');
  return postgres;
}

function findPrograms(): string {
  if (process.env.POSTGRES_BIN) return process.env.POSTGRES_BIN;
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : [];
  const packaged = versions.map((version) => join(DEBIAN, version, 'bin/initdb')).find(existsSync);
  const initdb = packaged ?? which.sync('initdb', { nothrow: true });
  if (!initdb) throw new Error('There is no Postgres. Put `initdb` on PATH, or name its folder in POSTGRES_BIN.');
  return dirname(initdb);
}

/** Postgres and PgBouncer refuse to run as root. */
export async function unprivilegedUser(): Promise<{ uid: number; gid: number } | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag: string): Promise<number> => Number((await execa('id', [flag, 'postgres'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}
