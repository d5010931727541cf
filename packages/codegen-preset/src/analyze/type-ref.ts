import { type GraphQLType, isListType, isNonNullType } from 'graphql';
import type { TypeRef } from '../model/schema.ts';

/** A graphql-js type as the model has it. */
export function typeRefOf(type: GraphQLType, nullable = true): TypeRef {
  if (isNonNullType(type)) return typeRefOf(type.ofType, false);
  if (isListType(type)) return { kind: 'list', item: typeRefOf(type.ofType), nullable };
  return { kind: 'named', name: type.name, nullable };
}
