import {
  type DefinitionNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  Kind,
  print,
  specifiedScalarTypes,
} from 'graphql';
import { sortBy } from '../../collections.ts';
import type { Meanings } from '../../model/meanings.ts';
import type { Costs, Documented, Field, InputValue, NamedType, Schema, Subgraph } from '../../model/schema.ts';
import { typeRefOf } from '../type-ref.ts';
import { toValue } from '../values.ts';
import type { Annotated, Annotations } from './extract-directives.ts';
import type { GraphLink } from './graphlink.ts';
import { identityOf } from './identity.ts';
import { serviceName, servicesByFile } from './services.ts';

type TypeWithFields = GraphQLObjectType | GraphQLInterfaceType;

/** The description and deprecation of anything in a schema. */
export function documentationOf(item: {
  description?: string | null | undefined;
  deprecationReason?: string | null | undefined;
}): Documented {
  return { description: item.description ?? undefined, deprecation: item.deprecationReason ?? undefined };
}

/** What the passes have found out about a schema. */
export interface SchemaFindings {
  /** Without our directives. */
  readonly definitions: readonly DefinitionNode[];
  /** With them. */
  annotated(): readonly DefinitionNode[];
  readonly annotations: Annotations;
  readonly subgraph: Subgraph | undefined;
  readonly costs: Costs | undefined;
  readonly meanings: Meanings;
  readonly graphLink: GraphLink;
}

/** Turns a valid schema and our directives on it into the model. */
export function schemaToModel(schema: GraphQLSchema, findings: SchemaFindings): Schema {
  const { definitions, annotations, subgraph, costs, meanings, graphLink } = findings;
  const serviceOfFile = servicesByFile(definitions);
  const on = (coordinate: string): Annotated => annotations.get(coordinate) ?? {};
  const named = ({ service }: Annotated): string | undefined => service && serviceName(service.args.name);

  function authOf(type: TypeWithFields, field?: string): string[][] {
    return [type, ...type.getInterfaces()].flatMap(({ name }) => {
      const { auth } = on(field === undefined ? name : `${name}.${field}`);
      return auth ? [auth.args.requires ?? []] : [];
    });
  }

  function toInputValue(input: GraphQLArgument | GraphQLInputField, { mapField }: Annotated = {}): InputValue {
    return {
      name: input.name,
      type: typeRefOf(input.type),
      defaultValue: input.astNode?.defaultValue && toValue(input.astNode.defaultValue),
      mapsTo: mapField?.args.to,
      ...documentationOf(input),
    };
  }

  function toField(type: TypeWithFields, field: GraphQLField<unknown, unknown>): Field {
    const annotated = on(`${type.name}.${field.name}`);
    const { cache, invalidates } = annotated;
    return {
      name: field.name,
      type: typeRefOf(field.type),
      args: field.args.map((argument) => toInputValue(argument)),
      service: named(annotated) ?? named(on(type.name)) ?? serviceOfFile(field.astNode),
      cache: cache && { tags: [], staleIfOffline: false, ...cache.args },
      invalidates: invalidates && { tags: [], all: false, ...invalidates.args },
      offline: 'offline' in annotated,
      validated: 'validate' in annotated,
      internal: 'internal' in annotated,
      resolved: [`${type.name}.${field.name}`, getNamedType(field.type).name].some((name) =>
        graphLink.resolved.has(name),
      ),
      auth: [...authOf(type), ...authOf(type, field.name)],
      ...documentationOf(field),
    };
  }

  function toType(type: GraphQLNamedType): NamedType {
    const annotated = on(type.name);
    const base = { name: type.name, rename: annotated.glTypeName?.args.name, ...documentationOf(type) };
    if (isScalarType(type)) return { kind: 'scalar', ...base, builtIn: isSpecifiedScalarType(type) };
    if (isEnumType(type)) {
      const values = type.getValues().map((value) => ({ name: value.name, ...documentationOf(value) }));
      return { kind: 'enum', ...base, values };
    }
    if (isInputObjectType(type)) {
      const fields = Object.values(type.getFields()).map((field) => toInputValue(field, on(`${type}.${field.name}`)));
      return { kind: 'input', ...base, fields, oneOf: type.isOneOf, mapsTo: annotated.mapsTo?.args.type };
    }

    const hasFields = isObjectType(type) || isInterfaceType(type);
    const composite = {
      ...base,
      fields: hasFields ? Object.values(type.getFields()).map((field) => toField(type, field)) : [],
      service: named(annotated) ?? serviceOfFile(type.astNode),
      internal: 'internal' in annotated,
    };
    if (!isObjectType(type)) {
      const possibleTypes = schema.getPossibleTypes(type).map(({ name }) => name);
      return {
        kind: 'abstract',
        ...composite,
        possibleTypes: possibleTypes.sort(),
        auth: hasFields ? authOf(type) : [],
      };
    }
    const identity = identityOf(type, schema, annotations);
    const modelOf = graphLink.models.get(type.name);
    return {
      kind: 'object',
      ...composite,
      identity,
      repository: 'repository' in annotated,
      modelOf,
      auth: authOf(type),
    };
  }

  const types = new Set([...specifiedScalarTypes, ...Object.values(schema.getTypeMap())]);
  let sdl: string | undefined;
  return {
    types: new Map(sortBy(types, ({ name }) => name).map((type) => [type.name, toType(type)])),
    roots: {
      query: schema.getQueryType()?.name ?? 'Query',
      mutation: schema.getMutationType()?.name,
      subscription: schema.getSubscriptionType()?.name,
    },
    serverOnly: graphLink.serverOnly,
    subgraph,
    costs,
    meanings,
    // Few targets need these, and printing a large schema is not cheap.
    get annotatedSdl() {
      return `${print({ kind: Kind.DOCUMENT, definitions: findings.annotated() })}\n`;
    },
    get sdl() {
      sdl ??= `${print({ kind: Kind.DOCUMENT, definitions })}\n`;
      return sdl;
    },
  };
}
