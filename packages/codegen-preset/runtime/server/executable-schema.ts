import {
  buildSchema,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLTypeResolver,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
} from 'graphql';
import { batched, type FieldResolver, synchronous, tracked } from './batch.ts';
import type { Facts } from './facts.ts';
import { createMocker, type MockOptions } from './mocks.ts';
import { bindScalars, type ScalarImplementation } from './scalars.ts';

type Field = GraphQLField<unknown, unknown>;
type Given = FieldResolver | Partial<Record<'batch' | 'unbatched' | 'subscribe' | 'resolve', FieldResolver>>;

/** The plugin's options that go into the schema, without their project's types. */
export interface SchemaOptions {
  readonly services?: Readonly<Record<string, Record<string, Record<string, Given>> | undefined>>;
  readonly scalars?: Readonly<Record<string, ScalarImplementation>>;
  readonly mocks?: boolean | MockOptions;
}

/** Builds the schema and puts the services' resolvers on it. Throws if a root field is left without one. */
export function buildExecutableSchema(facts: Facts, options: SchemaOptions): GraphQLSchema {
  // The generator has validated it.
  const schema = buildSchema(facts.typeDefs, { assumeValid: true, noLocation: true });
  bindScalars(schema, options.scalars ?? {});
  const given = collectResolvers(schema, options.services ?? {});
  const mock = options.mocks && createMocker(schema, facts, options.mocks === true ? {} : options.mocks);
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const missing: string[] = [];

  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type)) {
      const resolveType = given.get(`${type}.__resolveType`) as GraphQLTypeResolver<unknown, unknown> | undefined;
      type.resolveType = (value, ...rest) => value.__typename ?? resolveType?.(value, ...rest);
    }
    if (!isObjectType(type) || isIntrospectionType(type)) continue;

    for (const field of Object.values(type.getFields())) {
      const resolver = given.get(`${type}.${field.name}`);
      const isStream = type === schema.getSubscriptionType();
      if (isStream && resolver) bindSubscription(field, resolver);
      else if (isStream && mock) bindSubscription(field, once(mock(type, field)));
      else if (resolver) field.resolve = fieldResolver(type, field, resolver, roots.includes(type));
      else if (mock) field.resolve = mock(type, field);
      else if (roots.includes(type)) missing.push(`${type}.${field.name}`);
      else if (field.name in Object.prototype) field.resolve = ownProperty;
    }
  }
  if (missing.length > 0) {
    throw new Error(`No service resolves ${missing.join(', ')}. Add the resolvers, or register with mocks: true.`);
  }
  return schema;
}

/** All the services' resolvers by `Type.field`. */
function collectResolvers(schema: GraphQLSchema, services: NonNullable<SchemaOptions['services']>): Map<string, Given> {
  const resolvers = new Map<string, Given>();
  for (const [service, types] of Object.entries(services)) {
    for (const [typeName, fields] of Object.entries(types ?? {})) {
      const type = schema.getType(typeName);
      for (const [name, resolver] of Object.entries(fields)) {
        const coordinate = `${typeName}.${name}`;
        const exists = isObjectType(type) ? name in type.getFields() : type && name === '__resolveType';
        if (!exists)
          throw new Error(`The service "${service}" resolves ${coordinate}, which the schema does not have.`);
        if (resolvers.has(coordinate)) throw new Error(`Two services resolve ${coordinate}; "${service}" is one.`);
        resolvers.set(coordinate, resolver);
      }
    }
  }
  return resolvers;
}

function fieldResolver(type: GraphQLObjectType, field: Field, given: Given, isRoot: boolean): FieldResolver {
  if (typeof given === 'function') return isRoot ? tracked(given) : synchronous(given);
  if (given.batch) return batched(given.batch);
  if (given.unbatched) return tracked(given.unbatched);
  throw new Error(`The resolver of ${type}.${field.name} must be a function, { batch } or { unbatched }.`);
}

function bindSubscription(field: Field, given: Given): void {
  const { subscribe, resolve } = typeof given === 'function' ? { subscribe: given, resolve: identity } : given;
  if (!subscribe) throw new Error(`The resolver of the subscription ${field.name} must have a "subscribe".`);
  field.subscribe = subscribe;
  if (resolve) field.resolve = tracked(resolve);
}

const identity: FieldResolver = (event) => event;

/** A field named `toString` must not be answered by the method that every object inherits. */
const ownProperty: FieldResolver = (parent, _args, _context, { fieldName }) => {
  const value = (parent as Record<string, unknown>)[fieldName];
  return typeof value === 'function' ? null : value;
};

/** A stream of one event. */
function once(resolve: FieldResolver): FieldResolver {
  return async function* (...args) {
    yield resolve(...args);
  };
}
