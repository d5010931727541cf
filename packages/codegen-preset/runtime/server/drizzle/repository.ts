import { and, eq, inArray, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Database } from './database.ts';
import { type Page, type PageRequest, type PagesRequest, readPages } from './paging.ts';

/** A table with the key column `Key`, whose rows can stand for `Model`. */
export type TableOf<Key extends string, Model = unknown> = PgTable & Record<Key, PgColumn> & { $inferSelect: Model };

type Id = string | number;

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

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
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
  let open: { readonly ids: Id[]; readonly rows: Promise<(Row | undefined)[]> } | undefined;

  const only = (id: Id, where: SQL | undefined): SQL | undefined => and(eq(key, id), where);

  async function byIds(ids: readonly (Id | null)[]): Promise<(Row | undefined)[]> {
    const wanted = [...new Set(ids)].filter((id) => id !== null && fits(key, id));
    const found = new Map<string, Row>();
    for (let start = 0; start < wanted.length; start += MAX_IDS) {
      const rows = await db
        .select()
        .from(plain)
        .where(inArray(key, wanted.slice(start, start + MAX_IDS)));
      for (const row of rows) found.set(String(row[keyName]), row);
    }
    return ids.map((id) => (id === null ? undefined : found.get(String(id))));
  }

  return {
    byIds,
    async byId(id) {
      if (!open) {
        const ids: Id[] = [];
        const tick = new Promise((resolve) => process.nextTick(resolve)).then(() => {
          open = undefined;
        });
        open = { ids, rows: tick.then(() => byIds(ids)) };
      }
      const index = open.ids.push(id) - 1;
      return (await open.rows)[index];
    },
    page: async (request = {}) => (await readPages<Row>(db, table, key, request))[0] as Page<Row>,
    pages: (ids, request) => readPages(db, table, key, request, { column: request.parent, ids: ids.map(String) }),
    insert: async (values) => (await db.insert(plain).values(values).returning())[0] as Row,
    async update(id, patch, where) {
      if (!fits(key, id)) return undefined;
      const isEmpty = Object.values(patch).every((value) => value === undefined);
      const rows = isEmpty
        ? await db.select().from(plain).where(only(id, where))
        : await db.update(plain).set(patch).where(only(id, where)).returning();
      return rows[0];
    },
    delete: async (id, where) =>
      fits(key, id) ? (await db.delete(plain).where(only(id, where)).returning())[0] : undefined,
  };
}

/** Whether the key column could hold an id. One that it could not is simply not found, and fails no batch. */
function fits(key: PgColumn, id: Id): boolean {
  const type = key.getSQLType();
  const text = String(id);
  if (type === 'uuid') return UUID.test(text);
  if (!/int|serial/.test(type)) return !text.includes('\0');
  const bits = type.startsWith('big') ? 64 : type.startsWith('small') ? 16 : 32;
  return /^-?\d{1,19}$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
}
