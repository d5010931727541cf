import { type ASTNode, print } from 'graphql';
import type { Report } from '../diagnostics/diagnostic.ts';

/**
 * Keeps the first node under each label. An identical repeat is a warning, since real projects have them; one that
 * differs is an error. Pass the same `seen` to check several lists as one.
 */
export function dropRepeats<T extends ASTNode>(
  nodes: readonly T[],
  labelOf: (node: T) => string | undefined,
  report: Report,
  seen = new Map<string, ASTNode>(),
): T[] {
  return nodes.filter((node) => {
    const label = labelOf(node);
    if (label === undefined) return true;
    const first = seen.get(label);
    if (!first) {
      seen.set(label, node);
      return true;
    }
    const at = [first, node].map((item) => ('name' in item && item.name) || item);
    if (withoutDescription(first) === withoutDescription(node)) {
      report.warn('repeatedDefinition', { message: `${label} is defined twice.`, fix: 'Remove one of them.', at });
    } else {
      report.error('conflictingDefinitions', {
        message: `${label} has two different definitions.`,
        fix: 'Rename or remove one of them.',
        at,
      });
    }
    return false;
  });
}

function withoutDescription(node: ASTNode): string {
  return print({ ...node, description: undefined } as unknown as ASTNode);
}
