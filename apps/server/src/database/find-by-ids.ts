import { inArray } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import type { Database } from './database.ts';

const uuid = z.guid();

/** The row for each id, in one query. An id that no row has gives `null`, also when it is not a UUID. */
export async function findByIds<Table extends PgTable & { id: PgColumn }>(
  db: Database,
  table: Table,
  ids: readonly (string | null)[],
): Promise<(Table['$inferSelect'] | null)[]> {
  const wanted = [...new Set(ids)].filter((id) => uuid.safeParse(id).success);
  const rows = await db.select().from<PgTable>(table).where(inArray(table.id, wanted));
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.map((id) => byId.get(id) ?? null);
}

/** The row for each foreign key, in one query. A row that has been deleted since gives an error for its field alone. */
export async function requireByIds<Table extends PgTable & { id: PgColumn }>(
  db: Database,
  table: Table,
  ids: readonly string[],
): Promise<(Table['$inferSelect'] | Error)[]> {
  const rows = await findByIds(db, table, ids);
  return rows.map((row, index) => row ?? new Error(`Nothing has the id ${ids[index]}.`));
}
