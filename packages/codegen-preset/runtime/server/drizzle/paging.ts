import { and, asc, desc, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { ApiError } from '../core/errors.ts';
import { asTypeOf, canonicalId, type Id } from './columns.ts';
import { decodeCursor, encodeCursor, invalidCursor } from './cursor.ts';
import type { Database } from './database.ts';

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

/** One page, in the shape of a Relay connection. */
export interface Page<Row> {
  readonly edges: { readonly cursor: string; readonly node: Row }[];
  readonly pageInfo: {
    readonly hasNextPage: boolean;
    readonly hasPreviousPage: boolean;
    readonly startCursor: string | null;
    readonly endCursor: string | null;
  };
}

/** The same page of several parents' children. */
export interface PagesRequest extends PageRequest {
  /** The column that holds the parent's id. */
  readonly parent: PgColumn;
}

const DEFAULT_SIZE = 20;

const commas = (parts: (SQL | PgColumn)[]): SQL => sql.join(parts, sql`, `);

/** Reads a page by keyset, or with `parents` one for each of their ids. Either way it takes one statement. */
export async function readPages<Row>(
  db: Database,
  table: PgTable,
  key: PgColumn,
  request: PageRequest,
  parents?: { readonly column: PgColumn; readonly ids: readonly Id[] },
): Promise<Page<Row>[]> {
  const { first, after, last, before, orderBy = [], descending = false, maxSize = 100 } = request;
  const backward = typeof last === 'number';
  const size = last ?? first ?? Math.min(DEFAULT_SIZE, maxSize);
  if (backward && typeof first === 'number') throw new ApiError('BAD_REQUEST', 'Give "first" or "last", not both.');
  if (size < 0 || size > maxSize) throw new ApiError('BAD_REQUEST', `A page has 0 to ${maxSize} rows, not ${size}.`);

  const columns = orderBy.includes(key) ? [...orderBy] : [...orderBy, key];
  const nullable = columns.find((column) => !column.notNull);
  if (nullable) throw new Error(`Cannot page by "${nullable.name}": rows in which it is null would be skipped.`);
  const beyond = (cursor: string | null | undefined, isLater: boolean): SQL | undefined => {
    if (!cursor) return undefined;
    const texts = decodeCursor(cursor, columns.length);
    const values = columns.map((column, index) => asTypeOf(column, sql`cast(${texts[index]} as text)`));
    return sql`(${commas(columns)}) ${sql.raw(isLater === descending ? '<' : '>')} (${commas(values)})`;
  };
  const order = columns.map(backward === descending ? asc : desc);
  let where = and(request.where, beyond(after, true), beyond(before, false));

  const asked = parents?.ids.map((id) => canonicalId(parents.column, id));
  const ids = [...new Set(asked)].filter((id) => id !== undefined);
  // With one parent, Postgres can use what it knows of that one's rows to choose an index.
  if (parents && ids.length === 1) where = and(eq(parents.column, ids[0]), where);
  else if (parents) {
    const ofParent = and(sql`${parents.column} = ${asTypeOf(parents.column, sql`parent.id`)}`, where);
    const page = sql`select ${key} as key from ${table} where ${ofParent} order by ${commas(order)} limit ${size + 1}`;
    where = sql`${key} = any(array(select page.key from unnest(${sql.param(ids)}::text[]) as parent (id), lateral (${page}) as page))`;
  }

  const place = sql<string[]>`array[${commas(columns.map((column) => sql`${column}::text`))}]`;
  const rows = await db
    .select({ node: getTableColumns(table), place, parent: sql<string>`${parents?.column ?? key}::text` })
    .from(table)
    .where(where)
    .orderBy(...order)
    .limit((size + 1) * Math.max(1, ids.length))
    .catch((error: { cause?: { code?: string } }) => {
      // Class 22 is a value that does not fit its type.
      throw (after || before) && error.cause?.code?.startsWith('22') ? invalidCursor() : error;
    });

  const groups = new Map<string | undefined, typeof rows>(ids.map((id) => [id, []]));
  for (const row of rows) groups.get(row.parent)?.push(row);
  return (asked?.map((id) => groups.get(id) ?? []) ?? [rows]).map((group) => {
    const edges = group.slice(0, size).map(({ node, place }) => ({ cursor: encodeCursor(place), node: node as Row }));
    if (backward) edges.reverse();
    const hasMore = group.length > size;
    return {
      edges,
      pageInfo: {
        hasNextPage: backward ? Boolean(before) : hasMore,
        hasPreviousPage: backward ? hasMore : Boolean(after),
        startCursor: edges[0]?.cursor ?? null,
        endCursor: edges.at(-1)?.cursor ?? null,
      },
    };
  });
}
