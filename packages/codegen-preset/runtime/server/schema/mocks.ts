import { inspect } from 'node:util';
import {
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isSpecifiedScalarType,
} from 'graphql';
import { hasOwn } from '../../common/keys.ts';
import type { Facts } from '../core/facts.ts';
import type { FieldResolver } from '../execution/batch.ts';
import { leafMock, type ScalarMock, seedOf } from './mock-values.ts';

/** How mocks are made, where the defaults will not do. */
export interface MockOptions {
  readonly scalars?: Readonly<Record<string, ScalarMock>>;
}

type Field = GraphQLField<unknown, unknown>;
type Parent = Record<string | symbol, unknown>;

/** Where a keyless mock stands, which is all that it has for an identity. */
const PLACE = Symbol('place');
const LIST_LENGTH = 2;

/**
 * Makes the resolvers of fields that no service has. A value depends only on the type, its key, the field and the
 * arguments, so two ways to one entity agree and a normalized cache can hold them both.
 */
export function createMocker(
  schema: GraphQLSchema,
  facts: Facts,
  { scalars = {} }: MockOptions,
): (type: GraphQLObjectType, field: Field) => FieldResolver {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const leaves = new Map<string, ScalarMock>(Object.entries(scalars));

  function leaf(type: GraphQLLeafType, place: string): unknown {
    const mock = leaves.get(type.name) ?? leafMock(type, facts.scalarKinds);
    leaves.set(type.name, mock);
    return mock(seedOf(place));
  }

  function keysOf(type: GraphQLObjectType): Field[] {
    const names = (hasOwn(facts.identities, type.name) && facts.identities[type.name]) || ['id'];
    return names.flatMap((name) => type.getFields()[name] ?? []).filter((key) => isLeafType(getNullableType(key.type)));
  }

  function placeOf(type: GraphQLObjectType, parent: Parent): string {
    if (roots.includes(type)) return type.name;
    const keys = keysOf(type).map(({ name }) => String(parent[name]));
    return `${type.name} ${keys.length > 0 ? keys : (parent[PLACE] ?? '')}`;
  }

  function value(declared: GraphQLOutputType, place: string, args: Record<string, unknown>): unknown {
    const type = getNullableType(declared);
    if (isListType(type)) return Array.from({ length: LIST_LENGTH }, (_, i) => value(type.ofType, `${place} ${i}`, {}));
    if (isLeafType(type)) return leaf(type, place);

    const members = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
    const member = members[seedOf(place) % members.length];
    if (!member) return null;
    const object: Parent = { __typename: member.name, [PLACE]: seedOf(place) };
    for (const key of roots.includes(member) ? [] : keysOf(member)) {
      const keyType = getNullableType(key.type) as GraphQLLeafType;
      const made = leaf(keyType, `${place} ${key.name}`);
      // `order(id: "7")` is order 7.
      const echoes = isSpecifiedScalarType(keyType) && typeof args[key.name] === typeof made;
      object[key.name] = echoes ? args[key.name] : made;
    }
    return object;
  }

  return (type, field) => (source, args) => {
    const parent = (source ?? {}) as Parent;
    const carried = parent[field.name];
    if (carried !== undefined && typeof carried !== 'function') return carried;
    const given = field.args.length > 0 ? inspect(args, { depth: null, sorted: true, maxStringLength: null }) : '';
    return value(field.type, `${placeOf(type, parent)}.${field.name}${given}`, args);
  };
}
