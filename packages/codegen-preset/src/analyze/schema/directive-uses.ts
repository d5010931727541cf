import { type ASTNode, type ConstDirectiveNode, type DefinitionNode, Kind, valueFromASTUntyped } from 'graphql';

/** One directive in the SDL, and what it stands on. */
export interface DirectiveUse {
  readonly node: ConstDirectiveNode;
  readonly holder: ASTNode;
  readonly definition: DefinitionNode;
  /** The holder's schema coordinate, such as `Type.field(argument:)`. */
  readonly coordinate: string;
}

/** Every directive that the definitions use, in the order of their text. */
export function directiveUses(definitions: readonly DefinitionNode[]): DirectiveUse[] {
  const uses: DirectiveUse[] = [];

  function collect(holder: ASTNode, definition: DefinitionNode, coordinate: string): void {
    const directives = ('directives' in holder && holder.directives) || [];
    for (const node of directives as readonly ConstDirectiveNode[]) uses.push({ node, holder, definition, coordinate });
    const members = ('fields' in holder && holder.fields) || ('values' in holder && holder.values) || [];
    for (const member of members) {
      if ('name' in member) collect(member, definition, `${coordinate}.${member.name.value}`);
    }
    for (const argument of ('arguments' in holder && holder.arguments) || []) {
      collect(argument, definition, `${coordinate}(${argument.name.value}:)`);
    }
  }

  for (const definition of definitions) {
    const name = 'name' in definition && definition.name ? definition.name.value : 'the schema block';
    collect(definition, definition, definition.kind === Kind.DIRECTIVE_DEFINITION ? `@${name}` : name);
  }
  return uses;
}

/** The plain value that a use gives for an argument, if it gives one. */
export function argumentOf(node: ConstDirectiveNode, name: string): unknown {
  const argument = node.arguments?.find((candidate) => candidate.name.value === name);
  return argument && valueFromASTUntyped(argument.value);
}

/** The items of a list argument. GraphQL lets one item stand for a list of it. */
export function itemsOf(value: unknown): unknown[] {
  return [value ?? []].flat();
}
