import { and, getTableColumns, or, type SQL, type Subquery, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { CausedError } from '../../../common/cause.ts';
import { ApiError } from '../../core/errors.ts';
import { encodeCursor, invalidCursor } from '../cursor.ts';
import type { Database } from '../database.ts';
import { textFor } from './conditions.ts';
import { directed, NULL_IN_CURSOR, rangesAfter, reversed, type SortKey } from './keyset.ts';
import { castFor, type Operand, textParameter } from './operand.ts';
import type { Window } from './window.ts';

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

/** The rows of a table that a list holds, and the part of them to read. */
export interface ListQuery {
  readonly table: PgTable;
  readonly where: SQL | undefined;
  readonly order: readonly SortKey[];
  readonly window: Window;
  /** Its condition is made of a request's values, so one that does not fit is the caller's fault. */
  readonly comparesArguments?: true;
}

interface Placed {
  readonly node: unknown;
  readonly place: readonly (string | null)[];
}

const commas = (parts: SQL[]): SQL => sql.join(parts, sql`, `);
const alias = (prefix: string, index: number): SQL => sql.raw(`graphloom_${prefix}_${index}`);

/** Reads one page of a list that has no parent. */
export async function readPage(db: Database, query: ListQuery): Promise<Page<unknown>> {
  return pageOf(await run(db, query, sql`(${selectPage(query)}) as page`, sql`null`), query.window);
}

/** Reads the same page for each key in the column `parent`, in one statement. */
export async function readPageOfEach(
  db: Database,
  query: ListQuery,
  parent: Operand,
  keys: readonly unknown[],
): Promise<Page<unknown>[]> {
  const asked = keys.map((key) => textFor(parent, key));
  const groups = new Map(asked.flatMap((key) => (key === undefined ? [] : [[key, [] as Placed[]] as const])));
  const [only, ...more] = groups.keys();
  if (only !== undefined) {
    // With one parent, Postgres can use what it knows of that one's rows to choose an index.
    const key = more.length > 0 ? sql`graphloom_parent.key` : textParameter(only);
    const page = selectPage({
      ...query,
      where: and(sql`${parent.column} = ${castFor(parent.column, key)}`, query.where),
    });
    const parents = sql`unnest(${sql.param([...groups.keys()])}::text[]) as graphloom_parent (key), lateral `;
    const rows = await run(db, query, sql`${more.length > 0 ? parents : undefined}(${page}) as page`, key);
    for (const row of rows) groups.get(row.parent)?.push(row);
  }
  return asked.map((key) => pageOf((key !== undefined && groups.get(key)) || [], query.window));
}

/** The order in which rows are read, which starts at the page's own end of the list. */
function readingOrder({ order, window }: ListQuery): readonly SortKey[] {
  return window.backward ? reversed(order) : order;
}

function byRanks(query: ListQuery): SQL[] {
  return readingOrder(query).map((key, index) => directed(alias('rank', index), key));
}

/** A page and one row more, which tells whether another page follows. */
function selectPage(query: ListQuery): SQL {
  const { table, where, window } = query;
  const { size, offset, backward, after, before } = window;
  const order = readingOrder(query);
  const [from, until] = backward ? [before, after] : [after, before];
  const selection = commas([
    ...Object.values(getTableColumns(table)).map((column, index) => sql`${column} as ${alias('column', index)}`),
    ...order.map(({ column, rank }, index) => sql`${rank(column)} as ${alias('rank', index)}`),
    // As JSON, since not every driver tells a null in an array from the text "NULL".
    sql`to_json(array[${commas(order.map(({ column }) => sql`${column}::text`))}])::text as graphloom_place`,
  ]);
  const within = and(where, until ? or(...rangesAfter(reversed(order), until)) : undefined);
  const firstOf = (skipped: number): SQL =>
    sql`order by ${commas(byRanks(query))}${size === undefined ? undefined : sql` limit ${size + 1 + skipped}`}`;
  const ranges = (from ? rangesAfter(order, from) : [undefined]).map(
    (range) => sql`(select ${selection} from ${table} where ${and(within, range) ?? sql`true`} ${firstOf(offset)})`,
  );
  return sql`select * from (${sql.join(ranges, sql` union all `)}) as ranges ${firstOf(0)} offset ${offset}`;
}

function run(db: Database, query: ListQuery, from: SQL, parent: SQL): Promise<(Placed & { parent: string })[]> {
  const node = Object.entries(getTableColumns(query.table)).map(
    ([name, column], index) => [name, alias('column', index).mapWith(column)] as const,
  );
  // Without `strictNullChecks`, Drizzle's type for a selection from plain SQL is `never`.
  const source = from as unknown as Subquery;
  return db
    .select({
      node: Object.fromEntries(node),
      place: sql`graphloom_place`.mapWith((json: string): Placed['place'] => JSON.parse(json)),
      parent: sql<string>`${parent}`,
    })
    .from(source)
    .orderBy(...byRanks(query))
    .catch((error: CausedError) => {
      // Class 22 is a value that does not fit its type. Drizzle wraps the driver's error since 0.44.
      const { code } = Object(error.cause ?? error) as { code?: unknown };
      const { after, before } = query.window;
      if (!String(code).startsWith('22') || !(after || before || query.comparesArguments)) throw error;
      throw after || before
        ? invalidCursor()
        : new ApiError('BAD_REQUEST', 'A value does not fit what it is compared with.');
    });
}

function pageOf(rows: readonly Placed[], { size, offset, backward, after, before }: Window): Page<unknown> {
  const edges = rows
    .slice(0, size)
    .map(({ node, place }) => ({ cursor: encodeCursor(place.map((text) => text ?? NULL_IN_CURSOR)), node }));
  if (backward) edges.reverse();
  const hasMore = rows.length > edges.length;
  const hasSkipped = offset > 0 || Boolean(backward ? before : after);
  return {
    edges,
    pageInfo: {
      hasNextPage: backward ? hasSkipped : hasMore,
      hasPreviousPage: backward ? hasMore : hasSkipped,
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges[edges.length - 1]?.cursor ?? null,
    },
  };
}
