import type { ConnectionInfo, OperationInfo, Variables } from './documents.ts';

/** Where a merged list ends. */
export interface PageInfo {
  readonly startCursor?: unknown;
  readonly endCursor?: unknown;
  readonly hasPreviousPage?: unknown;
  readonly hasNextPage?: unknown;
}

/** Joins a page to the list so far, for paging that has no cursors. Items are opaque. */
export type MergePages = <Item>(existing: readonly Item[], incoming: readonly Item[], args: Variables) => Item[];

/** A list of edges or nodes, whatever a cache makes of them. */
export interface Run<Item> {
  readonly items: readonly Item[];
  readonly pageInfo: PageInfo;
  /** Set while the list starts in the middle: the cursor that its first page was asked for after, or before. */
  readonly after?: unknown;
  readonly before?: unknown;
}

/** How to see into an item. */
export interface ItemAccess<Item> {
  /** What makes two items the same row, if anything does. */
  identity(item: Item): unknown;
  cursor(item: Item): unknown;
}

/** Whether an operation asks for a later page, which a cache that holds the list so far cannot answer. */
export function isPaging({ connections = [] }: OperationInfo, variables: Variables): boolean {
  return connections.some(({ after, before, offset }) =>
    [after, before, offset].some((name) => name && variables[name]),
  );
}

/**
 * Joins a page to a list by its `offset`. Rows shift when others come and go, so one that the list has already says
 * better than the offset where the page ends. `reached` is the offset after the last of the later pages, if any. The first
 * page starts the list again, unless `keep` is set and it leads into those. `added` of the list's rows may have no offset.
 */
export function mergeByOffset<Item>(
  existing: readonly Item[],
  incoming: readonly Item[],
  args: Variables,
  { identity }: ItemAccess<Item>,
  reached: number | undefined,
  keep: boolean,
  added = 0,
): { items: readonly Item[]; reached: number | undefined } {
  const offset = Number(args['offset'] ?? 0);
  if (offset > Math.max(existing.length, reached ?? 0)) return { items: existing, reached };
  const ids = incoming.map(identity);
  const limit = args['limit'] ?? args['first'];
  const isLast = incoming.length < Number(limit ?? 1);
  const isLonger = reached !== undefined || existing.length > Number(limit);
  const overlap = overlapOf(existing.map(identity), ids, 0, true);
  const end = offset + incoming.length;
  const hasTail = !isLast && (offset > 0 || (keep && isLonger && (overlap > 0 || !ids.some(Boolean))));
  const others = without(ids, identity);
  // With none of the list's rows, a page that reaches past its end comes after all of them. Some have gone from before it.
  const isNext = offset > 0 && overlap === 0 && ids.some(Boolean) && end >= existing.length;
  const start = offset && offset + added;
  const tail = hasTail ? others(existing.slice(Math.max(overlap || start + incoming.length, start))) : [];
  return {
    items: [...others(existing.slice(0, isNext ? existing.length : start)), ...incoming, ...tail],
    reached: tail.length > 0 ? Math.max(end, reached ?? 0) : offset > 0 ? end : undefined,
  };
}

/**
 * Where a list goes on after a page, or 0 if the page does not end in it. Rows without an identity go by the row before
 * them. With `isLoose`, so do rows that the list lacks, which then take no place in it.
 */
function overlapOf(list: readonly unknown[], page: readonly unknown[], start: number, isLoose: boolean): number {
  for (let index = page.length - 1, unknown = 0; index >= 0; index--) {
    const id = page[index];
    const found = id === undefined ? -1 : list.indexOf(id, start);
    if (found >= 0) return found + 1 + unknown;
    if (id === undefined) unknown++;
    else if (!isLoose) break;
  }
  return 0;
}

/** Gives the items that are none of these rows. */
function without<Item>(ids: readonly unknown[], identity: (item: Item) => unknown): (items: readonly Item[]) => Item[] {
  const taken = new Set<unknown>(ids.filter((id) => id !== undefined));
  return (items) => items.filter((item) => !taken.has(identity(item)));
}

/**
 * Joins a page to a list by its cursors, whatever order pages arrive in. A page without a cursor starts the list again,
 * unless `keep` is set and it overlaps what is there. A page that joins nowhere is dropped.
 */
export function mergeByCursor<Item>(
  list: Run<Item> | undefined,
  page: Run<Item>,
  { after, before, last }: Variables,
  access: ItemAccess<Item>,
  keep: boolean,
): Run<Item> {
  if (!list) return { ...page, after, before };
  if (!after && (before || typeof last === 'number')) {
    return mirror(mergeByCursor(mirror(list), mirror(page), { after: before }, access, keep));
  }

  const { items, pageInfo } = list;
  const isAhead = Boolean(list.after) && list.after === page.pageInfo.endCursor;
  const atEnd = Boolean(after) && after === pageInfo.endCursor;
  const start = atEnd ? items.length : after ? items.findIndex((item) => access.cursor(item) === after) + 1 : 0;
  if (after && !start && !atEnd && !isAhead && after !== list.after) return list;

  const ids = page.items.map(access.identity);
  const overlap = (after || keep) && !atEnd ? overlapOf(items.map(access.identity), ids, start, false) : 0;
  const tail = isAhead ? items : overlap ? items.slice(overlap) : [];
  const others = without(ids, access.identity);
  const [head, end] = [start || atEnd ? list : { ...page, after }, tail.length > 0 ? list : page];
  return {
    items: [...others(items.slice(0, start)), ...page.items, ...others(tail)],
    pageInfo: {
      startCursor: head.pageInfo.startCursor,
      hasPreviousPage: head.pageInfo.hasPreviousPage,
      // An empty page has no cursor, but the list still ends where it did.
      endCursor: end.pageInfo.endCursor ?? (after ? pageInfo.endCursor : end.pageInfo.endCursor),
      hasNextPage: end.pageInfo.hasNextPage,
    },
    after: head.after,
    before: end.before,
  };
}

/** A list seen from its other end, so that one function pages in both directions. */
function mirror<Item>({ items, pageInfo, after, before }: Run<Item>): Run<Item> {
  const { startCursor, endCursor, hasPreviousPage, hasNextPage } = pageInfo;
  return {
    items: [...items].reverse(),
    pageInfo: {
      startCursor: endCursor,
      endCursor: startCursor,
      hasPreviousPage: hasNextPage,
      hasNextPage: hasPreviousPage,
    },
    after: before,
    before: after,
  };
}

/** The rows of a list, or of the object that holds them. */
export function rowsOf(list: unknown): readonly unknown[] {
  return [list, ...Object.values(list ?? {})].find(Array.isArray) ?? [];
}

/** The variables for the page after, or before, a list. */
export function pageVariables(
  connection: Omit<ConnectionInfo, 'key'>,
  variables: Variables,
  info: PageInfo,
  forward: boolean,
): Variables {
  const { after, before, first, last } = connection;
  const [cursor, opposite, size, otherSize] = forward ? [after, before, first, last] : [before, after, last, first];
  const next: Record<string, unknown> = { ...variables };
  if (cursor) next[cursor] = forward ? info.endCursor : info.startCursor;
  if (opposite) next[opposite] = null;
  if (size && otherSize) Object.assign(next, { [size]: variables[size] ?? variables[otherSize], [otherSize]: null });
  return next;
}
