import { type DirectiveNode, type GraphQLSchema, Kind } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { DefinitionId } from '../../model/documents.ts';
import { deferOf } from './defer.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { forEachSelection, fragmentsOf, spreadsIn } from './selections.ts';

/**
 * Only a query that is not `@synced` is answered in parts. A fragment that has `@defer` inside may serve other operations
 * too, so that gets a warning only in a subscription, which other servers refuse.
 */
export function checkDefers(
  definitions: readonly NamedDefinition[],
  synced: ReadonlySet<DefinitionId>,
  schema: GraphQLSchema,
  report: Report,
): void {
  const fragments = fragmentsOf(definitions);
  for (const node of definitions) {
    if (node.kind !== Kind.OPERATION_DEFINITION || (node.operation === 'query' && !synced.has(idOf(node)))) continue;
    const isSubscription = node.operation === 'subscription';
    const reached = new Set<NamedDefinition>([node]);
    const found: DirectiveNode[] = [];
    for (const definition of reached) {
      if (isSubscription) for (const name of spreadsIn(definition)) reached.add(fragments.get(name) ?? node);
      forEachSelection(definition.selectionSet, (selection) => {
        const directive = deferOf(selection, schema);
        if (directive) found.push(directive);
      });
    }
    if (found.length === 0) continue;
    const kind = node.operation === 'query' ? '@synced query' : node.operation;
    report.warn('needlessDefer', {
      message: `@defer has no effect in the ${kind} ${node.name.value}, whose answers come whole.`,
      fix: isSubscription
        ? 'Remove it, or give it an "if" that is false here. A generated server ignores it, but others refuse it.'
        : 'Remove it, or move the slow fields to a query of their own.',
      at: found,
    });
  }
}
