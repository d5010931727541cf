import {
  buildASTSchema,
  type GraphQLError,
  type GraphQLSchema,
  Kind,
  OverlappingFieldsCanBeMergedRule,
  type ValidationRule,
  visit,
} from 'graphql';
import { getOrCreate } from '../../collections.ts';

type Validate = (schema: GraphQLSchema, rules: readonly ValidationRule[]) => readonly GraphQLError[];

const nullableSchemas = new WeakMap<GraphQLSchema, GraphQLSchema>();

/**
 * Sets apart the fields that fail to merge only because one may be null and the other not, which GitHub's own clients
 * rely on. A conflict's message does not tell: it names one reason for each pair, and is cut short. So where there is
 * any, `validate` is asked again, about a schema in which everything may be null.
 */
export function sortConflicts(
  errors: readonly GraphQLError[],
  schema: GraphQLSchema,
  validate: Validate,
): { faults: readonly GraphQLError[]; nullability: readonly GraphQLError[] } {
  const conflicts = errors.filter(({ message }) => /^Fields "[^"]+" conflict because /.test(message));
  if (conflicts.length === 0) return { faults: errors, nullability: [] };
  const nullable = getOrCreate(nullableSchemas, schema, () => withoutNonNull(schema));
  const real = validate(nullable, [OverlappingFieldsCanBeMergedRule]);
  const broken = new Set(real.map(({ nodes }) => nodes?.[0]));
  return {
    faults: [...errors.filter((error) => !conflicts.includes(error)), ...real],
    nullability: conflicts.filter(({ nodes }) => !broken.has(nodes?.[0])),
  };
}

function withoutNonNull(schema: GraphQLSchema): GraphQLSchema {
  const definitions = [schema, ...Object.values(schema.getTypeMap())].flatMap(({ astNode, extensionASTNodes }) => [
    ...(astNode ? [astNode] : []),
    ...extensionASTNodes,
  ]);
  const document = visit({ kind: Kind.DOCUMENT, definitions }, { NonNullType: { leave: ({ type }) => type } });
  return buildASTSchema(document, { assumeValid: true });
}
