import { expect } from '@playwright/test';
import pg from 'pg';
import type { Postgres } from './postgres.ts';

/** Runs a statement in a transaction that stays open, with its locks, until the function that it gives is called. */
export async function hold(postgres: Postgres, statement: string): Promise<() => Promise<void>> {
  const client = new pg.Client(postgres.url);
  // A test that fails stops Postgres under it.
  await client.on('error', () => {}).connect();
  await client.query(`begin; ${statement}`);
  return () => client.end();
}

/** Resolves once this many statements are waiting for a lock. */
export async function untilWaiting(postgres: Postgres, count: number): Promise<void> {
  await expect.poll(() => postgres.query('select from pg_locks where not granted')).toHaveLength(count);
}
