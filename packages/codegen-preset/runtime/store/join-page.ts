import { own } from '../common/keys.ts';
import { type ItemAccess, type MergePages, mergeByCursor, mergeByOffset, type Run } from '../common/pages.ts';
import { sameValue } from './equal.ts';
import { Failure } from './failure.ts';
import { keepRows } from './keep-rows.ts';
import { EmbeddedRecord, fieldsOf, nodeOf, StoreRecord } from './record.ts';
import type { RecordSource } from './source.ts';
import type { JoinPage, Page } from './writer.ts';

/** Starts the name of the field that says how far an offset list has been loaded. */
export const REACHED = '#';
/** Starts the name of the field that counts the rows that updaters have put into one. The server may have them further on. */
export const ADDED = '#+';

const cursor = (item: unknown): unknown => (item as StoreRecord | null)?.['cursor'];
const ACCESS: ItemAccess<unknown> = {
  identity(item) {
    const node = nodeOf(item);
    return node instanceof StoreRecord && !(node instanceof EmbeddedRecord) ? node : cursor(item);
  },
  cursor,
};

/** The way to join pages, with a client's `merge` hooks. */
export function pageJoiner(hooks: Readonly<Record<string, MergePages>> = {}): JoinPage {
  return (store, page, keepsPages) => joinPage(store, page, keepsPages, own(hooks, page.key));
}

function joinPage(
  store: RecordSource,
  { record, field, args, holder }: Page,
  keepsPages: boolean,
  hook: MergePages | undefined,
): void {
  const [list, page] = [record[field], holder['value']];
  // A later page adds to whatever is there. Only a first page can be overtaken, or overtake.
  const isFirst = !(args['after'] || args['before'] || args['offset']);
  if (isFirst && store.order.isContested && !store.order.claim(record, field)) return;
  // With no list to join, it would pass for the start of one. Its query gets it as it came.
  if (args['offset'] && !hook && !(list instanceof StoreRecord || Array.isArray(list))) return;
  const update = (target: StoreRecord, name: string, value: unknown): void => {
    const kept = store.hasFailures && Array.isArray(value) ? keepRows(store, target[name], value) : value;
    if (!sameValue(target[name], kept)) store.set(target, name, kept);
  };
  function joinByOffset(target: StoreRecord, name: string, page: unknown[]): void {
    const existing = Array.isArray(target[name]) ? (target[name] as unknown[]) : [];
    const [last, added] = [REACHED, ADDED].map((mark) => target[mark + name] as number | undefined);
    const { items, reached } = hook
      ? { items: hook(existing, page, args), reached: undefined }
      : mergeByOffset(existing, page, args, ACCESS, last, keepsPages, added);
    update(target, name, items);
    update(target, REACHED + name, reached);
    if (added && !args['offset'] && items.length === page.length) update(target, ADDED + name, undefined);
  }

  if (!(page instanceof StoreRecord)) {
    joinByOffset(record, field, page as unknown[]);
    return;
  }
  const isNew = !(list instanceof StoreRecord);
  const target = isNew ? new EmbeddedRecord(record.$key) : list;
  // Without its rows or its ends, a page has no place.
  const isBroken = (name: string): boolean => {
    const [value, known] = [page[name], target[name]];
    return value instanceof Failure && !value.cause.erases && (Array.isArray(known) || known instanceof StoreRecord);
  };
  if (fieldsOf(page).some(isBroken)) return;
  const byCursor = !hook && page['pageInfo'] instanceof StoreRecord && args['offset'] === undefined;
  let merged: Run<unknown> | undefined;
  const runOf = (from: StoreRecord, name: string): Run<unknown> => ({
    items: (from[name] as unknown[] | undefined) ?? [],
    pageInfo: from['pageInfo'] ?? {},
    after: from['@after'],
    before: from['@before'],
  });

  // Edges and nodes share one `pageInfo`, so whichever a page has, both must follow it.
  const hasBoth = byCursor && ['edges', 'nodes'].every((name) => Array.isArray(target[name] ?? page[name]));
  if (hasBoth) {
    const edges = (target['edges'] ?? page['edges']) as StoreRecord[];
    for (const [name, value] of missingList(target, edges)) update(target, name, value);
    for (const [name, value] of missingList(page, edges)) page[name] = value;
  }

  for (const name of fieldsOf(page)) {
    const value = page[name];
    if (byCursor && (name === 'edges' || name === 'nodes') && Array.isArray(value)) {
      const run = mergeByCursor(
        Array.isArray(target[name]) ? runOf(target, name) : undefined,
        runOf(page, name),
        args,
        ACCESS,
        keepsPages,
      );
      if (name === 'edges' || !merged) merged = run;
      update(target, name, run.items);
    } else if (!byCursor && Array.isArray(value)) joinByOffset(target, name, value);
    else if (name !== 'pageInfo' || !byCursor) update(target, name, value);
  }
  // Only edges have the cursors that place a page in the middle.
  if (hasBoth && (target['edges'] as unknown[])?.length !== (target['nodes'] as unknown[])?.length)
    update(target, 'nodes', nodesOf(target['edges']));
  if (byCursor) {
    const info = (target['pageInfo'] ?? new EmbeddedRecord(record.$key)) as StoreRecord;
    const values: Record<string, unknown> = { ...(page['pageInfo'] as object), ...merged?.pageInfo };
    for (const name of fieldsOf(values as StoreRecord)) update(info, name, values[name]);
    update(target, 'pageInfo', info);
    update(target, '@after', merged?.after ?? undefined);
    update(target, '@before', merged?.before ?? undefined);
  }
  if (isNew) store.set(record, field, target);
}

/** The nodes of some edges, if those have been fetched. */
function nodesOf(edges: unknown): unknown[] | undefined {
  const nodes = (edges as unknown[] | undefined)?.map((edge) => (edge instanceof StoreRecord ? edge['node'] : edge));
  return nodes?.includes(undefined) ? undefined : nodes;
}

/** Of `edges` and `nodes`, the one that a connection lacks, made from the other. An edge is one of `known` or new. */
function missingList(connection: StoreRecord, known: readonly StoreRecord[]): [name: string, items: unknown][] {
  const { edges, nodes, pageInfo } = connection;
  if (Array.isArray(edges)) return nodes ? [] : [['nodes', nodesOf(edges)]];
  if (!Array.isArray(nodes)) return [];
  const byNode = new Map(known.map((edge) => [edge?.['node'], edge]));
  const edgeOf = (node: StoreRecord | null, index: number): StoreRecord =>
    byNode.get(node) ??
    Object.assign(new EmbeddedRecord(connection.$key), {
      __typename: known[0]?.['__typename'] ?? `${node?.['__typename']}Edge`,
      cursor: (index === nodes.length - 1 && (pageInfo as StoreRecord | undefined)?.['endCursor']) || '',
      node,
    });
  return [['edges', nodes.map(edgeOf)]];
}
