import {
  type ASTVisitor,
  Kind,
  type OperationDefinitionNode,
  type ValidationContext,
  type VariableDefinitionNode,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { DefinitionId } from '../../model/documents.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';

/** The variables that each operation declares and does not use. */
export type UnusedVariables = Pick<WeakMap<OperationDefinitionNode, readonly VariableDefinitionNode[]>, 'get'>;

/** Stands in for the specification's rule against unused variables: it notes them, and refuses nothing. */
export function noteUnusedVariables(
  unused: WeakMap<OperationDefinitionNode, readonly VariableDefinitionNode[]>,
): (context: ValidationContext) => ASTVisitor {
  return (context) => ({
    OperationDefinition(operation) {
      const used = new Set(context.getRecursiveVariableUsages(operation).map(({ node }) => node.name.value));
      unused.set(
        operation,
        operation.variableDefinitions?.filter(({ variable }) => !used.has(variable.name.value)) ?? [],
      );
    },
  });
}

/**
 * Takes unused variables out of the text, since a server would refuse it. Callers may go on passing one, so it is given
 * back for the types, unless it was `freed` along with what used it.
 */
export function dropUnusedVariables(
  definitions: readonly NamedDefinition[],
  unused: UnusedVariables,
  freed: ReadonlySet<string>,
  report: Report,
): { definitions: NamedDefinition[]; unsent: Map<DefinitionId, VariableDefinitionNode[]> } {
  const unsent = new Map<DefinitionId, VariableDefinitionNode[]>();
  const dropped = definitions.map((node) => {
    const own = node.kind === Kind.OPERATION_DEFINITION ? unused.get(node) : undefined;
    if (!own?.length) return node;
    const written = own.filter(({ variable }) => !freed.has(variable.name.value));
    unsent.set(idOf(node), written);
    for (const variable of written) {
      report.warn('unusedVariable', {
        message: `${node.name.value} never uses $${variable.variable.name.value}, so it is not sent.`,
        fix: 'Use the variable, or remove it.',
        at: [variable],
      });
    }
    return {
      ...node,
      variableDefinitions: node.variableDefinitions?.filter((variable) => !own.includes(variable)) ?? [],
    };
  });
  return { definitions: dropped, unsent };
}
