import { and, eq, inArray, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { canonicalId, type Id } from './columns.ts';
import type { Database } from './database.ts';
import { type Page, type PageRequest, type PagesRequest, readPages } from './paging.ts';

/** A table with the key column `Key`, whose rows can stand for `Model`. */
export type TableOf<Key extends string, Model = unknown> = PgTable & Record<Key, PgColumn> & { $inferSelect: Model };

/** The usual reads and writes of one table. `where` narrows a write to the rows that the caller may touch. */
export interface Repository<Table extends PgTable, Row = Table['$inferSelect'], New = Table['$inferInsert']> {
  /** One statement, and one result for each id, in their order. */
  byIds(ids: readonly (Id | null)[]): Promise<(Row | undefined)[]>;
  /** Calls made in the same tick share one statement. */
  byId(id: Id): Promise<Row | undefined>;
  page(request?: PageRequest): Promise<Page<Row>>;
  /** A page for each parent, in their order and in one statement: what a `batch` for a connection gives. */
  pages(parentIds: readonly Id[], request: PagesRequest): Promise<Page<Row>[]>;
  insert(values: New): Promise<Row>;
  /** Sets only the columns that `patch` has: `undefined` leaves one alone, and `null` clears it. */
  update(id: Id, patch: { [Column in keyof New]?: New[Column] | undefined }, where?: SQL): Promise<Row | undefined>;
  /** Gives the row that was deleted. */
  delete(id: Id, where?: SQL): Promise<Row | undefined>;
}

/** Postgres takes at most 65,535 parameters in a statement. */
const MAX_IDS = 30_000;

/** The repository of a table. */
export function createRepository<Table extends PgTable>(
  db: Database,
  table: Table,
  keyName: string,
): Repository<Table> {
  type Row = Table['$inferSelect'];
  const plain: PgTable = table;
  const key = Reflect.get(table, keyName) as PgColumn;
  /** The ids that have been asked for in this tick. All who ask for one share its promise. */
  let open:
    | { readonly asked: Map<Id, Promise<Row | undefined>>; readonly rows: Promise<(Row | undefined)[]> }
    | undefined;

  const fits = (id: Id): boolean => canonicalId(key, id) !== undefined;
  const only = (id: Id, where: SQL | undefined): SQL | undefined => and(eq(key, id), where);

  async function byIds(ids: readonly (Id | null)[]): Promise<(Row | undefined)[]> {
    const asked = ids.map((id) => canonicalId(key, id));
    const wanted = [...new Set(asked)].filter((id) => id !== undefined);
    const found = new Map<string | undefined, Row>();
    for (let start = 0; start < wanted.length; start += MAX_IDS) {
      const rows = await db
        .select()
        .from(plain)
        .where(inArray(key, wanted.slice(start, start + MAX_IDS)));
      for (const row of rows) found.set(String(row[keyName]), row);
    }
    return asked.map((id) => found.get(id));
  }

  return {
    byIds,
    byId(id) {
      if (!open) {
        const asked = new Map<Id, Promise<Row | undefined>>();
        const tick = new Promise((resolve) => process.nextTick(resolve)).then(() => {
          open = undefined;
        });
        open = { asked, rows: tick.then(() => byIds([...asked.keys()])) };
      }
      const { asked, rows } = open;
      const index = asked.size;
      const row = asked.get(id) ?? rows.then((all) => all[index]);
      asked.set(id, row);
      return row;
    },
    page: async (request = {}) => (await readPages<Row>(db, table, key, request))[0] as Page<Row>,
    pages: (ids, request) => readPages(db, table, key, request, { column: request.parent, ids }),
    insert: async (values) => (await db.insert(plain).values(values).returning())[0] as Row,
    async update(id, patch, where) {
      if (!fits(id)) return undefined;
      const isEmpty = Object.values(patch).every((value) => value === undefined);
      const rows = isEmpty
        ? await db.select().from(plain).where(only(id, where))
        : await db.update(plain).set(patch).where(only(id, where)).returning();
      return rows[0];
    },
    delete: async (id, where) =>
      fits(id) ? (await db.delete(plain).where(only(id, where)).returning())[0] : undefined,
  };
}
