import {
  type ASTVisitor,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  NoUnusedFragmentsRule,
  type OperationDefinitionNode,
  SingleFieldSubscriptionsRule,
  specifiedRules,
  type ValidationContext,
  validate,
} from 'graphql';
import { groupBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { type FragmentNodes, fragmentsOf, spreadsIn } from './selections.ts';

// A fragment that no operation spreads is still of use: `readFragment` and `writeFragment` take it.
const RULES = [
  ...specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule && rule !== SingleFieldSubscriptionsRule),
  OneSubscriptionRootRule,
  KnownOperationKindsRule,
];

/** What graphql-js says when a document has used up the work that it allows. */
const ABORTED = 'Validation aborted.';

const lastValid = new WeakMap<GraphQLSchema, ReadonlySet<NamedDefinition>>();

/** The operations and fragments follow the specification, against this schema. */
export function validateOperations(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  report: Report,
): void {
  const errors = errorsIn(inDoubt(definitions, lastValid.get(schema)), fragmentsOf(definitions), schema);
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

/** The work that graphql-js allows is meant for one request. A project that needs more is validated in halves. */
function errorsIn(
  definitions: readonly NamedDefinition[],
  fragments: FragmentNodes,
  schema: GraphQLSchema,
): readonly GraphQLError[] {
  const reached = new Set(definitions);
  for (const node of reached) for (const name of spreadsIn(node)) reached.add(fragments.get(name) ?? node);
  const errors = validate(schema, { kind: Kind.DOCUMENT, definitions: [...reached] }, RULES, { maxErrors: 1000 });
  if (errors.at(-1)?.message !== ABORTED) return errors;
  if (definitions.length === 1) {
    const nodes = definitions.map(({ name }) => name);
    return [new GraphQLError('This is too complex for graphql-js to validate.', { nodes })];
  }
  const half = definitions.length >> 1;
  return [definitions.slice(0, half), definitions.slice(half)].flatMap((part) => errorsIn(part, fragments, schema));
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

/** Whether fields fail to merge only because one may be null and the other not. GitHub's own clients rely on that. */
export function isOnlyNullability({ message }: GraphQLError): boolean {
  const reasons = [...message.matchAll(/because (?!subfields)(?:they return conflicting types "(.+?)" and "(.+?)")?/g)];
  return (
    reasons.length > 0 &&
    reasons.every(([, a, b]) => a !== undefined && a.replaceAll('!', '') === b?.replaceAll('!', ''))
  );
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
