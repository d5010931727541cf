import type { Cache, ResolveInfo } from '@urql/exchange-graphcache';
import type { Data, Optimistic, Typed, TypedFragment, Variables } from '../../common/documents.ts';
import type { ConnectionFilter, Entity, Placement } from '../../common/entities.ts';
import { convert } from '../../common/values.ts';
import { infoOf, type Node } from '../documents.ts';
import type { Facts } from '../facts.ts';
import { addToConnection, type Edit, evict, removeFromConnection } from './edits.ts';
import { forCache } from './syntax.ts';

interface QueryInput<V, Unmasked> {
  readonly query: Node & Typed<unknown, V, Unmasked>;
  readonly variables?: NoInfer<V>;
}

type Fragment<Unmasked> = Node & TypedFragment<unknown, unknown, Unmasked>;

/** Graphcache's cache, with its documents' data unmasked, and with the mobile client's helpers for lists. */
export interface WebCache extends Omit<Cache, 'readQuery' | 'updateQuery' | 'readFragment' | 'writeFragment'> {
  readQuery<V, Unmasked>(input: QueryInput<V, Unmasked>): Unmasked | null;
  updateQuery<V, Unmasked>(
    input: QueryInput<V, Unmasked>,
    update: (data: Unmasked | null) => NoInfer<Unmasked> | null,
  ): void;
  readFragment<Unmasked>(fragment: Fragment<Unmasked>, entity: Entity | string, variables?: Variables): Unmasked | null;
  writeFragment<Unmasked>(fragment: Fragment<Unmasked>, data: NoInfer<Unmasked>, variables?: Variables): void;
  /** Puts an entity that is in the cache into lists that do not have it yet. */
  addToConnection(connection: ConnectionFilter, entity: Entity, placement?: Placement): void;
  removeFromConnection(connection: ConnectionFilter, entity: Entity): void;
  /** Removes an entity, and takes it out of every list, with any edge or other keyless wrapper around it. */
  evict(entity: Entity): void;
}

/** The arguments of some root fields, and what the project's operations select of each. */
export type RootTypes = Readonly<Record<string, { readonly args: unknown; readonly result: unknown }>>;

/** Graphcache's `updates` for one root type. */
export type Updaters<Fields extends RootTypes> = {
  readonly [Name in keyof Fields]?: (
    result: Record<Name, Fields[Name]['result']>,
    args: Fields[Name]['args'],
    cache: WebCache,
    info: ResolveInfo,
  ) => void;
};

/** Graphcache's `optimistic`. Each runs once for a call, and what it gives is kept with that call. */
export type Guessers<Fields extends RootTypes> = {
  readonly [Name in keyof Fields]?: (
    args: Fields[Name]['args'],
    cache: WebCache,
    info: ResolveInfo,
  ) => Optimistic<Fields[Name]['result']>;
};

/** The cache that a user's function gets. `onEdit` hears of each helper's change. */
export function webCache(cache: Cache, facts: Facts, onEdit: (edit: Edit) => void): WebCache {
  const parse = (document: Node, data: unknown): never =>
    convert(facts, infoOf(document)?.scalars, data, 'parse') as never;
  const serialize = (document: Node, data: unknown): never =>
    convert(facts, infoOf(document)?.scalars, data, 'serialize') as never;
  const apply = (edit: Edit): void => {
    edit(cache);
    onEdit(edit);
  };

  function requestOf({ query, variables: given }: QueryInput<never, unknown>): { query: never; variables: never } {
    const { inputs, defaults } = infoOf(query) ?? {};
    const variables = { ...defaults, ...convert(facts, inputs, given as Data | undefined, 'serialize') };
    return { query: forCache(query, variables) as never, variables: variables as never };
  }

  const own: Pick<
    WebCache,
    Exclude<keyof WebCache, keyof Cache> | 'readQuery' | 'updateQuery' | 'readFragment' | 'writeFragment'
  > = {
    readQuery: (input) => parse(input.query, cache.readQuery(requestOf(input as never))),
    updateQuery: (input, update) =>
      cache.updateQuery(requestOf(input as never), (data) => serialize(input.query, update(parse(input.query, data)))),
    readFragment: (fragment, entity, variables) =>
      parse(fragment, cache.readFragment(forCache(fragment, variables), entity as never, variables as never)),
    writeFragment: (fragment, data, variables) =>
      cache.writeFragment(forCache(fragment, variables), serialize(fragment, data), variables as never),
    addToConnection: (...args) => apply(addToConnection(facts, ...args)),
    removeFromConnection: (...args) => apply(removeFromConnection(facts, ...args)),
    evict: (entity) => apply(evict(facts, entity)),
  };
  return Object.assign(Object.create(cache), own);
}
