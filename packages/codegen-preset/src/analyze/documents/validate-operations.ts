import {
  type ASTVisitor,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  NoUnusedFragmentsRule,
  specifiedRules,
  type ValidationContext,
  validate,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { NamedDefinition } from './name-definitions.ts';

// A fragment that no operation spreads is still of use: `readFragment` and `writeFragment` take it.
const RULES = [...specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule), KnownOperationKindsRule];

/** The operations and fragments follow the specification, against this schema. */
export function validateOperations(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  report: Report,
): void {
  for (const error of validate(schema, { kind: Kind.DOCUMENT, definitions }, RULES, { maxErrors: 1000 })) {
    report.graphqlError('invalidOperation', error, 'Change the operation to fit the schema, or the schema to fit it.');
  }
}

function KnownOperationKindsRule(context: ValidationContext): ASTVisitor {
  return {
    OperationDefinition(node) {
      if (context.getSchema().getRootType(node.operation)) return;
      context.reportError(new GraphQLError(`The schema has no ${node.operation} type.`, { nodes: node }));
    },
  };
}
