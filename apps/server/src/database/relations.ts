import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { ApiError, type Page, type Repository } from '../generated/index.ts';
import { notFound } from '../validation.ts';

const MAX_PAGE_SIZE = 100;

/** The row for each foreign key. One that has been deleted since gives an error for its field alone. */
export function rowsFor<Table extends PgTable>(
  repository: Repository<Table>,
  ids: readonly string[],
): Promise<(Table['$inferSelect'] | Error)[]> {
  return Promise.all(ids.map(async (id) => (await repository.byId(id)) ?? notFound('record')));
}

/** For each parent's id, the items that belong to it, in their order. */
export function groupFor<Item>(ids: readonly string[], items: Item[], parentOf: (item: Item) => string): Item[][] {
  const groups = new Map(ids.map((id): [string, Item[]] => [id, []]));
  for (const item of items) groups.get(parentOf(item))?.push(item);
  return ids.map((id) => groups.get(id) ?? []);
}

/** The same page of several parents' children. */
export interface PagesRequest<Key> {
  /** The property that holds the parent's id. */
  readonly parentKey: Key;
  readonly parentIds: readonly string[];
  readonly first: number;
  readonly after?: string | null | undefined;
  readonly where?: SQL | undefined;
}

/** A page for each parent, newest first. First pages take one statement, however many parents there are. */
export async function pagesFor<Key extends string, Table extends PgTable & Record<Key | 'id' | 'sequence', PgColumn>>(
  repository: Repository<Table>,
  table: Table,
  { parentKey, parentIds, first, after, where }: PagesRequest<Key>,
): Promise<Page<Table['$inferSelect']>[]> {
  if (first < 0 || first > MAX_PAGE_SIZE) {
    throw new ApiError('BAD_REQUEST', `A page has 0 to ${MAX_PAGE_SIZE} rows, not ${first}.`);
  }
  const order = { orderBy: [table.sequence], descending: true };
  const parent: PgColumn = table[parentKey];
  // A cursor comes from one parent's list, so there is no more than one parent to batch.
  if (after || parentIds.length === 1) {
    return Promise.all(
      parentIds.map((id) => repository.page({ ...order, first, after, where: and(eq(parent, id), where) })),
    );
  }

  const distinct = [...new Set(parentIds)];
  const size = distinct.length * (first + 1);
  const heads = sql`
    select head.id from unnest(${sql.param(distinct)}::uuid[]) as parent (id), lateral (
      select ${table.id} from ${table} where ${and(eq(parent, sql`parent.id`), where)}
      order by ${table.sequence} desc limit ${first + 1}
    ) as head`;
  const all = await repository.page({
    ...order,
    first: size,
    maxSize: size,
    where: sql`${table.id} = any(array(${heads}))`,
  });

  return groupFor(parentIds, all.edges, ({ node }) => String(node[parentKey])).map((group) => {
    const edges = group.slice(0, first);
    const [startCursor, endCursor] = [edges[0]?.cursor ?? null, edges.at(-1)?.cursor ?? null];
    return { edges, pageInfo: { hasNextPage: group.length > first, hasPreviousPage: false, startCursor, endCursor } };
  });
}
