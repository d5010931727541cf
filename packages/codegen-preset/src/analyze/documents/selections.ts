import {
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  isUnionType,
  Kind,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { NamedDefinition } from './name-definitions.ts';

/** A field as graphql-js defines it. */
export type FieldDefinition = GraphQLField<unknown, unknown>;

/** A project's fragments by name. */
export type FragmentNodes = ReadonlyMap<string, FragmentDefinitionNode>;

const META_FIELDS = new Map([TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef].map((f) => [f.name, f]));

/** The fragments among some definitions. */
export function fragmentsOf(definitions: readonly NamedDefinition[]): FragmentNodes {
  return new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
}

/** The name that a field has in the response. */
export function responseKey(node: FieldNode): string {
  return (node.alias ?? node.name).value;
}

/** The definition of a field in a validated document. */
export function fieldDefinition(parent: GraphQLCompositeType, node: FieldNode): FieldDefinition {
  const name = node.name.value;
  return (META_FIELDS.get(name) ?? (isUnionType(parent) ? undefined : parent.getFields()[name])) as FieldDefinition;
}

/** The type that a validated definition selects on. */
export function typeOfDefinition(schema: GraphQLSchema, node: NamedDefinition): GraphQLCompositeType {
  const isFragment = node.kind === Kind.FRAGMENT_DEFINITION;
  const type = isFragment ? schema.getType(node.typeCondition.name.value) : schema.getRootType(node.operation);
  return type as GraphQLCompositeType;
}

/** The type that the selection set of a validated field or inline fragment selects on. */
export function typeInside(
  schema: GraphQLSchema,
  parent: GraphQLCompositeType,
  node: Exclude<SelectionNode, { kind: Kind.FRAGMENT_SPREAD }>,
): GraphQLCompositeType {
  const type =
    node.kind === Kind.FIELD
      ? getNamedType(fieldDefinition(parent, node).type)
      : node.typeCondition && schema.getType(node.typeCondition.name.value);
  return isCompositeType(type) ? type : parent;
}

/** Calls `visit` for every selection under a set, without following spreads. */
export function forEachSelection(set: SelectionSetNode, visit: (node: SelectionNode) => void): void {
  for (const node of set.selections) {
    visit(node);
    if (node.kind !== Kind.FRAGMENT_SPREAD && node.selectionSet) forEachSelection(node.selectionSet, visit);
  }
}

/** The fragments that a definition spreads itself, each once. */
export function spreadsIn({ selectionSet }: NamedDefinition): string[] {
  const names = new Set<string>();
  forEachSelection(selectionSet, (node) => node.kind === Kind.FRAGMENT_SPREAD && names.add(node.name.value));
  return [...names];
}
