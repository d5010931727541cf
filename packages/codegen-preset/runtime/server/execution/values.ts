import {
  type GraphQLAbstractType,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getArgumentValues,
  isObjectType,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { toError } from './outcomes.ts';
import type { FieldPlan } from './plan.ts';

/** In characters. Arguments that are longer are read once, and not again for each parent. */
const LONG_ARGUMENTS = 200;

/** Makes the function that gives each call of a resolver its own arguments. */
export function createArgumentReader(variables: Variables): (plan: FieldPlan) => Record<string, unknown> {
  let long: Map<FieldPlan, Record<string, unknown>> | undefined;
  return (plan) => {
    const { definition, nodes } = plan;
    if (definition.args.length === 0) return {};
    const written = nodes[0].arguments;
    const length = (written?.[written.length - 1]?.loc?.end ?? 0) - (written?.[0]?.loc?.start ?? 0);
    if (length <= LONG_ARGUMENTS) return getArgumentValues(definition, nodes[0], variables);
    long ??= new Map();
    const args = long.get(plan) ?? getArgumentValues(definition, nodes[0], variables);
    long.set(plan, args);
    return Object.assign(Object.create(Object.getPrototypeOf(args)), args);
  };
}

/** A scalar or an enum value as it is sent. */
export function serialize(value: unknown, type: GraphQLLeafType): unknown {
  const serialized = type.serialize(value);
  if (serialized !== null && serialized !== undefined) return serialized;
  throw new Error(`Expected \`${type.name}.serialize\` to return non-nullable value, returned: ${serialized}`);
}

/** The length of a serialized value's text, if it has any. Throws for one that could not be sent at all. */
export function lengthOf(serialized: unknown, plan: FieldPlan): number {
  if (typeof serialized === 'string') return serialized.length;
  if (typeof serialized === 'number' || typeof serialized === 'boolean') return 0;
  let reason = `It is a ${typeof serialized}.`;
  try {
    const json: string | undefined = JSON.stringify(serialized);
    if (json !== undefined) return json.length - 1;
  } catch (error) {
    reason = toError(error).message;
  }
  throw new Error(`The value of ${coordinateOf(plan)} cannot be sent as JSON. ${reason}`);
}

/** The member of an interface or a union that a type resolver has named. */
export function memberOf(schema: GraphQLSchema, type: GraphQLAbstractType, name: unknown): GraphQLObjectType {
  const member = typeof name === 'string' ? schema.getType(name) : undefined;
  if (isObjectType(member) && schema.isSubType(type, member)) return member;
  throw new Error(`A ${type} needs a __typename or a __resolveType that names one of its types, not "${name}".`);
}

/** As `Type.field`. */
export function coordinateOf({ parent, definition }: FieldPlan): string {
  return `${parent.name}.${definition.name}`;
}
