import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { SettingsError } from '../settings.ts';
import type { Connection } from './database.ts';

const CONNECT_TIMEOUT_MS = 10_000;
const STATEMENT_TIMEOUT_MS = 30_000;

/** Connects to a Postgres server. Connections that it drops are replaced as they are needed. */
export async function openPostgres(url: string, poolSize: number, migrationsFolder: string): Promise<Connection> {
  const config = { connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true };
  await migrateAlone(new pg.Client(config), migrationsFolder);

  const pool = new pg.Pool({
    ...config,
    max: poolSize,
    statement_timeout: STATEMENT_TIMEOUT_MS,
    // An instance that has lost its network would otherwise keep its locks.
    idle_in_transaction_session_timeout: STATEMENT_TIMEOUT_MS,
  });
  // A lost connection fails the statement that needed it. As an event that nobody heard, it would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));

  return {
    db: drizzle({ client: pool }),
    // Given the pool, Drizzle never returns a connection on which `begin` has failed.
    async transaction(run) {
      const client = await pool.connect();
      try {
        return await drizzle({ client: inTurn(client) }).transaction(run);
      } finally {
        client.release();
      }
    },
    close: () => pool.end(),
  };
}

/** Instances that start together take turns. The lock ends with the connection. */
async function migrateAlone(client: pg.Client, migrationsFolder: string): Promise<void> {
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new SettingsError(`Cannot connect to the database in DATABASE_URL: ${error.message || error.code}`);
  });
  try {
    await client.query("select pg_advisory_lock(hashtext('tracker migrations'))");
    await migrate(drizzle({ client }), { migrationsFolder });
  } finally {
    await client.end();
  }
}

/** Sibling fields ask at the same time, but a connection takes one statement at a time. */
function inTurn(client: pg.PoolClient): pg.PoolClient {
  let last: Promise<unknown> = Promise.resolve();
  function query(config: pg.QueryConfig, values?: unknown[]): Promise<unknown> {
    const send = (): Promise<unknown> => client.query(config, values);
    last = last.then(send, send);
    return last;
  }
  return { query } as pg.PoolClient;
}
