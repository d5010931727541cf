import {
  type DefinitionNode,
  type DirectiveDefinitionNode,
  type GraphQLDirective,
  getNamedType,
  Kind,
  visit,
} from 'graphql';
import { getOrCreate } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { ARGUMENT_TYPES, DIRECTIVES, MEANINGS } from '../directive-arguments.ts';
import { directiveUses } from './directive-uses.ts';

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

/**
 * A name of ours is ours unless the schema declares it with arguments or places that ours does not have. One of `MEANINGS`
 * is the schema's under any declaration but our own, whose description says so.
 */
export function claimDirectives(definitions: readonly DefinitionNode[], report: Report): ClaimedDirectives {
  const claimed = new Map(DIRECTIVES);
  for (const node of definitions) {
    if (node.kind !== Kind.DIRECTIVE_DEFINITION) continue;
    const name = node.name.value;
    const ours = DIRECTIVES.get(name);
    if (!ours || Object.hasOwn(GRAPHLINK_SPELLINGS, name)) continue;
    const isMeaning = MEANINGS.includes(name);
    if (isMeaning ? node.description?.value.startsWith('Graphloom') : fitsWithin(node, ours)) continue;
    claimed.delete(name);
    if (isMeaning && !(fitsWithin(node, ours) && node.arguments?.length)) continue;
    report.warn('foreignDirective', {
      message: `The schema declares its own @${name}, so Graphloom passes it through and does not act on it.`,
      fix: `If you meant Graphloom's @${name}, remove this declaration.`,
      at: [node.name],
    });
  }
  for (const name of undeclaredForeign(definitions, claimed)) claimed.delete(name);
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
  const types = [...used]
    .sort()
    .flatMap((name) => claimed.get(name)?.args.map(({ type }) => getNamedType(type).name) ?? []);
  const missing = [...new Set(types)].filter(
    (name) => !definitions.some((node) => 'name' in node && node.name?.value === name),
  );
  return [...declarations, ...missing.flatMap((name) => ARGUMENT_TYPES.get(name)?.astNode ?? []), ...definitions];
}

/** Those of `MEANINGS` that a schema does not declare, and uses only in ways that are not even a slip for ours. */
function undeclaredForeign(definitions: readonly DefinitionNode[], claimed: ClaimedDirectives): string[] {
  const declared = definitions.flatMap((node) => (node.kind === Kind.DIRECTIVE_DEFINITION ? node.name.value : []));
  const uses = directiveUses(definitions).filter(({ node }) => MEANINGS.includes(node.name.value));
  const mayBeOurs = ({ node, holder, definition }: (typeof uses)[number]): boolean => {
    const name = node.name.value;
    const names = claimed.get(name)?.args.map((argument) => argument.name);
    const given = node.arguments?.map((argument) => argument.name.value) ?? [];
    // Ours stands only on a query.
    if (!names || name === 'synced') return false;
    // Validation libraries put a `@matches` on input fields. Ours would have no use without a list.
    if (name === 'matches' && definition.kind.startsWith('InputObject') && !isUsedAsOurs('lists')) return false;
    if (given.length > 0) return given.every((argument) => isOrMisspells(argument, names));
    return holder.kind === (name === 'matches' ? Kind.INPUT_VALUE_DEFINITION : Kind.FIELD_DEFINITION);
  };
  const verdicts = new Map<string, boolean>();
  const isUsedAsOurs = (name: string): boolean =>
    getOrCreate(verdicts, name, () => uses.some((use) => use.node.name.value === name && mayBeOurs(use)));
  const used = new Set(uses.map(({ node }) => node.name.value));
  return [...used].filter((name) => !declared.includes(name) && !isUsedAsOurs(name));
}

/** Stricter than a suggestion, for which `table` is near `type` and `as` is near `at`. */
function isOrMisspells(name: string, known: readonly string[]): boolean {
  const meant = nearest(name, known)?.toLowerCase();
  if (!meant) return false;
  const strange = [...name.toLowerCase()].filter((letter) => !meant.includes(letter));
  return strange.length <= (name.length > 3 ? 1 : 0);
}

function fitsWithin(node: DirectiveDefinitionNode, ours: GraphQLDirective): boolean {
  return (
    (node.arguments ?? []).every(({ name }) => ours.args.some((argument) => argument.name === name.value)) &&
    node.locations.every(({ value }) => ours.locations.some((location) => location === value))
  );
}
