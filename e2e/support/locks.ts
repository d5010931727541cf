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

/**
 * Makes the `commit` of a new task with this title wait inside Postgres, with all its rows written, until the function
 * that it gives is called. Postgres then commits, whether or not the sender is still there.
 */
export async function holdCommit(postgres: Postgres, title: string): Promise<() => Promise<void>> {
  await postgres.query(`
    create or replace function wait_for_test() returns trigger language plpgsql
      as 'begin perform pg_advisory_xact_lock(7); return null; end';
    create constraint trigger held after insert on tasks initially deferred
      for each row when (new.title = ${pg.escapeLiteral(title)}) execute function wait_for_test()`);
  const release = await hold(postgres, 'select pg_advisory_xact_lock(7)');
  return async () => {
    await release();
    await postgres.query('drop trigger held on tasks');
  };
}
