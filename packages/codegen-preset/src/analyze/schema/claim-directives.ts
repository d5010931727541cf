import { type DefinitionNode, type DirectiveDefinitionNode, type GraphQLDirective, Kind, visit } from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { DIRECTIVES } from '../directive-arguments.ts';

const GRAPHLINK_SPELLINGS: Record<string, string> = {
  glCache: 'cache',
  glCacheInvalidate: 'invalidates',
  glValidate: 'validate',
  glServiceName: 'service',
  glInternal: 'internal',
  glMapsTo: 'mapsTo',
  glMapField: 'mapField',
  glTypeName: 'glTypeName',
};

/** The directives that Graphloom acts on in one schema, by the name that they are written under. */
export type ClaimedDirectives = ReadonlyMap<string, GraphQLDirective>;

/** A name of ours is ours unless the schema declares it with arguments or places that ours does not have. */
export function claimDirectives(definitions: readonly DefinitionNode[], report: Report): ClaimedDirectives {
  const claimed = new Map(DIRECTIVES);
  for (const node of definitions) {
    if (node.kind !== Kind.DIRECTIVE_DEFINITION) continue;
    const name = node.name.value;
    const ours = DIRECTIVES.get(name);
    if (!ours || Object.hasOwn(GRAPHLINK_SPELLINGS, name) || fitsWithin(node, ours)) continue;
    claimed.delete(name);
    report.warn('foreignDirective', {
      message: `The schema declares its own @${name}, so Graphloom passes it through and does not act on it.`,
      fix: `If you meant Graphloom's @${name}, remove this declaration.`,
      at: [node.name],
    });
  }
  for (const [spelling, name] of Object.entries(GRAPHLINK_SPELLINGS)) {
    const directive = DIRECTIVES.get(name);
    if (directive) claimed.set(spelling, directive);
  }
  return claimed;
}

/** A schema's definitions, after a declaration of each of our directives that it uses undeclared, for other tools. */
export function withDeclarations(definitions: readonly DefinitionNode[], claimed: ClaimedDirectives): DefinitionNode[] {
  const used = new Set<string>();
  visit({ kind: Kind.DOCUMENT, definitions }, { Directive: ({ name }) => void used.add(name.value) });
  for (const node of definitions) if (node.kind === Kind.DIRECTIVE_DEFINITION) used.delete(node.name.value);
  const declarations = [...used].sort().flatMap((value) => {
    const node = claimed.get(value)?.astNode;
    return node ? { ...node, name: { ...node.name, value } } : [];
  });
  return [...declarations, ...definitions];
}

function fitsWithin(node: DirectiveDefinitionNode, ours: GraphQLDirective): boolean {
  return (
    (node.arguments ?? []).every(({ name }) => ours.args.some((argument) => argument.name === name.value)) &&
    node.locations.every(({ value }) => ours.locations.some((location) => location === value))
  );
}
