import { type SQL, sql } from 'drizzle-orm';
import { bigint, bigserial, index, type PgTable, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { Context } from '../core/context.ts';
import { type ChangeLog, type LogEntry, MAX_READ } from '../sync/change-log.ts';
import type { Database } from './database.ts';

/** Where a log in Postgres is, and for how long. */
export interface DrizzleChangeLogOptions {
  readonly db: Database;
  /** Gives the transaction that the `transaction` option put on the context. */
  transactionOf(context: Context): Database;
  /** A client that has been away for longer gets its results whole. Default seven days. */
  readonly retentionSeconds?: number;
}

const WEEK = 7 * 86_400;
/** The row that remembers the newest transaction whose entries have been removed. */
const TRIM_MARK = 0;
/** A backlog goes in steps, each well inside the time that a statement may take. */
const STEP = 5000;

/** The table of a change log. Export it with your others, so that drizzle-kit writes its migration. */
export function changeLogTable(name: string): PgTable {
  const columns = {
    id: bigserial('id', { mode: 'number' }).primaryKey(),
    xid: bigint('xid', { mode: 'number' }).notNull().default(sql`pg_current_xact_id()::text::bigint`),
    topics: text('topics').array().notNull(),
    entry: text('entry').notNull(),
    createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  };
  return pgTable(name, columns, (table) => [
    index(`${name}_by_xid`).on(table.xid),
    index(`${name}_by_age`).on(table.createdAt),
    index(`${name}_by_topic`).using('gin', table.topics),
  ]);
}

/**
 * Keeps the log in Postgres 13 or later. Transactions commit in another order than they number their rows in, so a
 * position is not a number but a snapshot: the transactions that had ended. No writer waits for another.
 */
export function drizzleChangeLog(table: PgTable, options: DrizzleChangeLogOptions): ChangeLog {
  const { db, transactionOf, retentionSeconds = WEEK } = options;
  if (!(retentionSeconds >= 0 && retentionSeconds < 2 ** 31))
    throw new Error('"retentionSeconds" must be a number, zero or more.');
  const nextXid = sql`pg_snapshot_xmax(pg_current_snapshot())::text::bigint`;
  // A position ends after the newest entry, and not where the snapshot does: after a crash, Postgres gives out again the
  // numbers of transactions that it had not yet written anything of.
  const now = sql<string>`(
    select concat(least(split_part(snapshot, ':', 1)::bigint, next), ':', next, ':', split_part(snapshot, ':', 3))
    from (select pg_current_snapshot()::text as snapshot, coalesce(max(xid) + 1, 0) as next from ${table} where xid < ${nextXid}) as here)`;
  const position = async (): Promise<string> => (await db.select({ now }).from(sql`(select) as one`))[0]?.now as string;

  return {
    transactional: true,
    position,

    async append(entries, { context, transaction }) {
      const target = (transaction as Database | undefined) ?? (context?.reply ? transactionOf(context) : db);
      for (let start = 0; start < entries.length; start += STEP) {
        const rows = entries
          .slice(start, start + STEP)
          .map((entry) => ({ topics: entry.topics, entry: JSON.stringify(entry) }));
        await target.insert(table).values(rows);
      }
    },

    async read(since, topics) {
      const [, oldest, next, open] = /^(\d{1,18}):(\d{1,18}):((?:\d{1,18}(?:,\d{1,18})*)?)$/.exec(since) ?? [];
      if (open === undefined) return { position: await position() };
      const about: SQL = topics
        ? sql`and topics && array(select json_array_elements_text(${JSON.stringify(topics)}::text::json))`
        : sql``;
      // A row from beyond the newest transaction has come with a dump of another database.
      const rows = sql`
        select id, entry from ${table}
        where (xid >= ${next}::bigint or xid = any(${`{${open}}`}::text::bigint[])) and xid < ${nextXid} ${about}
        order by id + 0 limit ${MAX_READ + 1}`;
      const mark = sql`select from ${table} where id = ${TRIM_MARK} and xid >= ${oldest}::bigint and xid < ${nextXid}`;
      const [found] = await db
        .select({
          position: now,
          entries: sql<string | null>`(select string_agg(entry, ',' order by id) from (${rows}) as found)`,
          isLost: sql<boolean>`exists(${mark}) or ${next}::bigint > ${nextXid}`,
        })
        .from(sql`(select) as one`);
      const entries: LogEntry[] | undefined = found?.isLost ? undefined : JSON.parse(`[${found?.entries ?? ''}]`);
      return {
        position: found?.position as string,
        entries: entries && entries.length <= MAX_READ ? entries : undefined,
      };
    },

    async lock(keys, context) {
      // The locks end with the transaction, also when the process that holds them is killed.
      for (const key of keys)
        await transactionOf(context).execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 1))`);
    },

    async trim() {
      const old = sql`id <> ${TRIM_MARK} and created_at < now() - make_interval(secs => ${retentionSeconds})`;
      const step = sql`
        with gone as (delete from ${table} where id in (select id from ${table} where ${old} limit ${STEP}) returning xid)
        insert into ${table} as mark (id, xid, topics, entry)
        select ${TRIM_MARK}, max(xid), '{}', '{}' from gone where xid < ${nextXid} having count(*) > 0
        on conflict (id) do update
        set xid = case when mark.xid < ${nextXid} then greatest(mark.xid, excluded.xid) else excluded.xid end`;
      while ((await db.select({ one: sql`1` }).from(table).where(old).limit(1)).length > 0) await db.execute(step);
    },
  };
}
