import {
  buildASTSchema,
  defaultTypeResolver,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  Kind,
  parse,
} from 'graphql';
import { DEFER_SDL } from '../core/defer-directive.ts';
import type { Facts } from '../core/facts.ts';
import { batched, type FieldResolver, holdingBatches, synchronous, tracked } from '../execution/batch.ts';
import { createSubgraph } from '../federation/subgraph.ts';
import type { Telemetry } from '../telemetry/telemetry.ts';
import type { Authorize } from './authorize.ts';
import { seedOf } from './mock-values.ts';
import { createMocker, type MockOptions } from './mocks.ts';
import { bindScalars, type ScalarImplementation } from './scalars.ts';
import { collectResolvers, type Given, type Services } from './services.ts';

type Field = GraphQLField<unknown, unknown>;
type TypeResolver = (value: unknown, context: unknown, info: GraphQLResolveInfo) => unknown;

/** The plugin's options that go into the schema, without their project's types. */
export interface SchemaOptions {
  readonly services?: Services;
  readonly scalars?: Readonly<Record<string, ScalarImplementation>>;
  readonly mocks?: boolean | MockOptions;
  readonly authorize?: Authorize;
}

/** Builds the schema and puts the services' resolvers on it. Throws if anything that it needs is missing. */
export function buildExecutableSchema(facts: Facts, options: SchemaOptions, telemetry?: Telemetry): GraphQLSchema {
  const schema = buildWithDefer(facts.typeDefs);
  const entities = Object.keys(facts.federation?.keys ?? {});
  const given = collectResolvers(schema, options.services ?? {}, entities);
  // A server that has nothing but mocks has nothing to protect, and no use for a file.
  const isAllMocks = Boolean(options.mocks) && given.size === 0;
  bindScalars(schema, {
    ...(facts.uploads && !isAllMocks && { Upload: { parseValue: facts.uploads.parseValue } }),
    ...options.scalars,
  });
  const mock = options.mocks && createMocker(schema, facts, options.mocks === true ? {} : options.mocks);
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const missing: string[] = [];

  const observed = (coordinate: string, resolve: FieldResolver, isBatch = false): FieldResolver =>
    telemetry?.instrument(coordinate, resolve, isBatch) ?? resolve;

  function resolverOf(coordinate: string, resolver: Given, isRoot: boolean): FieldResolver {
    if (facts.validated.includes(coordinate)) {
      const { validate, resolve } = typeof resolver === 'function' ? ({} as Exclude<Given, FieldResolver>) : resolver;
      if (!validate || !resolve) throw new Error(`${coordinate} has @validate, so it needs { validate, resolve }.`);
      return tracked(observed(coordinate, validated(validate, resolve)));
    }
    if (typeof resolver === 'function') return (isRoot ? tracked : synchronous)(observed(coordinate, resolver));
    if (resolver.batch) return batched(observed(coordinate, resolver.batch, true));
    if (resolver.unbatched) return tracked(observed(coordinate, resolver.unbatched));
    throw new Error(`The resolver of ${coordinate} must be a function, { batch } or { unbatched }.`);
  }

  function bindStream(coordinate: string, field: Field, resolver: Given): void {
    const { subscribe, resolve } =
      typeof resolver === 'function' ? { subscribe: resolver, resolve: undefined } : resolver;
    if (!subscribe) throw new Error(`The resolver of ${coordinate} must have a "subscribe".`);
    field.subscribe = subscribe;
    if (resolve) field.resolve = tracked(observed(coordinate, resolve));
    else if (typeof resolver === 'function') field.resolve = (event) => event;
  }

  function bindField(type: GraphQLObjectType, field: Field): void {
    const coordinate = `${type}.${field.name}`;
    const resolver = given.get(coordinate);
    const isStream = type === schema.getSubscriptionType();
    if (isStream && resolver) bindStream(coordinate, field, resolver);
    else if (resolver) field.resolve = resolverOf(coordinate, resolver, roots.includes(type));
    else if (isStream && mock) bindStream(coordinate, field, once(mock(type, field)));
    else if (mock && !field.resolve)
      Object.assign(field, { resolve: mock(type, field), extensions: { graphloomMock: true } });
    else if (roots.includes(type) && !field.resolve) missing.push(coordinate);
    else if (field.name in Object.prototype) field.resolve = ownProperty;

    if (facts.auth[coordinate] && !options.authorize && !isAllMocks) {
      throw new Error(`${coordinate} has @auth, so the plugin needs the "authorize" option.`);
    }
  }

  if (facts.federation) {
    const { optional } = facts.federation;
    const subgraph = createSubgraph(schema, facts.federation, {
      referenceOf(name) {
        const coordinate = `${name}.__resolveReference`;
        const resolver = given.get(coordinate);
        if (!resolver && !mock && !optional?.includes(name)) missing.push(coordinate);
        if (typeof resolver === 'object' && resolver.batch)
          return { batch: observed(coordinate, resolver.batch, true) };
        return resolver && { each: resolverOf(coordinate, resolver, false) };
      },
      typeResolverOf: (name) => given.get(`${name}.__resolveType`) as TypeResolver | undefined,
      seedOf: mock ? seedOf : undefined,
    });
    const { _service, _entities } = schema.getQueryType()?.getFields() ?? {};
    if (_service) _service.resolve = subgraph.service;
    if (_entities) _entities.resolve = subgraph.entities;
    // A service that resolves `_entities` itself also says what their types are.
    if (!given.has(`${schema.getQueryType()}._entities`)) {
      given.set('_Entity.__resolveType', subgraph.typeOf as unknown as FieldResolver);
    }
  }

  for (const type of Object.values(schema.getTypeMap())) {
    if (isAbstractType(type)) bindTypeResolver(type, given.get(`${type}.__resolveType`) as TypeResolver);
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) bindField(type, field);
  }
  if (missing.length > 0) {
    throw new Error(`No service resolves ${missing.join(', ')}. Add the resolvers, or register with mocks: true.`);
  }
  return schema;
}

/** The generator has validated the text. Introspection shows the added directive, and a subgraph's SDL does not. */
function buildWithDefer(typeDefs: string): GraphQLSchema {
  const { definitions } = parse(typeDefs, { noLocation: true });
  const hasOwn = definitions.some((node) => node.kind === Kind.DIRECTIVE_DEFINITION && node.name.value === 'defer');
  const added = hasOwn ? [] : parse(DEFER_SDL, { noLocation: true }).definitions;
  return buildASTSchema({ kind: Kind.DOCUMENT, definitions: [...definitions, ...added] }, { assumeValid: true });
}

function bindTypeResolver(type: GraphQLAbstractType, resolve: TypeResolver | undefined): void {
  type.resolveType = (value, context, info, abstract) =>
    value.__typename ??
    holdingBatches(info, resolve ? resolve(value, context, info) : defaultTypeResolver(value, context, info, abstract));
}

function validated(validate: FieldResolver, resolve: FieldResolver): FieldResolver {
  return async (...call) => {
    await validate(...call);
    return resolve(...call);
  };
}

/** A field named `toString` must not be answered by the method that every object inherits. */
const ownProperty: FieldResolver = (parent, _args, _context, { fieldName }) => {
  const value = (parent as Record<string, unknown>)[fieldName];
  return typeof value === 'function' ? null : value;
};

/** A stream of one event. */
function once(resolve: FieldResolver): FieldResolver {
  return async function* (...call) {
    yield resolve(...call);
  };
}
