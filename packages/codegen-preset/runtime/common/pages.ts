import type { OperationInfo, Variables } from './documents.ts';

/** A field with `@connection`, as the generator records it for an operation. */
export interface ConnectionInfo {
  readonly key: string;
  /** Its response keys, from the root. */
  readonly path: readonly string[];
  /** The variables that say which page to get. */
  readonly after?: string;
  readonly before?: string;
  readonly offset?: string;
  readonly first?: string;
  readonly last?: string;
}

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
  /** What makes two items the same row. */
  identity(item: Item): unknown;
  cursor(item: Item): unknown;
}

/** Whether an operation asks for a later page, which a cache that holds the list so far cannot answer. */
export function isPaging({ connections = [] }: OperationInfo, variables: Variables): boolean {
  return connections.some(({ after, before, offset }) =>
    [after, before, offset].some((name) => name && variables[name]),
  );
}

/** The default for lists without cursors: a page takes its place by `offset`, and the first starts the list again. */
export const mergeByOffset: MergePages = (existing, incoming, args) => {
  const offset = Number(args.offset ?? 0);
  if (offset > existing.length) return [...existing];
  return [...existing.slice(0, offset), ...incoming, ...(offset ? existing.slice(offset + incoming.length) : [])];
};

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
  const overlap = (after || keep) && !atEnd ? items.map(access.identity).indexOf(ids[ids.length - 1], start) + 1 : 0;
  const tail = isAhead ? items : overlap ? items.slice(overlap) : [];
  const fresh = new Set(ids);
  const others = (part: readonly Item[]): Item[] => part.filter((item) => !fresh.has(access.identity(item)));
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

/** The variables for the page after, or before, a list. */
export function pageVariables(
  connection: ConnectionInfo,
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
