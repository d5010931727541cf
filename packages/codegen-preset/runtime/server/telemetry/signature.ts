import { createHash } from 'node:crypto';
import { type ArgumentNode, type DirectiveNode, Kind, print, type SelectionSetNode } from 'graphql';
import type { Operation } from '../core/operation.ts';

const hash = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);

/**
 * A hash that is the same for operations that differ only in aliases, literal values and order. Each selection set is
 * hashed once, so it takes time linear in the text.
 */
export function signatureOf({ node: operation, fragments }: Operation): string {
  const known = new Map<SelectionSetNode, string>();

  const ofArguments = (nodes: readonly ArgumentNode[] = []): string[] =>
    nodes.map(({ name, value }) => `${name.value}:${value.kind === Kind.VARIABLE ? value.name.value : ''}`).sort();
  const ofDirectives = (nodes: readonly DirectiveNode[] = []): string[] =>
    nodes.map((node) => `@${node.name.value}(${ofArguments(node.arguments)})`);

  function ofSet(set: SelectionSetNode | undefined): string {
    if (!set) return '';
    if (!known.has(set)) {
      const parts = set.selections.map((node) => {
        const directives = ofDirectives(node.directives);
        if (node.kind === Kind.FIELD) {
          return `${node.name.value}(${ofArguments(node.arguments)})${directives}{${ofSet(node.selectionSet)}}`;
        }
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
        const name = node.kind === Kind.FRAGMENT_SPREAD ? node.name.value : '';
        return `...${name} on ${fragment?.typeCondition?.name.value}${directives}{${ofSet(fragment?.selectionSet)}}`;
      });
      known.set(set, hash(parts.sort().join(' ')));
    }
    return known.get(set) as string;
  }

  const { operation: kind, name, variableDefinitions = [], directives, selectionSet } = operation;
  const variables = variableDefinitions.map(({ variable, type }) => `${variable.name.value}:${print(type)}`).sort();
  return hash(`${kind} ${name?.value}(${variables})${ofDirectives(directives)}{${ofSet(selectionSet)}}`);
}
