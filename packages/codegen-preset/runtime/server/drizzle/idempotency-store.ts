import { eq, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Context } from '../core/context.ts';
import type { IdempotencyRecord, IdempotencyStore } from '../mutations/idempotency-store.ts';
import type { Database } from './database.ts';

/** A table with three text columns, of which `key` is the primary key. Any other column needs a default. */
export type IdempotencyTable = PgTable & Record<'key' | 'fingerprint' | 'answer', PgColumn>;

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
      await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
      const [stored] = await db
        .select({ fingerprint: table.fingerprint, answer: table.answer })
        .from(table)
        .where(eq(table.key, key));
      return {
        stored: stored as IdempotencyRecord | undefined,
        async save(record) {
          await db.insert(table as PgTable).values({ key, ...record });
        },
        release() {},
      };
    },
  };
}
