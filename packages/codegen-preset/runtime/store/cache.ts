import type { Arguments, Data, OperationInfo, Typed, TypedFragment, Variables } from '../common/documents.ts';
import { hasOwn } from '../common/keys.ts';
import { convert } from '../common/values.ts';
import type { FragmentDocument, QueryDocument } from './documents.ts';
import type { ConnectionFilter, Entity, Placement } from './entities.ts';
import { evict } from './evict.ts';
import type { StoreFacts } from './facts.ts';
import { hasDoubt, unlessForeign, withHolesOf } from './failure.ts';
import { viewOfFragment } from './reader.ts';
import { entityKey, type StoreRecord } from './record.ts';
import type { Shape } from './shape.ts';
import type { Store } from './store.ts';

type CompiledQuery = Omit<QueryDocument<unknown, unknown, unknown>, '__apiType' | '__unmasked'>;
type CompiledFragment = Omit<FragmentDocument<unknown, unknown, unknown>, '__unmasked'>;

/** Direct, synchronous access to the store. Its data is unmasked. The parameters say which documents it takes. */
export interface Cache<Query = CompiledQuery, Fragment = CompiledFragment> {
  /** A query's data, or `null` unless every field is there. */
  readQuery<V, Unmasked>(query: Query & Typed<unknown, V, Unmasked>, ...variables: Arguments<V>): Unmasked | null;
  writeQuery<V, Unmasked>(
    query: Query & Typed<unknown, V, Unmasked>,
    variables: NoInfer<V>,
    data: NoInfer<Unmasked>,
  ): void;
  /** A fragment's data on an entity, given by its key fields or as a masked object that the fragment was spread on. */
  readFragment<Unmasked>(
    fragment: Fragment & TypedFragment<unknown, unknown, Unmasked>,
    entity: Entity,
    variables?: Variables,
  ): Unmasked | null;
  /** `data` must have its key fields. Any other that it leaves out stays as it is. */
  writeFragment<Unmasked>(
    fragment: Fragment & TypedFragment<unknown, unknown, Unmasked>,
    data: Partial<NoInfer<Unmasked>>,
    variables?: Variables,
  ): void;
  /** Puts an entity that is in the cache into lists that do not have it yet. */
  addToConnection(connection: ConnectionFilter, entity: Entity, placement?: Placement): void;
  removeFromConnection(connection: ConnectionFilter, entity: Entity): void;
  /** Removes an entity, and its rows from every list. A nullable link to it becomes null. */
  evict(entity: Entity): void;
  /** Removes what no cached query, watcher or pending change can reach. */
  gc(): void;
}

/** Gives an operation's variables as they are cached. */
export type Prepare = (operation: OperationInfo, given: unknown) => { readonly variables: Variables };

/** The record of an entity. Throws if a part of its key is missing. */
export function recordOfEntity(
  store: Store,
  facts: StoreFacts,
  entity: Entity,
  typename = entity.__typename,
): StoreRecord {
  if (typename === facts.queryType) return store.root;
  const fields = (typename && hasOwn(facts.identities, typename) && facts.identities[typename]) || ['id'];
  const values = fields.map((field) => (field === '__typename' ? typename : entity[field]));
  const key = typename && entityKey(typename, values);
  if (!key) throw new Error(`An entity needs its __typename and ${fields.join(', ')}: ${JSON.stringify(entity)}`);
  return store.record(key);
}

/** The cache interface of a store. */
export function createCache(store: Store, facts: StoreFacts, prepare: Prepare, gc: () => void): Cache {
  const recordOf = (entity: Entity, typename?: string): StoreRecord => recordOfEntity(store, facts, entity, typename);

  function read(record: StoreRecord, shape: Shape, variables: Variables): never {
    const data = store.read(store.view(record, shape, variables, false));
    // Part of a list must not be written back as all of it.
    return (data && !hasDoubt(data, 'partial', 'unloaded') ? data : null) as never;
  }
  const write = (record: StoreRecord, shape: Shape, variables: Variables, data: Data): void =>
    store.transact(() =>
      store.write(shape, variables, store.hasFailures ? withHolesOf(read(record, shape, variables), data) : data),
    );
  const parentOf = ({ parent }: ConnectionFilter): StoreRecord | undefined => parent && recordOf(parent);

  return {
    readQuery: (query, ...[variables]) =>
      (unlessForeign(query, read(store.root, query.shape, prepare(query, variables).variables)) ?? null) as never,
    writeQuery(query, variables, data) {
      const wire = convert(facts, query.scalars, data as Data, 'serialize');
      write(store.root, query.shape, prepare(query, variables).variables, wire);
    },
    readFragment({ shape, defaults }, entity, variables) {
      const view = viewOfFragment(entity, shape);
      if (view && !variables) return read(view.record, view.shape as Shape, view.scope.variables);
      return read(view?.record ?? recordOf(entity, shape.type), shape, { ...defaults, ...variables });
    },
    writeFragment({ shape, scalars, defaults }, data, variables) {
      const wire = convert(facts, scalars, data as Data, 'serialize');
      write(recordOf(wire, shape.type), shape, { ...defaults, ...variables }, wire);
    },
    addToConnection: (connection, entity, placement = {}) =>
      store.transact(() =>
        facts.connections?.add(
          store,
          connection,
          parentOf(connection),
          recordOf(entity),
          placement,
          facts.edgeTypes?.[connection.key],
        ),
      ),
    removeFromConnection: (connection, entity) =>
      store.transact(() =>
        facts.connections?.remove(
          store,
          connection,
          parentOf(connection),
          recordOf(entity),
          facts.edgeTypes?.[connection.key],
        ),
      ),
    evict: (entity) => store.transact(() => evict(store, recordOf(entity), facts.nullableLinks)),
    gc,
  };
}
