import { type GraphQLSchema, getVariableValues, isInputObjectType } from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { isPlainObject } from '../../common/keys.ts';
import { InvalidOperation } from '../core/errors.ts';
import { type Limits, limitError } from '../core/limits.ts';
import { locate } from '../core/locations.ts';
import type { Execution, Operation } from '../core/operation.ts';

const inheritsNames = new WeakMap<GraphQLSchema, boolean>();

/** Checks and coerces a request's variables. Throws `InvalidOperation` if they do not fit. */
export function readVariables(
  { schema, node }: Operation,
  sent: Variables,
  limits: Limits,
): Pick<Execution, 'given' | 'variables'> {
  const isLimited = limits.depth < Number.MAX_SAFE_INTEGER;
  if (isLimited && nestsDeeperThan(sent, limits.depth)) throw new InvalidOperation([limitError(limits, 'depth')]);
  const given = hasInheritedInputNames(schema) ? withoutPrototypes(sent) : sent;
  const { coerced, errors } = getVariableValues(schema, node.variableDefinitions ?? [], given, { maxErrors: 10 });
  if (errors) throw new InvalidOperation(errors.map((error) => locate(error)));
  return { given, variables: coerced };
}

function nestsDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth < 0) return true;
  for (const item of Object.values(value)) if (nestsDeeperThan(item, depth - 1)) return true;
  return false;
}

/** Whether an input has a field such as `constructor`, which graphql-js finds on every object that leaves it out. */
function hasInheritedInputNames(schema: GraphQLSchema): boolean {
  let inherits = inheritsNames.get(schema);
  if (inherits === undefined) {
    inherits = Object.values(schema.getTypeMap()).some(
      (type) => isInputObjectType(type) && Object.keys(type.getFields()).some((name) => name in Object.prototype),
    );
    inheritsNames.set(schema, inherits);
  }
  return inherits;
}

/** A copy of JSON data whose objects inherit nothing. */
function withoutPrototypes<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutPrototypes) as T;
  if (!isPlainObject(value)) return value;
  const copy = Object.create(null);
  for (const [key, item] of Object.entries(value)) copy[key] = withoutPrototypes(item);
  return copy;
}
