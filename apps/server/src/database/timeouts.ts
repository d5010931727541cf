import pg from 'pg';

const TIMEOUTS = {
  statement_timeout: 30_000,
  // An instance that has lost its network would otherwise keep its locks.
  idle_in_transaction_session_timeout: 30_000,
};

/** Sets the time-outs until the transaction ends. A plain `set` would stay on a pooler's connection, for its next user. */
export const SET_TIMEOUTS = Object.entries(TIMEOUTS)
  .map(([name, milliseconds]) => `set local ${name} = ${milliseconds}`)
  .join('; ');

/**
 * A configuration whose connections start with time-outs, if there is one. Postgres takes them as start-up parameters.
 * PgBouncer refuses or drops those, and then only the role or the database can give them.
 */
export async function withTimeouts(config: pg.ClientConfig): Promise<pg.ClientConfig | undefined> {
  for (const candidate of [{ ...config, ...TIMEOUTS }, config]) if (await hasTimeouts(candidate)) return candidate;
  return undefined;
}

async function hasTimeouts(config: pg.ClientConfig): Promise<boolean> {
  const client = new pg.Client(config).on('error', () => {});
  try {
    await client.connect();
    const unset = "select from unnest($1::text[]) name where current_setting(name) = '0'";
    return (await client.query(unset, [Object.keys(TIMEOUTS)])).rowCount === 0;
  } catch {
    // Whatever the cause, setting them in each transaction is safe.
    return false;
  } finally {
    await client.end();
  }
}
