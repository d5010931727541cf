import { type GraphQLSchema, isInputObjectType } from 'graphql';
import { isPlainObject } from '../../common/keys.ts';

/** Whether an input has a field such as `constructor`, which graphql-js finds on every object that leaves it out. */
export function hasInheritedInputNames(schema: GraphQLSchema): boolean {
  return Object.values(schema.getTypeMap()).some(
    (type) => isInputObjectType(type) && Object.keys(type.getFields()).some((name) => name in Object.prototype),
  );
}

/** A copy of JSON data whose objects inherit nothing. */
export function withoutPrototypes<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutPrototypes) as T;
  if (!isPlainObject(value)) return value;
  const copy = Object.create(null);
  for (const [key, item] of Object.entries(value)) copy[key] = withoutPrototypes(item);
  return copy;
}
