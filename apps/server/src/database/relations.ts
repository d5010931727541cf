import type { PgTable } from 'drizzle-orm/pg-core';
import type { Repository } from '../generated/index.ts';
import { notFound } from '../validation.ts';

/** The row for each foreign key. One that has been deleted since gives an error for its field alone. */
export function rowsFor<Table extends PgTable>(
  repository: Repository<Table>,
  ids: readonly string[],
): Promise<(Table['$inferSelect'] | Error)[]> {
  return Promise.all(ids.map(repository.byId)).then((rows) => rows.map((row) => row ?? notFound('record')));
}

/** For each parent's id, the items that belong to it, in their order. */
export function groupFor<Item>(ids: readonly string[], items: Item[], parentOf: (item: Item) => string): Item[][] {
  const groups = new Map(ids.map((id): [string, Item[]] => [id, []]));
  for (const item of items) groups.get(parentOf(item))?.push(item);
  return ids.map((id) => groups.get(id) ?? []);
}
