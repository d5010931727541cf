import { type ExecutableDefinitionNode, Kind } from 'graphql';
import type { DefinitionId } from '../../model/documents.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';

/** The definition that each `graphql(…)` call stands for: its first operation, or else its first fragment. */
export function findLiterals(
  sources: readonly { literal: string | undefined; definitions: readonly ExecutableDefinitionNode[] }[],
): Map<DefinitionId, string[]> {
  const literals = new Map<DefinitionId, string[]>();
  for (const { literal, definitions } of sources) {
    const main = definitions.find((node) => node.kind === Kind.OPERATION_DEFINITION) ?? definitions[0];
    if (literal === undefined || !main?.name) continue;
    const id = idOf(main as NamedDefinition);
    literals.set(id, [...new Set([...(literals.get(id) ?? []), literal])].sort());
  }
  return literals;
}
