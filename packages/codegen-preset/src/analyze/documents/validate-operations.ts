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
import { groupBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { fragmentsOf, spreadsIn } from './selections.ts';

// A fragment that no operation spreads is still of use: `readFragment` and `writeFragment` take it.
const RULES = [...specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule), KnownOperationKindsRule];

const lastValid = new WeakMap<GraphQLSchema, ReadonlySet<NamedDefinition>>();

/** The operations and fragments follow the specification, against this schema. */
export function validateOperations(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  report: Report,
): void {
  const document = { kind: Kind.DOCUMENT, definitions: inDoubt(definitions, lastValid.get(schema)) } as const;
  const errors = validate(schema, document, RULES, { maxErrors: 1000 });
  if (errors.length === 0) lastValid.set(schema, new Set(definitions));
  for (const error of errors) {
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

/** The definitions that have changed since all were valid, those that spread them, and whatever any of these spread. */
function inDoubt(
  definitions: readonly NamedDefinition[],
  valid: ReadonlySet<NamedDefinition> | undefined,
): readonly NamedDefinition[] {
  if (!valid) return definitions;
  const fragments = fragmentsOf(definitions);
  const spreads = definitions.flatMap((user) => spreadsIn(user).map((name) => ({ user, used: fragments.get(name) })));
  const users = groupBy(spreads, ({ used }): NamedDefinition | undefined => used);
  // The users of `undefined` spread a fragment that is gone.
  const doubted = new Set([undefined, ...definitions.filter((node) => !valid.has(node))]);
  for (const node of doubted) for (const { user } of users.get(node) ?? []) doubted.add(user);
  for (const node of doubted) for (const name of node ? spreadsIn(node) : []) doubted.add(fragments.get(name) ?? node);
  return definitions.filter((node) => doubted.has(node));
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
