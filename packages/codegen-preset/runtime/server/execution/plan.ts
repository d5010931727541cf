import {
  __InputValue,
  type FieldNode,
  type GraphQLAbstractType,
  type GraphQLArgument,
  type GraphQLField,
  GraphQLIncludeDirective,
  type GraphQLLeafType,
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
  print,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Operation } from '../core/operation.ts';
import type { Deferral, Deferrals, Owners, Scope } from './deferrals.ts';
import type { Position } from './position.ts';

type Field = GraphQLField<unknown, unknown>;

/** What to do with a value of one type. Deciding that once is most of what planning saves. */
export type TypePlan = { readonly nonNull: boolean } & (
  | { readonly kind: 'leaf'; readonly type: GraphQLLeafType }
  | { readonly kind: 'list'; readonly item: TypePlan }
  | { readonly kind: 'object'; readonly type: GraphQLObjectType }
  | { readonly kind: 'abstract'; readonly type: GraphQLAbstractType }
);

/** One response key of an object. */
export interface FieldPlan {
  readonly key: string;
  readonly nodes: readonly [FieldNode, ...FieldNode[]];
  readonly parent: GraphQLObjectType;
  readonly definition: Field;
  readonly type: TypePlan;
  /** The plan for each type of object that it has given. */
  objects: Map<GraphQLObjectType, ObjectPlan> | undefined;
}

/** The fields that are asked of one type at one place. */
export interface ObjectPlan {
  readonly fields: readonly FieldPlan[];
  /** The least that such an object takes as JSON. */
  readonly bytes: number;
  /** An alias `__proto__` needs an object that inherits nothing. */
  readonly isBare: boolean;
  uses: number;
  compiled: CompiledObject | undefined;
  /** The fields that `@defer` leaves for later. */
  readonly deferred: readonly DeferredPlan[] | undefined;
}

/** Those of an object's fields that the same deferred fragments wait for. */
export interface DeferredPlan {
  readonly owners: Owners;
  readonly plan: ObjectPlan;
}

/** The general path, which compiled code falls back on. Each method says whether the object is still there. */
export interface FieldRunner {
  /** Runs one field in full. */
  field(plan: FieldPlan, source: unknown, out: object, at: Position | undefined): boolean;
  /** The same, for a field without a resolver whose property has been read. A getter must not run twice. */
  property(plan: FieldPlan, source: unknown, value: unknown, out: object, at: Position | undefined): boolean;
}

/** Puts the result for one object at its position, and gives the length of the text that it has copied itself. */
export type CompiledObject = (run: FieldRunner, source: unknown, at: Position) => number;

const META_FIELDS = new Map([TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef].map((f) => [f.name, f]));

const STANDARD_DEFAULT_VALUE = __InputValue.getFields()['defaultValue'] as Field;

/** graphql-js 16 cannot print a custom scalar's default that is an object, and one such error stops most tools. */
const DEFAULT_VALUE: Field = {
  ...STANDARD_DEFAULT_VALUE,
  resolve(input, ...rest) {
    try {
      return STANDARD_DEFAULT_VALUE.resolve?.(input, ...rest);
    } catch (error) {
      const written = (input as GraphQLArgument).astNode?.defaultValue;
      if (written) return print(written);
      throw error;
    }
  },
};

/** The fields that selections ask of one object type, in the specification's order, and how many it looked at. */
export function planFields(
  { schema, fragments }: Operation,
  conditions: Variables,
  parent: GraphQLObjectType,
  scopes: readonly Scope[],
  deferrals?: Deferrals,
): { fields: FieldPlan[]; selections: number } {
  const groups = new Map<string, [FieldNode, ...FieldNode[]]>();
  const visited = new Set<string>();
  let selections = 0;

  const isIncluded = (node: SelectionNode): boolean =>
    !node.directives?.length ||
    (getDirectiveValues(GraphQLSkipDirective, node, conditions)?.['if'] !== true &&
      getDirectiveValues(GraphQLIncludeDirective, node, conditions)?.['if'] !== false);

  function applies(condition: NamedTypeNode | undefined): boolean {
    const type = condition ? schema.getType(condition.name.value) : parent;
    return type === parent || (isAbstractType(type) && schema.isSubType(type, parent));
  }

  function collect(set: SelectionSetNode | undefined, deferral: Deferral | undefined): void {
    for (const node of set?.selections ?? []) {
      selections++;
      if (node.kind === Kind.FRAGMENT_SPREAD && visited.has(node.name.value)) continue;
      if (!isIncluded(node)) continue;
      if (node.kind === Kind.FIELD) {
        const key = (node.alias ?? node.name).value;
        const placed = (deferral && deferrals?.place(node, deferral)) ?? node;
        if (!groups.get(key)?.push(placed)) groups.set(key, [placed]);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        if (applies(node.typeCondition)) collect(node.selectionSet, deferrals?.inside(node, deferral));
      } else {
        const inner = deferrals?.inside(node, deferral);
        const visit = inner ? `${node.name.value} ${inner.id}` : node.name.value;
        if (visited.has(visit)) continue;
        visited.add(visit);
        const fragment = fragments[node.name.value];
        if (applies(fragment?.typeCondition)) collect(fragment?.selectionSet, inner);
      }
    }
  }

  for (const { selectionSet, deferral } of scopes) collect(selectionSet, deferral);
  const fields = [...groups].flatMap(([key, nodes]) => {
    const name = nodes[0].name.value;
    const found = META_FIELDS.get(name) ?? parent.getFields()[name];
    const definition = found === STANDARD_DEFAULT_VALUE ? DEFAULT_VALUE : found;
    // A hook may have put in a document or a schema that was never validated with the other.
    return definition
      ? { key, nodes, parent, definition, type: planType(definition.type, false), objects: undefined }
      : [];
  });
  return { fields, selections };
}

function planType(type: GraphQLOutputType, nonNull: boolean): TypePlan {
  if (isNonNullType(type)) return planType(type.ofType, true);
  if (isListType(type)) return { kind: 'list', nonNull, item: planType(type.ofType, false) };
  if (isLeafType(type)) return { kind: 'leaf', nonNull, type };
  return isAbstractType(type) ? { kind: 'abstract', nonNull, type } : { kind: 'object', nonNull, type };
}
