import { and, asc, desc, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { ApiError } from '../errors.ts';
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

const DEFAULT_SIZE = 20;

/** Reads one page by keyset, in one statement. */
export async function readPage<Row>(
  db: Database,
  table: PgTable,
  key: PgColumn,
  request: PageRequest,
): Promise<Page<Row>> {
  const { first, after, last, before, where, orderBy = [], descending = false, maxSize = 100 } = request;
  const backward = typeof last === 'number';
  const size = last ?? first ?? Math.min(DEFAULT_SIZE, maxSize);
  if (backward && typeof first === 'number') throw new ApiError('BAD_REQUEST', 'Give "first" or "last", not both.');
  if (size < 0 || size > maxSize) throw new ApiError('BAD_REQUEST', `A page has 0 to ${maxSize} rows, not ${size}.`);

  const columns = orderBy.includes(key) ? [...orderBy] : [...orderBy, key];
  const nullable = columns.find((column) => !column.notNull);
  if (nullable) throw new Error(`Cannot page by "${nullable.name}": rows in which it is null would be skipped.`);
  const commas = (parts: (SQL | PgColumn)[]): SQL => sql.join(parts, sql`, `);
  const beyond = (cursor: string | null | undefined, isLater: boolean): SQL | undefined => {
    if (!cursor) return undefined;
    const values = decodeCursor(cursor, columns.length).map((value, i) => {
      const type = columns[i]?.getSQLType().replace('serial', 'int') ?? 'text';
      return sql`cast(cast(${value} as text) as ${sql.raw(type)})`;
    });
    return sql`(${commas(columns)}) ${sql.raw(isLater === descending ? '<' : '>')} (${commas(values)})`;
  };

  const rows = await db
    .select({
      node: getTableColumns(table),
      place: sql<string[]>`array[${commas(columns.map((c) => sql`${c}::text`))}]`,
    })
    .from(table)
    .where(and(where, beyond(after, true), beyond(before, false)))
    .orderBy(...columns.map(backward === descending ? asc : desc))
    .limit(size + 1)
    .catch((error: { cause?: { code?: string } }) => {
      // Class 22 is a value that does not fit its type.
      throw (after || before) && error.cause?.code?.startsWith('22') ? invalidCursor() : error;
    });

  const edges = rows.slice(0, size).map(({ node, place }) => ({ cursor: encodeCursor(place), node: node as Row }));
  if (backward) edges.reverse();
  const hasMore = rows.length > size;
  return {
    edges,
    pageInfo: {
      hasNextPage: backward ? Boolean(before) : hasMore,
      hasPreviousPage: backward ? hasMore : Boolean(after),
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
  };
}
