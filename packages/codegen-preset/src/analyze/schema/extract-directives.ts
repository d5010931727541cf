import {
  type ASTNode,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DirectiveDefinitionNode,
  DirectiveLocation,
  Kind,
} from 'graphql';
import { getOrCreate } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { ARGUMENT_TYPES, type DirectiveArguments, readArguments } from '../directive-arguments.ts';
import { writtenText } from '../parse.ts';
import type { ClaimedDirectives } from './claim-directives.ts';

/** One use of one of our directives. */
export interface Annotation<Name extends keyof DirectiveArguments = keyof DirectiveArguments> {
  readonly args: DirectiveArguments[Name];
  readonly node: ConstDirectiveNode;
}

/** Our directives on one type or field. */
export type Annotated = { [Name in keyof DirectiveArguments]?: Annotation<Name> };

/** Our directives by schema coordinate: `Type`, `Type.field` or `Type.field.argument`. */
export type Annotations = ReadonlyMap<string, Annotated>;

const PLACES: Partial<Record<Kind, DirectiveLocation>> = {
  [Kind.OBJECT_TYPE_DEFINITION]: DirectiveLocation.OBJECT,
  [Kind.OBJECT_TYPE_EXTENSION]: DirectiveLocation.OBJECT,
  [Kind.INTERFACE_TYPE_DEFINITION]: DirectiveLocation.INTERFACE,
  [Kind.INTERFACE_TYPE_EXTENSION]: DirectiveLocation.INTERFACE,
  [Kind.UNION_TYPE_DEFINITION]: DirectiveLocation.UNION,
  [Kind.UNION_TYPE_EXTENSION]: DirectiveLocation.UNION,
  [Kind.ENUM_TYPE_DEFINITION]: DirectiveLocation.ENUM,
  [Kind.ENUM_TYPE_EXTENSION]: DirectiveLocation.ENUM,
  [Kind.INPUT_OBJECT_TYPE_DEFINITION]: DirectiveLocation.INPUT_OBJECT,
  [Kind.INPUT_OBJECT_TYPE_EXTENSION]: DirectiveLocation.INPUT_OBJECT,
  [Kind.FIELD_DEFINITION]: DirectiveLocation.FIELD_DEFINITION,
  [Kind.INPUT_VALUE_DEFINITION]: DirectiveLocation.INPUT_FIELD_DEFINITION,
};

/** Says where a directive belongs, as the fix for one that stands elsewhere. */
export function placesOf(locations: readonly DirectiveLocation[]): string {
  const words = locations.map((location) =>
    location === DirectiveLocation.FIELD ? 'field in an operation' : location.toLowerCase().replaceAll('_', ' '),
  );
  return `It belongs on: ${words.join(', ')}.`;
}

/** Takes our directives out of the SDL, so that no later stage and no server sees them, and says where each stood. */
export function extractDirectives(
  definitions: readonly DefinitionNode[],
  claimed: ClaimedDirectives,
  report: Report,
): { definitions: DefinitionNode[]; annotations: Annotations } {
  const annotations = new Map<string, Record<string, Annotation>>();
  const isOurs = (node: { name: { value: string } }): boolean => claimed.has(node.name.value);
  // A comment may stand between the `@` and the name.
  const ours = new RegExp(`@\\W*(?:#|${[...claimed.keys()].join('|')})`);
  const declarations = definitions.filter(
    (node): node is DirectiveDefinitionNode => node.kind === Kind.DIRECTIVE_DEFINITION && isOurs(node),
  );

  function record(node: ConstDirectiveNode, coordinate: string, place: DirectiveLocation | undefined): void {
    const directive = claimed.get(node.name.value);
    if (!directive) return;
    if (!place || !directive.locations.includes(place)) {
      report.error('misplacedDirective', {
        message: `@${node.name.value} cannot stand on ${coordinate}.`,
        fix: placesOf(directive.locations),
        at: [node],
      });
      return;
    }
    const annotated = getOrCreate(annotations, coordinate, (): Record<string, Annotation> => ({}));
    const earlier = annotated[directive.name];
    if (earlier) {
      report.error('misplacedDirective', {
        message: `${coordinate} has @${directive.name} twice.`,
        fix: 'Keep one of them.',
        at: [earlier.node, node],
      });
    }
    const args = readArguments(withDeclaredDefaults(node, declarations), directive, report);
    if (args) annotated[directive.name] = { args, node };
  }

  function mayHaveOurs(node: ASTNode): boolean {
    const text = writtenText(node);
    return text === undefined || ours.test(text);
  }

  function strip<T extends ASTNode>(node: T, parent: string, isArgument: boolean): T {
    if (!mayHaveOurs(node)) return node;
    const name = 'name' in node && node.name ? node.name.value : 'the schema block';
    const coordinate = parent ? `${parent}.${name}` : name;
    const copy: Record<string, unknown> = { ...node };
    if ('directives' in node && node.directives?.some(isOurs)) {
      const directives = node.directives as readonly ConstDirectiveNode[];
      for (const directive of directives)
        record(directive, coordinate, isArgument ? DirectiveLocation.ARGUMENT_DEFINITION : PLACES[node.kind]);
      copy.directives = directives.filter((directive) => !isOurs(directive));
    }
    for (const key of ['fields', 'values', 'arguments']) {
      const children = copy[key] as readonly ASTNode[] | undefined;
      if (children?.length) copy[key] = children.map((child) => strip(child, coordinate, key === 'arguments'));
    }
    return copy as T;
  }

  return {
    definitions: definitions
      .filter((node) => !declarations.includes(node as DirectiveDefinitionNode))
      .filter((node) => !('name' in node && node.name && ARGUMENT_TYPES.has(node.name.value)))
      .map((node) => strip(node, '', false))
      .filter((node) => !isEmptyExtension(node)),
    annotations,
  };
}

/** `directive @auth(requires: Role = ADMIN)` makes a bare `@auth` mean `ADMIN`. */
function withDeclaredDefaults(node: ConstDirectiveNode, declarations: DirectiveDefinitionNode[]): ConstDirectiveNode {
  const given = node.arguments ?? [];
  const declared = declarations.find(({ name }) => name.value === node.name.value)?.arguments ?? [];
  const defaults = declared.flatMap(({ name, defaultValue: value }) =>
    value && !given.some((argument) => argument.name.value === name.value)
      ? { kind: Kind.ARGUMENT as const, name, value }
      : [],
  );
  return { ...node, arguments: [...given, ...defaults] };
}

/** `extend type Task @internal` leaves nothing behind, and an empty extension does not parse. */
function isEmptyExtension(node: DefinitionNode): boolean {
  return node.kind.endsWith('Extension') && !Object.values(node).some((value) => Array.isArray(value) && value.length);
}
