import {
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';

/** A document's fragments by name. */
export type Fragments = Readonly<Record<string, FragmentDefinitionNode>>;

/** How much an operation asks for, with its fragments counted wherever they are spread. */
export interface Size {
  readonly depth: number;
  readonly aliases: number;
  readonly cost: number;
}

const PAGE_SIZES = ['first', 'last', 'limit'];
const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

/**
 * Measures a definition in time linear in its text, and names the variables that its cost depends on. It runs before
 * validation, which is the expensive part, so it takes unknown fields and cycles in its stride. Without `variables` it
 * gives the least that the definition can cost.
 */
export function measure(
  schema: GraphQLSchema,
  definition: OperationDefinitionNode | FragmentDefinitionNode,
  fragments: Fragments,
  variables: Variables | undefined,
  sizes = new Map<string, Size>(),
): Size & { readonly pageVariables: readonly string[] } {
  const pageVariables = new Set<string>();

  function pageSize(node: FieldNode, field: GraphQLField<unknown, unknown> | undefined): number {
    const given = PAGE_SIZES.map((name) => {
      const value = node.arguments?.find((argument) => argument.name.value === name)?.value;
      if (value?.kind === Kind.VARIABLE) {
        pageVariables.add(value.name.value);
        if (!variables) return 1;
      }
      const size = value && valueFromASTUntyped(value, variables);
      return Math.abs(Number(size ?? field?.args.find((argument) => argument.name === name)?.defaultValue)) || 1;
    });
    return Math.max(1, ...given);
  }

  function ofFragment(name: string): Size {
    const fragment = fragments[name];
    if (fragment && !sizes.has(name)) {
      sizes.set(name, NOTHING);
      sizes.set(name, ofSet(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value), new Set()));
    }
    return sizes.get(name) ?? NOTHING;
  }

  function ofField(node: FieldNode, parent: GraphQLNamedType | null | undefined, seen: Set<string>): Size {
    const field = parent && 'getFields' in parent ? parent.getFields()[node.name.value] : undefined;
    const inner = node.selectionSet ? ofSet(node.selectionSet, getNamedType(field?.type), new Set()) : NOTHING;
    // Validation compares every two fields of one name, so repeats cost as aliases do.
    const coordinate = `${parent?.name}.${node.name.value}`;
    const isAlias = node.alias !== undefined || seen.has(coordinate);
    if (!node.alias) seen.add(coordinate);
    return {
      depth: inner.depth + 1,
      aliases: inner.aliases + Number(isAlias),
      cost: 1 + (inner.cost && inner.cost * pageSize(node, field && 'args' in field ? field : undefined)),
    };
  }

  function ofSet(set: SelectionSetNode, parent: GraphQLNamedType | null | undefined, seen: Set<string>): Size {
    let total = NOTHING;
    for (const node of set.selections) {
      let size: Size;
      if (node.kind === Kind.FIELD) size = ofField(node, parent, seen);
      else if (node.kind === Kind.FRAGMENT_SPREAD) size = ofFragment(node.name.value);
      else
        size = ofSet(
          node.selectionSet,
          node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent,
          seen,
        );
      total = {
        depth: Math.max(total.depth, size.depth),
        aliases: total.aliases + size.aliases,
        cost: total.cost + size.cost,
      };
    }
    return total;
  }

  const size =
    definition.kind === Kind.FRAGMENT_DEFINITION
      ? ofFragment(definition.name.value)
      : ofSet(definition.selectionSet, schema.getRootType(definition.operation), new Set());
  return { ...size, pageVariables: [...pageVariables] };
}
