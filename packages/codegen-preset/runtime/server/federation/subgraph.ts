import type { GraphQLResolveInfo } from 'graphql';
import { isPlainObject } from '../../common/keys.ts';
import { ApiError } from '../core/errors.ts';
import type { Federation } from '../core/facts.ts';
import type { FieldResolver } from '../execution/batch.ts';

/** The resolvers that make a schema a subgraph. */
export interface Subgraph {
  readonly service: FieldResolver;
  readonly entities: FieldResolver;
  /** The type of a value that `entities` has given. A user's model need not know it. */
  typeOf(value: unknown, context: unknown, info: GraphQLResolveInfo): string | undefined;
}

/** `references` has a batched resolver for each entity type. Without one, a representation stands for its entity. */
export function createSubgraph({ sdl, keys }: Federation, references: ReadonlyMap<string, FieldResolver>): Subgraph {
  const types = new WeakMap<object, string>();

  async function resolveOne(representation: unknown, context: unknown, info: GraphQLResolveInfo): Promise<unknown> {
    const type = isPlainObject(representation) ? representation.__typename : undefined;
    if (typeof type !== 'string' || !Object.hasOwn(keys, type)) {
      throw new ApiError(
        'BAD_REQUEST',
        `A representation needs a __typename, one of: ${Object.keys(keys).join(', ')}.`,
      );
    }
    if (!keys[type]?.some((key) => key.every((field) => Object.hasOwn(representation as object, field)))) {
      throw new ApiError('BAD_REQUEST', `A representation of ${type} needs the fields of one of its keys.`);
    }
    const resolve = references.get(type);
    const entity = resolve ? await resolve(representation, {}, context, info) : representation;
    if (typeof entity !== 'object' || entity === null || entity instanceof Error) return entity;
    // One row may stand for entities of two types, and then needs a second identity.
    const value = (types.get(entity) ?? type) === type ? entity : new Proxy(entity, {});
    types.set(value, type);
    return value;
  }

  return {
    service: () => ({ sdl }),
    entities: (_root, { representations }, context, info) =>
      (representations as unknown[]).map((representation) => resolveOne(representation, context, info)),
    typeOf: (value) => types.get(value as object),
  };
}
