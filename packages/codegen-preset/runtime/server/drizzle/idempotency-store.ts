import { eq, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { CausedError } from '../../common/cause.ts';
import type { Context } from '../core/context.ts';
import type { IdempotencyRecord, IdempotencyStore } from '../mutations/idempotency-store.ts';
import { StaleSnapshot } from '../mutations/transaction.ts';
import type { Database } from './database.ts';

/** A table with three text columns, of which `key` is the primary key. Any other column needs a default. */
export type IdempotencyTable = PgTable & Record<'key' | 'fingerprint' | 'answer', PgColumn>;

const SERIALIZATION_FAILURE = '40001';

/** Keeps answers in Postgres. `transactionOf` gives the transaction that the `transaction` option put on the context. */
export function drizzleIdempotencyStore(
  table: IdempotencyTable,
  transactionOf: (context: Context) => Database,
): IdempotencyStore {
  return {
    transactional: true,
    async claim(key, context) {
      const db = transactionOf(context);
      // The lock ends with the transaction, also when the process that holds it is killed.
      const [lock] = await db
        .select({ isolation: sql<string>`current_setting('transaction_isolation')` })
        .from(sql`pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
      // Above this level, a read shows the table as it was before the wait for the lock.
      const mayHaveRecord = lock?.isolation === 'read committed' || (await isTaken(db, table, key));
      return {
        stored: mayHaveRecord ? await read(db, table, key) : undefined,
        async save(record) {
          await db.insert(table as PgTable).values({ key, ...record });
        },
        release() {},
      };
    },
  };
}

async function read(db: Database, table: IdempotencyTable, key: string): Promise<IdempotencyRecord | undefined> {
  const [stored] = await db
    .select({ fingerprint: table.fingerprint, answer: table.answer })
    .from(table)
    .where(eq(table.key, key));
  return stored as IdempotencyRecord | undefined;
}

/**
 * Asks the primary key, which knows of rows that are newer than the snapshot, by an insert that is then undone. Unlike
 * a read that finds nothing, this takes no predicate lock, for which SERIALIZABLE would fail mutations with other keys.
 */
async function isTaken(db: Database, table: IdempotencyTable, key: string): Promise<boolean> {
  await db.execute(sql`savepoint graphloom_claim`);
  const inserted = await db
    .insert(table as PgTable)
    .values({ key, fingerprint: '', answer: '{}' })
    .onConflictDoNothing()
    .returning({ key: table.key })
    .catch((error: CausedError) => {
      // Drizzle wraps the driver's error since 0.44.
      const { code } = Object(error.cause ?? error) as { code?: unknown };
      throw code === SERIALIZATION_FAILURE ? new StaleSnapshot() : error;
    });
  await db.execute(sql`rollback to savepoint graphloom_claim`);
  await db.execute(sql`release savepoint graphloom_claim`);
  return inserted.length === 0;
}
