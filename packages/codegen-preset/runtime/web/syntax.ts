import type { TypedDocumentNode } from 'urql';
import type { Variables } from '../common/documents.ts';

/** A syntax tree, as urql has it. */
export type Node = Pick<TypedDocumentNode, 'kind' | 'definitions'>;

// The parts of a syntax tree that are used here. The web client does not depend on graphql-js, even for types.
interface Named {
  readonly name: { readonly value: string };
}

interface Value extends Named {
  readonly kind: string;
  readonly value?: unknown;
  readonly values?: readonly Value[];
  readonly fields?: readonly Argument[];
}

type Argument = Named & { readonly value: Value };

/** A directive on a selection. */
export type Directive = Named & { readonly arguments?: readonly Argument[] };

/** A field, a spread, an inline fragment or a whole definition. An inline fragment has no name. */
export interface Selection extends Directive {
  readonly kind: string;
  readonly alias?: Named['name'];
  readonly typeCondition?: Named;
  readonly directives?: readonly Directive[];
  readonly selectionSet?: { readonly selections: readonly Selection[] };
  readonly operation?: 'query' | 'mutation' | 'subscription';
  readonly variableDefinitions?: readonly { readonly variable: Named; readonly defaultValue?: Value }[];
}

const definitionsOf = (document: Node): readonly Selection[] => document.definitions as unknown as Selection[];

/** A document's operation, or else its first fragment. */
export function mainDefinition(document: Node): Selection {
  const definitions = definitionsOf(document);
  return definitions.find(({ operation }) => operation) ?? (definitions[0] as Selection);
}

/** A document's fragments, by name. */
export function fragmentsOf(document: Node): Map<string, Selection> {
  return new Map(definitionsOf(document).flatMap((node) => (node.operation ? [] : [[node.name.value, node]])));
}

/** What is selected inside a field, an inline fragment or a definition. */
export function selectionsOf(node: Selection | undefined): readonly Selection[] {
  return node?.selectionSet?.selections ?? [];
}

/** The key of a field in a response. */
export function responseKey({ alias, name }: Selection): string {
  return (alias ?? name).value;
}

/** What a value in a document stands for. */
export function evaluate(node: Value, variables: Variables): unknown {
  if (node.kind === 'Variable') return variables[node.name.value];
  if (node.kind === 'IntValue' || node.kind === 'FloatValue') return Number(node.value);
  if (node.fields) return argumentsOf({ arguments: node.fields }, variables);
  return node.values?.map((item) => evaluate(item, variables)) ?? node.value ?? null;
}

/** The arguments of a field or a directive, without those whose variable is left out. */
export function argumentsOf(node: Pick<Directive, 'arguments'>, variables: Variables): Variables {
  const all = (node.arguments ?? []).map(({ name, value }) => [name.value, evaluate(value, variables)]);
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** Whether the arguments of a field or a directive hold a variable. */
export function hasVariables(node: Pick<Directive, 'arguments'>): boolean {
  const isIn = ({ kind, values, fields = [] }: Value): boolean =>
    kind === 'Variable' || (values ?? fields.map(({ value }) => value)).some(isIn);
  return node.arguments?.some(({ value }) => isIn(value)) ?? false;
}
