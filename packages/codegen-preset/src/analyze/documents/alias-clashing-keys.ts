import {
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  Kind,
  type SelectionSetNode,
  visit,
} from 'graphql';
import { getOrCreate, groupBy, lookup } from '../../collections.ts';
import type { Documents } from '../../model/documents.ts';
import type { Schema } from '../../model/schema.ts';
import { isInjected } from './inject-keys.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { isExtra } from './select-extras.ts';
import {
  fieldDefinition,
  forEachSelection,
  fragmentsOf,
  responseKey,
  typeInside,
  typeOfDefinition,
} from './selections.ts';

type Selected = ReadonlyMap<SelectionSetNode, GraphQLCompositeType>;

/**
 * An injected key must not make a valid operation invalid. It would where its name is taken by an alias, or where two
 * members of a union have keys of one name and different types. Such a key gets an alias that names its type.
 */
export function aliasClashingKeys(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  model: Schema,
): { definitions: readonly NamedDefinition[]; keyAliases: Documents['keyAliases'] } {
  const fragments = fragmentsOf(definitions);
  const keys = new Set([...model.types.values()].flatMap((type) => (type.kind === 'object' ? type.identity : [])));
  keys.delete('__typename');
  for (const { selectionSet } of model.meanings.lists.size + model.meanings.changes.size > 0 ? definitions : [])
    forEachSelection(selectionSet, (node) => node.kind === Kind.FIELD && isExtra(node) && keys.add(node.name.value));
  const aliases = new Map<FieldNode, string>();
  const ids = new Map<SelectionSetNode, number>();
  const checked = new Set<string>();

  /** The fields that meet in one response object, whatever their type conditions, and may be a key or hold one. */
  function fieldsIn(selected: Selected): { node: FieldNode; parent: GraphQLCompositeType }[] {
    const sets = new Map(selected);
    const fields = [];
    for (const [set, parent] of sets) {
      for (const node of set.selections) {
        if (node.kind === Kind.FIELD) {
          if (node.selectionSet || keys.has(responseKey(node))) fields.push({ node, parent });
        } else if (node.kind === Kind.INLINE_FRAGMENT) sets.set(node.selectionSet, typeInside(schema, parent, node));
        else {
          const fragment = lookup(fragments, node.name.value);
          sets.set(fragment.selectionSet, typeOfDefinition(schema, fragment));
        }
      }
    }
    return fields;
  }

  function check(selected: Selected): void {
    if (selected.size === 0) return;
    const id = [...selected.keys()].map((set) => getOrCreate(ids, set, () => ids.size)).join();
    if (checked.has(id)) return;
    checked.add(id);

    for (const fields of groupBy(fieldsIn(selected), ({ node }) => responseKey(node)).values()) {
      if (fields.length > 1 && fields.some(({ node }) => isInjected(node))) {
        const meanings = fields.map(({ node, parent }) => ({
          node,
          alias: `${node.name.value}__${fieldDefinition(parent, node).type}`.replace(/\W/g, '_'),
        }));
        const clash = meanings.some(({ node, alias }) => node.arguments?.length || alias !== meanings[0]?.alias);
        for (const { node, alias } of meanings) if (clash && isInjected(node)) aliases.set(node, alias);
      }
      const inner = new Map<SelectionSetNode, GraphQLCompositeType>();
      for (const { node, parent } of fields) {
        if (node.selectionSet) inner.set(node.selectionSet, typeInside(schema, parent, node));
      }
      check(inner);
    }
  }

  for (const node of definitions) check(new Map([[node.selectionSet, typeOfDefinition(schema, node)]]));
  if (aliases.size === 0) return { definitions, keyAliases: new Map() };

  const byField = groupBy(aliases, ([node]) => node.name.value);
  return {
    definitions: definitions.map((definition) =>
      visit(definition, {
        Field(node) {
          const value = aliases.get(node);
          return value === undefined ? undefined : { ...node, alias: { kind: Kind.NAME, value } };
        },
      }),
    ),
    keyAliases: new Map([...byField].map(([field, uses]) => [field, [...new Set(uses.map(([, as]) => as))].sort()])),
  };
}
