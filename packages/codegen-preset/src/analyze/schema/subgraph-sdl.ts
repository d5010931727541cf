import {
  type ASTNode,
  type ConstArgumentNode,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  Kind,
  parseConstValue,
  print,
  visit,
} from 'graphql';
import { weightOf } from './costs.ts';
import type { DirectiveUse } from './directive-uses.ts';
import { defineExtendedTypes } from './federation.ts';
import { type Link, nameInLink } from './links.ts';
import { FEDERATION_DIRECTIVES, type Meaning, type SpecifiedName, type Vocabulary } from './vocabulary.ts';

/** The minor version of an added link, unless a directive needs more. A later one would shut out older gateways. */
const USUAL_VERSION = 7;
const FIELD_SETS = ['_FieldSet', 'FieldSet'];

/** A use that the gateway is to act on. */
interface GatewayUse extends Meaning {
  readonly node: ConstDirectiveNode;
}

/** The SDL that `_service` gives: the schema as it is written, changed only where a gateway would refuse it. */
export function printSubgraph(
  written: readonly DefinitionNode[],
  uses: readonly DirectiveUse[],
  vocabulary: Vocabulary,
): string {
  const definitions = defineExtendedTypes(written, typesWithExternals(uses, vocabulary));
  const { federation, links } = vocabulary;
  // The name is taken by another tool's directive, which leaves only Federation 1.
  if (links.length === 0 && uses.some(({ node }) => node.name.value === 'link')) return print(documentOf(definitions));

  const gatewayUses = uses.flatMap(({ node }) => gatewayUse(node, vocabulary) ?? []);
  const unlinked = gatewayUses.filter(({ link }) => !link);
  const bare = new Set(unlinked.flatMap(({ node, name }) => (node.name.value === name ? name : [])));
  const imports = (Object.keys(FEDERATION_DIRECTIVES) as SpecifiedName[]).filter(
    (name) => bare.has(name) && !federation?.imports.has(name),
  );
  const minor = unlinked.reduce(
    (least, { name }) => Math.max(least, FEDERATION_DIRECTIVES[name].since),
    federation?.minor ?? USUAL_VERSION,
  );

  const replacements = new Map<ASTNode, ConstDirectiveNode>();
  if (federation) replacements.set(federation.node, completed(federation, minor, imports));
  for (const { node, name, link } of gatewayUses) {
    const imported = imports.includes(name) ? name : federation?.imports.get(name);
    const value = link && link !== federation ? node.name.value : imported;
    const renamed = {
      ...node,
      name: { ...node.name, value: value ?? `${federation?.namespace ?? 'federation'}__${name}` },
    };
    replacements.set(node, name === 'cost' ? withWholeWeight(renamed, weightOf(node, vocabulary)) : renamed);
  }
  const kept = withoutDeclarations(definitions, uses, gatewayUses, vocabulary);
  const sdl = print(visit(documentOf(kept), { Directive: (node) => replacements.get(node) }));
  if (federation) return sdl;

  // Without a link, a gateway would take the schema for Federation 1.
  const list = imports.map((name) => `"@${name}"`).join(', ');
  return `extend schema @${links[0]?.node.name.value ?? 'link'}(url: "${urlOf(minor)}", import: [${list}])\n\n${sdl}`;
}

/**
 * These types are another subgraph's, and only `extend` lets their key fields be `@external`. Any other extension is
 * better off as a definition, which composes whether or not another subgraph has one too.
 */
function typesWithExternals(uses: readonly DirectiveUse[], vocabulary: Vocabulary): Set<string> {
  const externals = uses.filter(({ node }) => vocabulary.meaningOf(node)?.name === 'external');
  return new Set(externals.map(({ coordinate }) => coordinate.replace(/\..*/, '')));
}

/** A directive that the schema declares and could have imported, but did not, composes as its own. */
function gatewayUse(node: ConstDirectiveNode, vocabulary: Vocabulary): GatewayUse | undefined {
  const meaning = vocabulary.meaningOf(node);
  if (!meaning) return undefined;
  const isOwn =
    !meaning.link &&
    vocabulary.declarations.has(node.name.value) &&
    (vocabulary.federation !== undefined || FEDERATION_DIRECTIVES[meaning.name].since > USUAL_VERSION);
  return isOwn ? undefined : { node, ...meaning };
}

/** The schema's link, with the imports and the version that its directives need. */
function completed({ node, minor: given }: Link, minor: number, imports: readonly string[]): ConstDirectiveNode {
  const link = minor > given ? withArgument(node, 'url', `"${urlOf(minor)}"`) : node;
  if (imports.length === 0) return link;
  const value = node.arguments?.find(({ name }) => name.value === 'import')?.value;
  const items = value?.kind === Kind.LIST ? value.values : value && value.kind !== Kind.NULL ? [value] : [];
  return withArgument(link, 'import', `[${[...items.map(print), ...imports.map((name) => `"@${name}"`)].join()}]`);
}

/** Federation's `@cost` takes only an Int. */
function withWholeWeight(node: ConstDirectiveNode, weight: number | undefined): ConstDirectiveNode {
  return weight === undefined ? node : withArgument(node, 'weight', String(Math.ceil(weight)));
}

/** A gateway has its own declarations, and refuses any that differ from them, as those of Federation 1 do. */
function withoutDeclarations(
  definitions: readonly DefinitionNode[],
  uses: readonly DirectiveUse[],
  gatewayUses: readonly GatewayUse[],
  { federation, declarations }: Vocabulary,
): DefinitionNode[] {
  const used = new Set(uses.map(({ node }) => node.name.value));
  const dropped = new Set(['link', ...gatewayUses.map(({ node }) => node.name.value)]);
  for (const name of declarations.keys()) {
    const isSpare = ['key', 'requires', 'provides'].includes(name) && !used.has(name);
    if (isSpare || (federation && nameInLink(federation, name))) dropped.add(name);
  }
  const kept = definitions.filter((node) => node.kind !== Kind.DIRECTIVE_DEFINITION || !dropped.has(node.name.value));

  // Left behind, the type of their `fields` would show in the supergraph.
  const spare = new Set(FIELD_SETS);
  visit(documentOf(kept), { NamedType: ({ name }) => void spare.delete(name.value) });
  return kept.filter((node) => node.kind !== Kind.SCALAR_TYPE_DEFINITION || !spare.has(node.name.value));
}

function withArgument(node: ConstDirectiveNode, name: string, text: string): ConstDirectiveNode {
  const argument: ConstArgumentNode = {
    kind: Kind.ARGUMENT,
    name: { kind: Kind.NAME, value: name },
    value: parseConstValue(text),
  };
  const all = new Map([...(node.arguments ?? []), argument].map((each) => [each.name.value, each]));
  return { ...node, arguments: [...all.values()] };
}

function urlOf(minor: number): string {
  return `https://specs.apollo.dev/federation/v2.${minor}`;
}

function documentOf(definitions: readonly DefinitionNode[]): DocumentNode {
  return { kind: Kind.DOCUMENT, definitions };
}
