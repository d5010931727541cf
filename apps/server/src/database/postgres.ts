import { drizzle } from 'drizzle-orm/node-postgres';
import { migrate } from 'drizzle-orm/node-postgres/migrator';
import pg from 'pg';
import { SettingsError } from '../settings.ts';
import type { Connection } from './database.ts';
import { SET_TIMEOUTS, withTimeouts } from './timeouts.ts';

const CONNECT_TIMEOUT_MS = 10_000;

/** Connects to a Postgres server. Connections that it drops are replaced as they are needed. */
export async function openPostgres(url: string, poolSize: number, migrationsFolder: string): Promise<Connection> {
  const config = { connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true };
  await migrateAlone(new pg.Client(config), migrationsFolder);

  const timed = await withTimeouts(config);
  const pool = new pg.Pool({ ...(timed ?? config), max: poolSize });
  // A lost connection fails the statement that needed it. As an event that nobody heard, it would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));

  return {
    db: drizzle({ client: timed ? pool : eachInTransaction(pool) }),
    // Given the pool, Drizzle never returns a connection on which `begin` has failed.
    async transaction(run) {
      const client = await pool.connect();
      try {
        return await drizzle({ client: inTurn(client) }).transaction(async (tx) => {
          if (!timed) await client.query(SET_TIMEOUTS);
          return run(tx);
        });
      } finally {
        client.release();
      }
    },
    close: () => pool.end(),
  };
}

/** Instances that start together take turns. Behind a pooler only a transaction stays on one connection to Postgres. */
async function migrateAlone(client: pg.Client, migrationsFolder: string): Promise<void> {
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new SettingsError(`Cannot connect to the database in DATABASE_URL: ${error.message || error.code}`);
  });
  try {
    await client.query(`
      begin isolation level read committed;
      set local statement_timeout = 0;
      select pg_advisory_xact_lock(hashtext('tracker migrations'))`);
    // Postgres answers Drizzle's own `begin` with a warning, and takes its `commit` as the end of this transaction.
    await migrate(drizzle({ client }), { migrationsFolder });
  } finally {
    await client.end();
  }
}

/** Gives a statement that stands alone a transaction, which is all that time-outs can be set for behind a pooler. */
function eachInTransaction(pool: pg.Pool): pg.PoolClient {
  async function query(config: pg.QueryConfig, values?: unknown[]): Promise<unknown> {
    const client = await pool.connect();
    try {
      await client.query(`begin; ${SET_TIMEOUTS}`);
      const result = await client.query(config, values);
      await client.query('commit');
      client.release();
      return result;
    } catch (error) {
      // As the pool does after a failure, this closes the connection, and so rolls back.
      client.release(true);
      throw error;
    }
  }
  return { query } as pg.PoolClient;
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
