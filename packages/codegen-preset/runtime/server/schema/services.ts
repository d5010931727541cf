import { type GraphQLSchema, isObjectType } from 'graphql';
import type { FieldResolver } from '../execution/batch.ts';

/** A resolver in any of its forms. */
export type Given =
  FieldResolver | Partial<Record<'batch' | 'unbatched' | 'subscribe' | 'resolve' | 'validate', FieldResolver>>;

/** The services, without their project's types. */
export type Services = Readonly<
  Record<string, Record<string, Record<string, Given | undefined> | undefined> | undefined>
>;

/** All the services' resolvers by `Type.field`. Throws on one that the schema has no place for. */
export function collectResolvers(
  schema: GraphQLSchema,
  services: Services,
  entities: readonly string[],
): Map<string, Given> {
  const resolvers = new Map<string, Given>();
  for (const [service, types] of Object.entries(services)) {
    for (const [typeName, fields] of Object.entries(types ?? {})) {
      const type = schema.getType(typeName);
      for (const [name, resolver] of Object.entries(fields ?? {})) {
        const coordinate = `${typeName}.${name}`;
        const exists =
          (name === '__resolveReference' && entities.includes(typeName)) ||
          (isObjectType(type) ? name in type.getFields() : type && name === '__resolveType');
        if (!exists)
          throw new Error(`The service "${service}" resolves ${coordinate}, which the schema does not have.`);
        if (resolvers.has(coordinate)) throw new Error(`Two services resolve ${coordinate}; "${service}" is one.`);
        if (resolver) resolvers.set(coordinate, resolver);
      }
    }
  }
  return resolvers;
}
