import type { Cache, FieldInfo, Link } from '@urql/exchange-graphcache';
import type { ConnectionFilter, Entity, Placement } from '../../common/entities.ts';
import type { Facts } from '../facts.ts';
import { KEY } from './outline.ts';
import { CONNECTION, fragmentOf, writtenArguments } from './syntax.ts';

/** A change to the cache that can be made twice without harm. */
export type Edit = (cache: Cache) => void;

const isRecord = (cache: Cache, value: unknown): value is string =>
  typeof value === 'string' && typeof cache.resolve(value, '__typename') === 'string';

/** An embedded object's key is its parent's, a dot and more. An entity's is its type and a colon. */
const isEntity = (cache: Cache, key: string): boolean =>
  key.startsWith(`${cache.resolve(key, '__typename')}:`) && !key.includes(`:${KEY}`);

/** Calls `visit` for every field that the query root reaches. Graphcache has no other way to list its records. */
function forEachField(
  cache: Cache,
  root: string,
  visit: (key: string, field: FieldInfo, value: unknown) => void,
): void {
  const keys = new Set([root]);
  for (const key of keys) {
    for (const field of cache.inspectFields(key)) {
      const value = cache.resolve(key, field.fieldKey);
      for (const item of [value].flat(9)) if (isRecord(cache, item)) keys.add(item);
      visit(key, field, value);
    }
  }
}

function keyOf(cache: Cache, entity: Entity): string {
  const key = cache.keyOfEntity(entity as never);
  if (!key) throw new Error(`An entity needs its __typename and key fields: ${JSON.stringify(entity)}`);
  return key;
}

function editLists(
  cache: Cache,
  facts: Facts,
  { key, parent, where }: ConnectionFilter,
  edit: (items: unknown[], nodeOf: (item: unknown) => unknown, edgesOf: string | undefined) => unknown[],
): void {
  function editList(holder: string, { fieldName, arguments: args, fieldKey }: FieldInfo, hasEdges: boolean): void {
    const items = cache.resolve(holder, fieldKey);
    if (!Array.isArray(items)) return;
    const nodeOf = (item: unknown): unknown => (hasEdges && item ? cache.resolve(item as string, 'node') : item);
    const edited = edit(items, nodeOf, hasEdges ? holder : undefined);
    if (edited.length !== items.length) cache.link(holder, fieldName, args, edited as Link);
  }

  function visit(holder: string, field: FieldInfo, value: unknown): void {
    if (field.arguments?.[CONNECTION] !== key || (where && !where(writtenArguments(field.arguments)))) return;
    if (!isRecord(cache, value)) {
      editList(holder, field, false);
      return;
    }
    const fields = cache.inspectFields(value);
    const rows = fields.filter(({ fieldName }) => fieldName === 'edges' || fieldName === 'nodes');
    for (const inner of rows.length > 0 ? rows : fields) editList(value, inner, inner.fieldName === 'edges');
  }

  if (!parent) forEachField(cache, facts.roots.query, visit);
  else {
    const holder = keyOf(cache, parent);
    for (const field of cache.inspectFields(holder)) visit(holder, field, cache.resolve(holder, field.fieldKey));
  }
}

/** Adds an entity to the lists that lack it. */
export function addToConnection(
  facts: Facts,
  filter: ConnectionFilter,
  entity: Entity,
  { at, edge }: Placement = {},
): Edit {
  return (cache) => {
    const node = keyOf(cache, entity);
    editLists(cache, facts, filter, (items, nodeOf, edgesOf) => {
      if (items.some((item) => nodeOf(item) === node)) return items;
      let item = node;
      if (edgesOf) {
        const fields = { cursor: '', ...edge };
        // Two connections may have one key, so an edge that is there knows better.
        const known = isRecord(cache, items[0]) ? cache.resolve(items[0], '__typename') : facts.edgeTypes[filter.key];
        const data = { ...fields, __typename: String(known ?? ''), [KEY]: `${KEY} ${edgesOf} ${node}` };
        cache.writeFragment(fragmentOf(data.__typename, Object.keys(fields)), data);
        item = keyOf(cache, data);
        cache.link(item, 'node', node);
      }
      return at === 'start' ? [item, ...items] : [...items, item];
    });
  };
}

/** Takes an entity out of the lists. */
export function removeFromConnection(facts: Facts, filter: ConnectionFilter, entity: Entity): Edit {
  return (cache) =>
    editLists(cache, facts, filter, (items, nodeOf) => items.filter((item) => nodeOf(item) !== keyOf(cache, entity)));
}

/** Empties an entity and takes it out of every list, along with any keyless wrapper around it. */
export function evict(facts: Facts, entity: Entity): Edit {
  return (cache) => {
    const doomed = keyOf(cache, entity);
    const holds = (value: unknown): boolean =>
      value === doomed ||
      (isRecord(cache, value) &&
        value !== facts.roots.query &&
        !isEntity(cache, value) &&
        cache.inspectFields(value).some(({ fieldKey }) => holds(cache.resolve(value, fieldKey))));
    const without = (value: unknown): unknown =>
      Array.isArray(value) ? value.filter((item) => !holds(item)).map(without) : value;

    forEachField(cache, facts.roots.query, (key, { fieldName, arguments: args }, value) => {
      const kept = without(value);
      if ([kept].flat(9).length < [value].flat(9).length) cache.link(key, fieldName, args, kept as Link);
    });
    cache.invalidate(doomed);
  };
}
