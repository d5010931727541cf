import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isObjectType,
  isRequiredArgument,
  Kind,
  type NameNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { lookup } from '../../collections.ts';
import { type Change, type Listing, type Outline, placingFields } from '../../model/meanings.ts';
import type { ObjectType, Schema } from '../../model/schema.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { typeInside, typeOfDefinition } from './selections.ts';

/** Fields to select, each with those to select inside it. */
type Wanted = Map<string, Wanted | undefined>;

const extras = new WeakSet<NameNode>();

/** Whether a field was added by this pass. It is written to a cache, but is no part of a result. */
export function isExtra({ name }: FieldNode): boolean {
  return extras.has(name);
}

/**
 * Selects what the schema's meanings need: the fields that an entity's lists go by, wherever a field gives one, where a
 * connection ends, and what a declared mutation sets or answers with. It goes by the schema alone, so that a definition's
 * text does not depend on the others.
 */
export function selectExtras(definition: NamedDefinition, schema: GraphQLSchema, model: Schema): NamedDefinition {
  const { lists, counts, changes } = model.meanings;
  if (lists.size + changes.size === 0) return definition;
  const objectsOf = (type: GraphQLCompositeType): readonly GraphQLCompositeType[] =>
    isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
  const leaves = (names: readonly string[]): Wanted => new Map(names.map((name) => [name, undefined]));
  const listsOf = (entity: string): [string, Listing][] => [...lists].filter(([, list]) => list.entity === entity);
  const placing = (entity: string): Wanted => leaves(listsOf(entity).flatMap(([, list]) => placingFields(list)));

  /** The selections for what is wanted of one object type, but for what `set` has already. */
  function select(object: GraphQLCompositeType, wanted: Wanted, set?: SelectionSetNode): SelectionNode[] {
    const described = lookup(model.types, object.name) as ObjectType;
    return [...wanted].flatMap(([name, inner]): FieldNode | [] => {
      const field = isObjectType(object) ? object.getFields()[name] : undefined;
      const isGuarded = (described.fields.find((own) => own.name === name)?.auth.length ?? 0) > described.auth.length;
      const isThere = set?.selections.some(
        (node) =>
          node.kind === Kind.FIELD &&
          node.name.value === name &&
          !node.alias &&
          !node.directives?.length &&
          !node.arguments?.length,
      );
      // A field with an `@auth` of its own would bring errors that nobody has asked for.
      if (
        !field ||
        isGuarded ||
        described.identity.includes(name) ||
        field.args.some(isRequiredArgument) ||
        (isThere && !inner)
      )
        return [];
      const type = getNamedType(field.type);
      const node: FieldNode = { kind: Kind.FIELD, name: { kind: Kind.NAME, value: name } };
      extras.add(node.name);
      return isCompositeType(type) ? { ...node, selectionSet: setOf(inside(type, () => inner ?? new Map())) } : node;
    });
  }

  function inside(
    type: GraphQLCompositeType,
    wantedOf: (object: string) => Wanted,
    set?: SelectionSetNode,
  ): SelectionNode[] {
    return objectsOf(type).flatMap((object) => {
      const selections = select(object, wantedOf(object.name), object === type ? set : undefined);
      if (object === type || selections.length === 0) return selections;
      const typeCondition = { kind: Kind.NAMED_TYPE, name: { kind: Kind.NAME, value: object.name } } as const;
      return { kind: Kind.INLINE_FRAGMENT, typeCondition, selectionSet: setOf(selections) };
    });
  }

  /** What a declared mutation's answer must tell of its entity, the counts of that entity's owners included. */
  function outcomeOf({ entity, assignments, opaque }: Change): Wanted {
    const wanted: Wanted = new Map([...leaves(assignments.map(({ field }) => field)), ...placing(entity)]);
    for (const { field, outline } of opaque) wanted.set(field, outline && copyOf(outline));
    for (const [coordinate, { parent }] of listsOf(entity)) {
      const [owner, name] = coordinate.split('.');
      const counting = [...counts].flatMap(([field, list]) =>
        list === name && field.startsWith(`${owner}.`) ? field.slice(`${owner}.`.length) : [],
      );
      if (parent && counting.length > 0)
        wanted.set(parent, new Map([...(wanted.get(parent) ?? []), ...leaves(counting)]));
    }
    return wanted;
  }

  function wantedUnder(parent: GraphQLCompositeType, node: FieldNode, object: string): Wanted {
    const coordinates = objectsOf(parent).map(({ name }) => `${name}.${node.name.value}`);
    const change = changes.get(coordinates[0] ?? '');
    const wanted = placing(object);
    const add = (path: readonly string[], last: Wanted): void => {
      let level = wanted;
      for (const name of path) level = level.set(name, level.get(name) ?? new Map()).get(name) as Wanted;
      for (const [name, inner] of last) level.set(name, inner);
    };
    if (change && change.kind !== 'deletes' && (change.at.length > 0 || object === change.entity))
      add(change.at, outcomeOf(change));
    if (change?.refusal) add(change.refusal, leaves(['message']));
    // A union's other members say why not.
    if (change && change.at.length === 0 && object !== change.entity) add([], leaves(['message']));
    if (coordinates.some((coordinate) => lists.get(coordinate)?.connection)) {
      const isBackwards = node.arguments?.some(({ name }) => name.value === 'last' || name.value === 'before');
      add(['pageInfo'], leaves(['hasNextPage', ...(isBackwards ? ['hasPreviousPage'] : [])]));
    }
    return wanted;
  }

  function visit(set: SelectionSetNode, parent: GraphQLCompositeType): SelectionSetNode {
    const selections = set.selections.map((node) => {
      if (node.kind === Kind.FRAGMENT_SPREAD || !node.selectionSet) return node;
      const type = typeInside(schema, parent, node);
      const visited = visit(node.selectionSet, type);
      const more = node.kind === Kind.FIELD ? inside(type, (object) => wantedUnder(parent, node, object), visited) : [];
      return { ...node, selectionSet: { ...visited, selections: [...visited.selections, ...more] } };
    });
    return { ...set, selections };
  }

  return { ...definition, selectionSet: visit(definition.selectionSet, typeOfDefinition(schema, definition)) };
}

/** What is wanted may be added to, and the model may not. */
function copyOf(outline: Outline): Wanted {
  return new Map([...outline].map(([name, inner]) => [name, inner && copyOf(inner)]));
}

function setOf(selections: readonly SelectionNode[]): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections };
}
