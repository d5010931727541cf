import { type DefinitionNode, Kind, type NameNode } from 'graphql';
import { getOrCreate } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { MAX_NESTING } from '../parse.ts';

/** No input requires others deeper than a value may nest. Runs before graphql-js follows such a chain by recursion. */
export function checkInputDepth(definitions: readonly DefinitionNode[], report: Report): boolean {
  const required = new Map<string, NameNode[]>();
  for (const node of definitions) {
    if (node.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION && node.kind !== Kind.INPUT_OBJECT_TYPE_EXTENSION) continue;
    const names = getOrCreate(required, node.name.value, (): NameNode[] => []);
    for (const { type } of node.fields ?? []) {
      if (type.kind === Kind.NON_NULL_TYPE && type.type.kind === Kind.NAMED_TYPE) names.push(type.type.name);
    }
  }

  const heights = new Map<string, number>();
  function heightOf({ value }: NameNode, depth: number): number {
    const known = heights.get(value);
    if (known !== undefined) return known;
    if (depth > MAX_NESTING) return Number.POSITIVE_INFINITY;
    // A cycle ends here with no height; validation names it.
    heights.set(value, 0);
    const height = (required.get(value) ?? []).reduce((most, name) => Math.max(most, heightOf(name, depth + 1) + 1), 0);
    heights.set(value, height);
    return height;
  }

  const tooDeep = [...required.values()].flat().find((name) => heightOf(name, 1) >= MAX_NESTING);
  if (tooDeep) {
    report.error('inputTooLarge', {
      message: `The required fields of ${tooDeep.value} nest deeper than the limit of ${MAX_NESTING}.`,
      fix: 'Make one of them optional.',
      at: [tooDeep],
    });
  }
  return !tooDeep;
}
