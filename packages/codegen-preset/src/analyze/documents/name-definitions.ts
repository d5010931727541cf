import {
  type ExecutableDefinitionNode,
  type FragmentDefinitionNode,
  Kind,
  type OperationDefinitionNode,
} from 'graphql';
import { sortBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { DefinitionId } from '../../model/documents.ts';
import { dropRepeats } from '../drop-repeats.ts';

/** An operation or fragment that is known to have a name. */
export type NamedDefinition = (OperationDefinitionNode | FragmentDefinitionNode) & Pick<FragmentDefinitionNode, 'name'>;

/** The id of a definition in the model. */
export function idOf(node: NamedDefinition): DefinitionId {
  return `${node.kind === Kind.FRAGMENT_DEFINITION ? 'fragment' : 'operation'} ${node.name.value}`;
}

/** Every operation has a name, and no name has two meanings. The result is sorted, so file order has no effect. */
export function nameDefinitions(definitions: readonly ExecutableDefinitionNode[], report: Report): NamedDefinition[] {
  const named = definitions.filter((node): node is NamedDefinition => {
    if (node.kind === Kind.FRAGMENT_DEFINITION || node.name) return true;
    report.error('anonymousOperation', {
      message: `This ${node.operation} has no name, so its document and types cannot be named.`,
      fix: `Give it one: ${node.operation} Name { … }`,
      at: [node],
    });
    return false;
  });
  return sortBy(
    dropRepeats(named, (node) => `The ${idOf(node)}`, report),
    idOf,
  );
}
