import { Kind, type SelectionSetNode } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { MAX_NESTING } from '../parse.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { fragmentsOf } from './selections.ts';

/** With its fragments written out, no definition nests deeper than a file may. Runs before anything else recurses. */
export function checkSpreadDepth(definitions: readonly NamedDefinition[], report: Report): boolean {
  const fragments = fragmentsOf(definitions);
  const heights = new Map<SelectionSetNode, number>();

  function heightOf(set: SelectionSetNode | undefined, depth: number): number {
    if (!set) return 0;
    if (depth > MAX_NESTING) return Number.POSITIVE_INFINITY;
    const known = heights.get(set);
    if (known !== undefined) return known;
    // A cycle ends here with no height; validation names it.
    heights.set(set, 0);
    let height = 0;
    for (const node of set.selections) {
      const inner = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      height = Math.max(height, heightOf(inner?.selectionSet, depth + 1));
    }
    heights.set(set, height + 1);
    return height + 1;
  }

  const tooDeep = definitions.find((node) => heightOf(node.selectionSet, 1) > MAX_NESTING);
  if (tooDeep) {
    report.error('inputTooLarge', {
      message: `With its fragments, the ${idOf(tooDeep)} nests deeper than the limit of ${MAX_NESTING}.`,
      fix: 'Make it shallower.',
      at: [tooDeep.name],
    });
  }
  return !tooDeep;
}
