import { type GraphQLObjectType, getArgumentValues } from 'graphql';
import type { Execution } from '../core/operation.ts';
import { planFields } from '../execution/plan.ts';
import type { RootField } from './transaction.ts';

/** A mutation's root fields, in the order in which they run. */
export function rootFieldsOf({ operation, variables }: Execution): RootField[] {
  const root = operation.schema.getMutationType() as GraphQLObjectType;
  return unlessUnfit(() => planFields(operation, variables, root, [operation.node]).fields).flatMap(
    ({ key, definition, nodes }) =>
      unlessUnfit(() => [{ key, name: definition.name, args: getArgumentValues(definition, nodes[0], variables) }]),
  );
}

/** A null variable in a non-null argument keeps resolvers from running. Execution reports it, in its proper place. */
function unlessUnfit<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}
