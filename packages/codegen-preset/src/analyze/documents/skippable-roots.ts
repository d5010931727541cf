import {
  type DirectiveNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { lookup } from '../../collections.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { type FragmentNodes, responseKey } from './selections.ts';

type Operation = OperationDefinitionNode & NamedDefinition;

/**
 * Puts a `@skip` variable on each of `keys`, so that a client can leave out the root fields that it has fresh and
 * still send one persisted text. Fragments at the root are written out, as their other users have no such variables.
 */
export function makeRootsSkippable(
  operation: Operation,
  keys: readonly string[],
  fragments: FragmentNodes,
): { operation: Operation; variables: Map<string, string> } {
  const own = operation.variableDefinitions ?? [];
  let prefix = 'skip_';
  while (own.some(({ variable }) => variable.name.value.startsWith(prefix))) prefix = `_${prefix}`;
  const variables = new Map(keys.map((key) => [key, prefix + key]));
  const head = [...variables.values()].map((name) => `$${name}: Boolean! = false`);
  const [added] = parse(`query (${head}) { a }`, { noLocation: true }).definitions as OperationDefinitionNode[];

  function guard(node: SelectionNode): SelectionNode {
    if (node.kind === Kind.FRAGMENT_SPREAD) {
      const { typeCondition, selectionSet } = lookup(fragments, node.name.value);
      return {
        kind: Kind.INLINE_FRAGMENT,
        typeCondition,
        directives: node.directives ?? [],
        selectionSet: guardAll(selectionSet),
      };
    }
    if (node.kind === Kind.INLINE_FRAGMENT) return { ...node, selectionSet: guardAll(node.selectionSet) };
    const name = variables.get(responseKey(node));
    if (name === undefined) return node;
    const directives = node.directives ?? [];
    if (!directives.some((directive) => directive.name.value === 'skip'))
      return { ...node, directives: [...directives, skipIf(name)] };
    return {
      kind: Kind.INLINE_FRAGMENT,
      directives: [skipIf(name)],
      selectionSet: { kind: Kind.SELECTION_SET, selections: [node] },
    };
  }

  const guardAll = (set: SelectionSetNode): SelectionSetNode => ({ ...set, selections: set.selections.map(guard) });
  const selectionSet = guardAll(operation.selectionSet);
  return {
    variables,
    operation: { ...operation, selectionSet, variableDefinitions: [...own, ...(added?.variableDefinitions ?? [])] },
  };
}

function skipIf(variable: string): DirectiveNode {
  const name = (value: string) => ({ kind: Kind.NAME, value }) as const;
  return {
    kind: Kind.DIRECTIVE,
    name: name('skip'),
    arguments: [{ kind: Kind.ARGUMENT, name: name('if'), value: { kind: Kind.VARIABLE, name: name(variable) } }],
  };
}
