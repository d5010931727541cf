import { type GraphQLResolveInfo, type GraphQLSchema, isInterfaceType } from 'graphql';
import { hasOwn, isPlainObject } from '../../common/keys.ts';
import { ApiError } from '../core/errors.ts';
import type { Federation } from '../core/facts.ts';
import { type FieldResolver, tracked } from '../execution/batch.ts';
import { isThenable, toError } from '../execution/outcomes.ts';
import { type Loader, loaderOf, type Reference, type Representation } from './references.ts';

/** The resolvers that make a schema a subgraph. */
export interface Subgraph {
  readonly service: FieldResolver;
  readonly entities: FieldResolver;
  /** The type of a value that `entities` has given. A user's model need not know it. */
  typeOf(value: unknown, context: unknown, info: GraphQLResolveInfo): string | undefined;
}

/** What the services have for the entities. */
export interface EntityResolvers {
  referenceOf(type: string): Reference | undefined;
  /** An interface's `__resolveType`, which may be async. */
  typeResolverOf(type: string): ((value: unknown, context: unknown, info: GraphQLResolveInfo) => unknown) | undefined;
  /** Present with mocks, where a representation that has no resolver stands for its entity. */
  readonly seedOf: ((text: string) => number) | undefined;
}

/** An object or an interface that a gateway may ask for. */
interface EntityType {
  readonly load: Loader;
  /** Records the object type of an entity that has loaded. Gives the value to answer with, or a promise of it. */
  identify(entity: object, context: unknown, info: GraphQLResolveInfo): unknown;
  readonly keys: readonly (readonly string[])[];
  readonly name: string;
}

/** Makes `_service` and `_entities`. */
export function createSubgraph(schema: GraphQLSchema, { sdl, keys }: Federation, resolvers: EntityResolvers): Subgraph {
  const typeNames = new WeakMap<object, string>();

  function mark(entity: object, name: string): object {
    // One row may stand for entities of two types, and then needs a second identity.
    const value = (typeNames.get(entity) ?? name) === name ? entity : new Proxy(entity, {});
    typeNames.set(value, name);
    return value;
  }

  function entityType(name: string, typeKeys: EntityType['keys']): EntityType {
    const type = schema.getType(name);
    const members = isInterfaceType(type)
      ? schema.getPossibleTypes(type).flatMap((member) => (hasOwn(keys, member.name) ? member.name : []))
      : undefined;
    const reference = resolvers.referenceOf(name);
    return {
      name,
      keys: typeKeys,
      load: reference ? loaderOf(name, reference) : standIn(name, typeKeys, members, resolvers),
      identify: members ? byMember(name, members, resolvers, mark) : (entity) => mark(entity, name),
    };
  }

  const types = new Map<unknown, EntityType>(Object.entries(keys).map(([name, own]) => [name, entityType(name, own)]));
  return {
    service: () => ({ sdl }),
    entities: (_root, { representations }, context, info) =>
      resolveEntities(types, representations as unknown[], context, info),
    typeOf: (value) => typeNames.get(value as object),
  };
}

/** Loads each type's entities together, and puts each where its representation stood. */
async function resolveEntities(
  types: ReadonlyMap<unknown, EntityType>,
  representations: readonly unknown[],
  context: unknown,
  info: GraphQLResolveInfo,
): Promise<unknown[]> {
  const places = new Map<EntityType, number[]>();
  // One error serves all that are wrong in the same way, since each would hold a stack trace.
  const refusals = new Map<EntityType | undefined, ApiError>();
  const results = representations.map((representation, place): unknown => {
    const type = isPlainObject(representation) ? types.get(representation['__typename']) : undefined;
    if (!type?.keys.some((key) => key.every((field) => hasOwn(representation as object, field)))) {
      if (!refusals.has(type)) refusals.set(type, refusal(types, type));
      return refusals.get(type);
    }
    if (!places.has(type)) places.set(type, []);
    places.get(type)?.push(place);
    return null;
  });

  // No promise in the list may reject: nothing would handle that until the slowest type has loaded.
  function complete(type: EntityType, entity: unknown): unknown {
    if (isThenable(entity)) return Promise.resolve(entity).then((arrived) => complete(type, arrived), toError);
    if (typeof entity !== 'object' || entity === null || entity instanceof Error) return entity;
    try {
      return type.identify(entity, context, info);
    } catch (thrown) {
      return toError(thrown);
    }
  }

  async function fill([type, own]: [EntityType, number[]]): Promise<void> {
    const asked = own.map((place) => representations[place] as Representation);
    const loaded = await Promise.resolve(type.load(asked, context, info)).catch(toError);
    own.forEach((place, i) => {
      results[place] = loaded instanceof Error ? loaded : complete(type, loaded[i]);
    });
  }

  await Promise.all([...places].map(fill));
  return results;
}

function refusal(types: ReadonlyMap<unknown, EntityType>, type: EntityType | undefined): ApiError {
  return new ApiError(
    'BAD_REQUEST',
    type
      ? `A representation of ${type.name} needs the fields of one of its keys.`
      : `A representation needs a __typename, one of: ${[...types.keys()].join(', ')}.`,
  );
}

/** Finds which of an interface's types an entity has, from its `__typename` or the interface's `__resolveType`. */
function byMember(
  type: string,
  members: readonly unknown[],
  resolvers: EntityResolvers,
  mark: (entity: object, name: string) => object,
): EntityType['identify'] {
  const resolveType = resolvers.typeResolverOf(type);
  const ask = tracked((entity, _args, context, info) => resolveType?.(entity, context, info));

  return (entity, context, info) => {
    const { __typename: said } = entity as Representation;
    // A resolver that builds on its representation leaves the interface's name in the entity.
    const isInherited = said === type;
    const settle = (name: unknown): unknown => {
      if (!members.includes(name)) {
        return new Error(
          `A ${type} needs a __typename or a __resolveType that names one of its entities, not "${name}".`,
        );
      }
      const value = isInherited
        ? Object.setPrototypeOf({ ...entity, __typename: name }, Object.getPrototypeOf(entity))
        : entity;
      return mark(value, name as string);
    };
    const name = (isInherited ? undefined : said) ?? ask(entity, {}, context, info);
    return isThenable(name) ? name.then(settle, toError) : settle(name);
  };
}

/** Answers for a type that has no `__resolveReference`. Without mocks it fails, or a caller could make up any entity. */
function standIn(
  type: string,
  keys: EntityType['keys'],
  members: readonly string[] | undefined,
  { seedOf }: EntityResolvers,
): Loader {
  if (!seedOf) return () => new Error(`No service resolves ${type}.__resolveReference.`);
  if (!members) return (representations) => representations;
  return (representations) =>
    representations.map((representation) => {
      const key = JSON.stringify(keys.flat().map((field) => representation[field]));
      return { ...representation, __typename: members[seedOf(key) % members.length] };
    });
}
