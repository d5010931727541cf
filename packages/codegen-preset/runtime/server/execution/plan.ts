import {
  type FieldNode,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLObjectType,
  type GraphQLOutputType,
  GraphQLSkipDirective,
  getDirectiveValues,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  Kind,
  type NamedTypeNode,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Operation } from '../admission/operations.ts';

/** What to do with a value of one type. Deciding that once is most of what compiling saves. */
export type TypePlan = { readonly nonNull: boolean } & (
  | { readonly kind: 'leaf'; readonly name: string; serialize(value: unknown): unknown }
  | { readonly kind: 'list'; readonly item: TypePlan }
  | { readonly kind: 'object'; readonly type: GraphQLObjectType }
  | { readonly kind: 'abstract'; readonly type: Extract<GraphQLOutputType, { resolveType: unknown }> }
);

/** One response key of an object. */
export interface FieldPlan {
  readonly key: string;
  readonly nodes: readonly [FieldNode, ...FieldNode[]];
  readonly parent: GraphQLObjectType;
  readonly definition: GraphQLField<unknown, unknown>;
  readonly type: TypePlan;
}

const META_FIELDS = new Map([TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef].map((f) => [f.name, f]));

/** The fields that selections ask of one object type, in the specification's order. */
export function planFields(
  { schema, fragments }: Operation,
  conditions: Variables,
  parent: GraphQLObjectType,
  sets: readonly (SelectionSetNode | undefined)[],
): FieldPlan[] {
  const groups = new Map<string, [FieldNode, ...FieldNode[]]>();
  const visited = new Set<string>();

  const isIncluded = (node: SelectionNode): boolean =>
    getDirectiveValues(GraphQLSkipDirective, node, conditions)?.if !== true &&
    getDirectiveValues(GraphQLIncludeDirective, node, conditions)?.if !== false;

  function applies(condition: NamedTypeNode | undefined): boolean {
    const type = condition ? schema.getType(condition.name.value) : parent;
    return type === parent || (isAbstractType(type) && schema.isSubType(type, parent));
  }

  function collect(set: SelectionSetNode | undefined): void {
    for (const node of set?.selections.filter(isIncluded) ?? []) {
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        if (!groups.get(key)?.push(node)) groups.set(key, [node]);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        if (applies(node.typeCondition)) collect(node.selectionSet);
      } else if (!visited.has(node.name.value)) {
        visited.add(node.name.value);
        const fragment = fragments[node.name.value];
        if (applies(fragment?.typeCondition)) collect(fragment?.selectionSet);
      }
    }
  }

  sets.forEach(collect);
  return [...groups].map(([key, nodes]) => {
    const name = nodes[0].name.value;
    const definition = (META_FIELDS.get(name) ?? parent.getFields()[name]) as FieldPlan['definition'];
    return { key, nodes, parent, definition, type: planType(definition.type, false) };
  });
}

function planType(type: GraphQLOutputType, nonNull: boolean): TypePlan {
  if (isNonNullType(type)) return planType(type.ofType, true);
  if (isListType(type)) return { kind: 'list', nonNull, item: planType(type.ofType, false) };
  if (isLeafType(type)) return { kind: 'leaf', nonNull, name: type.name, serialize: (value) => type.serialize(value) };
  return isAbstractType(type) ? { kind: 'abstract', nonNull, type } : { kind: 'object', nonNull, type };
}
