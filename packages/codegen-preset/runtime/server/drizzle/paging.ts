import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { asTypeOf, type Id } from './columns.ts';
import type { Database } from './database.ts';
import { type Operand, textParameter } from './lists/operand.ts';
import { type Page, readPage, readPageOfEach } from './lists/read-list.ts';
import { windowOf } from './lists/window.ts';

export type { Page };

/** A connection's arguments, and the rows and order that it is over. */
export interface PageRequest {
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
  readonly last?: number | null | undefined;
  readonly before?: string | null | undefined;
  readonly where?: SQL | undefined;
  /** Columns that are never null. The key is added as the last. An index on them makes every page cost the same. */
  readonly orderBy?: readonly PgColumn[];
  readonly descending?: boolean;
  /** The largest `first` or `last`. Default 100. */
  readonly maxSize?: number;
}

/** The same page of several parents' children. */
export interface PagesRequest extends PageRequest {
  /** The column that holds the parent's id. */
  readonly parent: PgColumn;
}

/** A column that compares as its database has it, and not as a client would. */
function ownOperand(column: PgColumn): Operand {
  return {
    column,
    kind: 'other',
    rank: (value) => sql`${value}`,
    rankOf: (text) => asTypeOf(column, textParameter(text)),
  };
}

/** Reads a page by keyset, or with `parents` one for each of their ids. Either way it takes one statement. */
export async function readPages<Row>(
  db: Database,
  table: PgTable,
  key: PgColumn,
  request: PageRequest,
  parents?: { readonly column: PgColumn; readonly ids: readonly Id[] },
): Promise<Page<Row>[]> {
  const { where, orderBy = [], descending = false, maxSize } = request;
  const window = windowOf(['first', 'after', 'last', 'before'], request, maxSize);
  const columns = orderBy.includes(key) ? orderBy : [...orderBy, key];
  const nullable = columns.find((column) => !column.notNull);
  if (nullable) throw new Error(`Cannot page by "${nullable.name}": rows in which it is null would be skipped.`);

  const query = { table, where, window, order: columns.map((column) => ({ ...ownOperand(column), descending })) };
  const pages = parents
    ? await readPageOfEach(db, query, ownOperand(parents.column), parents.ids)
    : [await readPage(db, query)];
  return pages as Page<Row>[];
}
