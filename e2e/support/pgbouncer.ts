import { existsSync } from 'node:fs';
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import which from 'which';
import { freePort, HOST } from './ports.ts';
import { type Postgres, unprivilegedUser } from './postgres.ts';
import { startService } from './service.ts';

/** Only root has this folder on the path. */
const DEBIAN = '/usr/sbin/pgbouncer';

/** A PgBouncer in front of one Postgres server. */
export interface PgBouncer {
  readonly url: string;
  remove(): Promise<void>;
}

/** Starts PgBouncer on a free loopback port. What `settings` does not name has its default. */
export async function startPgBouncer(postgres: Postgres, settings: Record<string, string>): Promise<PgBouncer> {
  const program = which.sync('pgbouncer', { nothrow: true }) ?? DEBIAN;
  if (!existsSync(program)) throw new Error('There is no PgBouncer. Put `pgbouncer` on PATH.');
  const folder = await mkdtemp(join(tmpdir(), 'graphloom-pgbouncer-'));
  await chmod(folder, 0o755);
  const url = new URL(postgres.url);
  const database = `* = host=${HOST} port=${url.port} user=${url.username}`;
  url.port = String(await freePort());
  const own = { listen_addr: HOST, listen_port: url.port, unix_socket_dir: '', auth_type: 'any', ...settings };
  const lines = Object.entries(own).map(([name, value]) => `${name} = ${value}`);
  await writeFile(join(folder, 'pgbouncer.ini'), ['[databases]', database, '[pgbouncer]', ...lines, ''].join('\n'));

  const service = startService(program, ['pgbouncer.ini'], folder, {}, await unprivilegedUser());
  await service.printed('process up');
  return {
    url: url.href,
    async remove() {
      // Any gentler signal waits for its clients.
      await service.stop('SIGKILL');
      await rm(folder, { recursive: true });
    },
  };
}
