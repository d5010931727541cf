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
    if (isOnlyNullability(error)) {
      report.warn('nullabilityConflict', {
        message: error.message.replace(/ Use different aliases.*/, ''),
        fix: 'A generated server runs it as it is. For one that is strict, give one of the fields an alias.',
        at: error.nodes ?? [],
      });
      continue;
    }
    report.graphqlError('invalidOperation', error, 'Change the operation to fit the schema, or the schema to fit it.');
  }
}

/** Whether fields fail to merge only because one may be null and the other not. GitHub's own clients rely on that. */
export function isOnlyNullability({ message }: GraphQLError): boolean {
  const reasons = [...message.matchAll(/because (?!subfields)(?:they return conflicting types "(.+?)" and "(.+?)")?/g)];
  return (
    reasons.length > 0 &&
    reasons.every(([, a, b]) => a !== undefined && a.replaceAll('!', '') === b?.replaceAll('!', ''))
  );
}

function KnownOperationKindsRule(context: ValidationContext): ASTVisitor {
  return {
    OperationDefinition(node) {
      if (context.getSchema().getRootType(node.operation)) return;
      context.reportError(new GraphQLError(`The schema has no ${node.operation} type.`, { nodes: node }));
    },
  };
}
