import { type ConstDirectiveNode, type DefinitionNode, type DirectiveDefinitionNode, Kind } from 'graphql';
import { argumentOf } from './directive-uses.ts';
import { type Link, nameInLink, readLinks } from './links.ts';

/** The directives of Apollo Federation 2: the minor version that brought each, and its arguments. */
export const FEDERATION_DIRECTIVES = {
  key: { since: 0, args: ['fields', 'resolvable'] },
  shareable: { since: 0, args: [] },
  external: { since: 0, args: ['reason'] },
  requires: { since: 0, args: ['fields'] },
  provides: { since: 0, args: ['fields'] },
  override: { since: 0, args: ['from', 'label'] },
  inaccessible: { since: 0, args: [] },
  tag: { since: 0, args: ['name'] },
  extends: { since: 0, args: [] },
  interfaceObject: { since: 3, args: [] },
  composeDirective: { since: 1, args: ['name'] },
  authenticated: { since: 5, args: [] },
  requiresScopes: { since: 5, args: ['scopes'] },
  policy: { since: 6, args: ['policies'] },
  context: { since: 8, args: ['name'] },
  fromContext: { since: 8, args: ['field'] },
  cost: { since: 9, args: ['weight'] },
  listSize: { since: 9, args: ['assumedSize', 'slicingArguments', 'sizedFields', 'requireOneSlicingArgument'] },
  cacheTag: { since: 12, args: ['format'] },
} as const;

/** A directive's name in Federation or in the cost specification. */
export type SpecifiedName = keyof typeof FEDERATION_DIRECTIVES;

/** Which specified directive a use is. */
export interface Meaning {
  readonly name: SpecifiedName;
  /** The link that gives it its name. Without one, it is known by its usual name and arguments. */
  readonly link: Link | undefined;
}

/** What one schema calls the directives of Federation and of the cost specification. */
export interface Vocabulary {
  readonly links: readonly Link[];
  /** The link to Federation. */
  readonly federation: Link | undefined;
  /** The schema's own declarations, by name. */
  readonly declarations: ReadonlyMap<string, DirectiveDefinitionNode>;
  /** Gives nothing for a foreign directive, even one of the same name. */
  meaningOf(node: ConstDirectiveNode): Meaning | undefined;
  /** Whether a use may go undeclared without a warning. */
  isKnown(node: ConstDirectiveNode): boolean;
}

/** Whether Federation has a directive of this name. */
export function isSpecifiedName(name: string | undefined): name is SpecifiedName {
  return name !== undefined && Object.hasOwn(FEDERATION_DIRECTIVES, name);
}

/** Reads the links and declarations that decide what a directive's name means. */
export function readVocabulary(definitions: readonly DefinitionNode[]): Vocabulary {
  const links = readLinks(definitions);
  const federation = links.find(({ specification }) => specification === 'federation');
  const declarations = new Map(
    definitions.flatMap((node) => (node.kind === Kind.DIRECTIVE_DEFINITION ? [[node.name.value, node] as const] : [])),
  );

  function fits(node: ConstDirectiveNode, name: SpecifiedName): boolean {
    const declaration = declarations.get(node.name.value);
    // An import is renamed to make room for a directive of the schema's own.
    if (declaration && links.some(({ imports }) => imports.has(name))) return false;
    // Other tools' `@key` takes a list, and servers give Federation's more arguments.
    if (name === 'key') return typeof argumentOf(node, 'fields') === 'string';
    const known: readonly string[] = FEDERATION_DIRECTIVES[name].args;
    return ((declaration ?? node).arguments ?? []).every((argument) => known.includes(argument.name.value));
  }

  function meaningOf(node: ConstDirectiveNode): Meaning | undefined {
    const written = node.name.value;
    for (const link of links) {
      const name = nameInLink(link, written);
      if (name === undefined) continue;
      return (link === federation || link.specification === 'cost') && isSpecifiedName(name)
        ? { name, link }
        : undefined;
    }
    const name = usualName(node);
    return isSpecifiedName(name) && fits(node, name) ? { name, link: undefined } : undefined;
  }

  function isKnown(node: ConstDirectiveNode): boolean {
    const name = usualName(node);
    if (name === 'link' || links.some((link) => link.node === node) || meaningOf(node)) return true;
    // Only these two are acted on outside a subgraph, so a use that is not acted on must not pass in silence.
    return isSpecifiedName(name) && name !== 'cost' && name !== 'listSize';
  }

  return { links, federation, declarations, meaningOf, isKnown };
}

/** A use's name without Federation's default namespace. */
export function usualName(node: ConstDirectiveNode): string {
  return node.name.value.replace(/^federation__/, '');
}
