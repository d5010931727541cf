import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { groupBy, sortBy } from '../../collections.ts';
import type { Schema } from '../../model/schema.ts';
import { canBeKey } from '../schema/identity.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { responseKey, typeInside, typeOfDefinition } from './selections.ts';

/** Whether a field was added by this pass. Every field that a user wrote has a place in a file. */
export function isInjected(node: FieldNode): boolean {
  return node.loc === undefined;
}

/**
 * Adds `__typename` and the key fields to every selection on an object. Each fragment gets its own, so that its text
 * does not depend on who spreads it and it can be written to a cache alone.
 */
export function injectKeys(definition: NamedDefinition, schema: GraphQLSchema, model: Schema): NamedDefinition {
  const objectsOf = (type: GraphQLCompositeType): readonly GraphQLObjectType[] =>
    isObjectType(type) ? [type] : sortBy(schema.getPossibleTypes(type), ({ name }) => name);

  function identityOf({ name }: GraphQLObjectType): readonly string[] {
    const type = model.types.get(name);
    return type?.kind === 'object' ? type.identity.filter((field) => field !== '__typename') : [];
  }

  /** Whether `field` is always selected, under its own name, on an object of type `object`. */
  function selects(set: SelectionSetNode, field: string, object?: GraphQLObjectType): boolean {
    return set.selections.some((node) => {
      if (node.directives?.length || node.kind === Kind.FRAGMENT_SPREAD) return false;
      if (node.kind === Kind.FIELD) return node.name.value === field && responseKey(node) === field;
      return object?.name === node.typeCondition?.name.value && selects(node.selectionSet, field);
    });
  }

  function keysFor(set: SelectionSetNode, type: GraphQLCompositeType): SelectionNode[] {
    const needs = objectsOf(type).flatMap((object) =>
      identityOf(object).flatMap((field) => (selects(set, field, object) ? [] : { field, object })),
    );
    const placed = [...groupBy(needs, ({ field }) => field)].flatMap(([field, group]) =>
      holdersOf(
        field,
        type,
        group.map(({ object }) => object),
      ).map((holder) => ({ field, holder })),
    );
    return [...groupBy(placed, ({ holder }) => holder)].flatMap(([holder, group]) => {
      const fields = group.map(({ field }) => fieldNode(field));
      return holder === type ? fields : inlineFragment(holder.name, fields);
    });
  }

  function inject(set: SelectionSetNode, type: GraphQLCompositeType, isObject: boolean): SelectionSetNode {
    const selections = set.selections.map((node) =>
      node.kind === Kind.FRAGMENT_SPREAD || !node.selectionSet
        ? node
        : {
            ...node,
            selectionSet: inject(node.selectionSet, typeInside(schema, type, node), node.kind === Kind.FIELD),
          },
    );
    if (!isObject) return { ...set, selections };
    const typename = selects(set, '__typename') ? [] : [fieldNode('__typename')];
    return { ...set, selections: [...selections, ...typename, ...keysFor(set, type)] };
  }

  const type = typeOfDefinition(schema, definition);
  const isRoot = Object.values(model.roots).includes(type.name);
  return { ...definition, selectionSet: inject(definition.selectionSet, type, !isRoot) };
}

/** A few types to select `field` on so that it reaches all of `objects`: `... on Node { id }` rather than 200 arms. */
function holdersOf(field: string, parent: GraphQLCompositeType, objects: GraphQLObjectType[]): GraphQLCompositeType[] {
  const has = (type: GraphQLInterfaceType): boolean => canBeKey(type.getFields()[field]);
  if (isObjectType(parent) || (isInterfaceType(parent) && has(parent))) return [parent];

  const interfaces = sortBy(objects.flatMap((object) => object.getInterfaces()).filter(has), ({ name }) => name);
  const [widest] = [...groupBy(interfaces, (type) => type).values()].sort((a, b) => b.length - a.length);
  if (!widest || widest.length < 2) return objects;
  const rest = objects.filter((object) => !object.getInterfaces().includes(widest[0]));
  return [widest[0], ...holdersOf(field, parent, rest)];
}

function fieldNode(value: string): FieldNode {
  return { kind: Kind.FIELD, name: { kind: Kind.NAME, value } };
}

function inlineFragment(value: string, selections: FieldNode[]): SelectionNode {
  return {
    kind: Kind.INLINE_FRAGMENT,
    typeCondition: { kind: Kind.NAMED_TYPE, name: { kind: Kind.NAME, value } },
    selectionSet: { kind: Kind.SELECTION_SET, selections },
  };
}
