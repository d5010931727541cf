import { type ASTNode, type DefinitionNode, isTypeDefinitionNode, isTypeExtensionNode, Kind } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { dropRepeats } from '../drop-repeats.ts';

const USUAL_ROOTS = ['Query', 'Mutation', 'Subscription'];

/**
 * Makes one schema of many files. A root type may be opened with `type` or `extend type` in any of them, as other
 * tools allow; anything else that is defined twice must be defined the same.
 */
export function mergeDefinitions(definitions: readonly DefinitionNode[], report: Report): DefinitionNode[] {
  const merged = dropRepeats(openRootsOnce(definitions), labelOf, report);
  const seen = new Map<string, ASTNode>();
  return merged.map((node) => {
    if (!(isTypeDefinitionNode(node) || isTypeExtensionNode(node)) || !('fields' in node) || !node.fields) return node;
    const fields = dropRepeats<(typeof node.fields)[number]>(
      node.fields,
      (field) => `Field ${node.name.value}.${field.name.value}`,
      report,
      seen,
    );
    return fields.length === node.fields.length ? node : ({ ...node, fields } as DefinitionNode);
  });
}

function labelOf(node: DefinitionNode): string | undefined {
  if (isTypeDefinitionNode(node)) return `Type ${node.name.value}`;
  if (node.kind === Kind.DIRECTIVE_DEFINITION) return `Directive @${node.name.value}`;
  return node.kind === Kind.SCHEMA_DEFINITION ? 'The schema block' : undefined;
}

function openRootsOnce(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const declared = definitions.flatMap((node) => ('operationTypes' in node && node.operationTypes) || []);
  const roots = new Set([...USUAL_ROOTS, ...declared.map(({ type }) => type.name.value)]);
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const opened = new Set<string>();

  return definitions.map((node) => {
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION && node.kind !== Kind.OBJECT_TYPE_EXTENSION) return node;
    const name = node.name.value;
    if (!roots.has(name) || (node.kind === Kind.OBJECT_TYPE_EXTENSION && defined.has(name))) return node;
    const kind = opened.has(name) ? Kind.OBJECT_TYPE_EXTENSION : Kind.OBJECT_TYPE_DEFINITION;
    opened.add(name);
    return { ...node, kind } as DefinitionNode;
  });
}
