import {
  type ASTVisitor,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  type OperationDefinitionNode,
  SingleFieldSubscriptionsRule,
  specifiedRules,
  type ValidationContext,
  type ValidationRule,
  type VariableDefinitionNode,
  validate,
} from 'graphql';
import { groupBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { sortConflicts } from './nullability-conflicts.ts';
import { type FragmentNodes, fragmentsOf, spreadsIn } from './selections.ts';
import { noteUnusedVariables, type UnusedVariables } from './unused-variables.ts';

// A fragment that no operation spreads is still of use: `readFragment` and `writeFragment` take it.
const REPLACED: readonly ValidationRule[] = [
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  SingleFieldSubscriptionsRule,
];

/** An operation is validated again whenever a fragment that it reaches has changed, so this stays true. */
const unused = new WeakMap<OperationDefinitionNode, readonly VariableDefinitionNode[]>();

const RULES = [
  ...specifiedRules.filter((rule) => !REPLACED.includes(rule)),
  noteUnusedVariables(unused),
  OneSubscriptionRootRule,
  KnownOperationKindsRule,
];

/** What graphql-js says when a document has used up the work that it allows. */
const ABORTED = 'Validation aborted.';

const lastValid = new WeakMap<GraphQLSchema, ReadonlySet<NamedDefinition>>();

/** The operations and fragments follow the specification, against this schema, but for the unused variables that it gives. */
export function validateOperations(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  report: Report,
): UnusedVariables {
  const doubted = inDoubt(definitions, lastValid.get(schema));
  const fragments = fragmentsOf(definitions);
  const errors = errorsIn(doubted, fragments, schema, RULES);
  // After a run with faults, what it has noted of the operations that it reached is no longer of the last valid ones.
  lastValid.set(
    schema,
    new Set(errors.length === 0 ? definitions : definitions.filter((node) => !doubted.includes(node))),
  );
  const { faults, nullability } = sortConflicts(errors, schema, (nullable, rules) =>
    errorsIn(doubted, fragments, nullable, rules),
  );
  for (const error of nullability) {
    report.warn('nullabilityConflict', {
      message: error.message.replace(/ Use different aliases.*/, ''),
      fix: 'A generated server runs it as it is. For one that is strict, give one of the fields an alias.',
      at: error.nodes ?? [],
    });
  }
  for (const error of faults) {
    report.graphqlError('invalidOperation', error, 'Change the operation to fit the schema, or the schema to fit it.');
  }
  return unused;
}

/** The work that graphql-js allows is meant for one request. A project that needs more is validated in halves. */
function errorsIn(
  definitions: readonly NamedDefinition[],
  fragments: FragmentNodes,
  schema: GraphQLSchema,
  rules: readonly ValidationRule[],
): readonly GraphQLError[] {
  const reached = new Set(definitions);
  for (const node of reached) for (const name of spreadsIn(node)) reached.add(fragments.get(name) ?? node);
  const errors = validate(schema, { kind: Kind.DOCUMENT, definitions: [...reached] }, rules, { maxErrors: 1000 });
  if (errors.at(-1)?.message !== ABORTED) return errors;
  if (definitions.length === 1) {
    const nodes = definitions.map(({ name }) => name);
    return [new GraphQLError('This is too complex for graphql-js to validate.', { nodes })];
  }
  const half = definitions.length >> 1;
  return [definitions.slice(0, half), definitions.slice(half)].flatMap((part) =>
    errorsIn(part, fragments, schema, rules),
  );
}

/** The definitions that have changed since all were valid, and those that spread them. */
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
  return definitions.filter((node) => doubted.has(node));
}

/** The specification's rule, which in graphql-js throws at a `@skip` or `@include` that it cannot evaluate. */
function OneSubscriptionRootRule(context: ValidationContext): ASTVisitor {
  const rule = SingleFieldSubscriptionsRule(context) as { OperationDefinition(node: OperationDefinitionNode): void };
  return {
    OperationDefinition(node) {
      try {
        rule.OperationDefinition(node);
      } catch (error) {
        if (!(error instanceof GraphQLError) || error.message === ABORTED) throw error;
        const message = 'The root field of a subscription cannot depend on a condition.';
        context.reportError(new GraphQLError(message, { nodes: error.nodes ?? node }));
      }
    },
  };
}

function KnownOperationKindsRule(context: ValidationContext): ASTVisitor {
  return {
    OperationDefinition(node) {
      if (context.getSchema().getRootType(node.operation)) return;
      context.reportError(new GraphQLError(`The schema has no ${node.operation} type.`, { nodes: node }));
    },
  };
}
