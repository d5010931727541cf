import {
  type FieldNode,
  type FragmentSpreadNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from 'graphql';
import { type Group, getOrCreate, groupBy, lookup } from '../../collections.ts';
import type { DefinitionId, SelectedField, Shape, Variant } from '../../model/documents.ts';
import type { Schema } from '../../model/schema.ts';
import { documentationOf } from '../schema/to-model.ts';
import { typeRefOf } from '../type-ref.ts';
import { toNamedValues } from '../values.ts';
import {
  afterDefer,
  type Conditions,
  conditionsKey,
  hasDefer,
  narrow,
  presenceOf,
  withoutShared,
} from './conditions.ts';
import { deferOf } from './defer.ts';
import type { Connections } from './extract-connections.ts';
import { isInjected } from './inject-keys.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { isExtra } from './select-extras.ts';
import {
  type FieldDefinition,
  type FragmentNodes,
  fieldDefinition,
  responseKey,
  typeInside,
  typeOfDefinition,
} from './selections.ts';
import { type TypeSet, TypeSets } from './type-sets.ts';

/** What merging reads. */
export interface MergeInput {
  readonly schema: GraphQLSchema;
  readonly model: Schema;
  readonly fragments: FragmentNodes;
  readonly connections: Connections;
  /** Leaves descriptions out, where repeating them would be most of the output. */
  readonly undocumented?: boolean;
}

/** The definition that a shape is merged for, and how. */
interface Task {
  readonly owner: DefinitionId;
  readonly spreads: Spreads;
}

/** A piece of a document, with what is known where it stands. */
interface Placed<Node> {
  readonly node: Node;
  readonly parent: GraphQLCompositeType;
  readonly when: Conditions;
  readonly writtenIn: DefinitionId;
}

type Described = Pick<SelectedField, 'type' | 'description' | 'deprecation'>;
type Scope = Placed<SelectionSetNode>;
type Use<Node = FieldNode | FragmentSpreadNode> = Placed<Node> & { readonly types: TypeSet };

/** What becomes of named fragments. */
type Spreads = 'kept' | 'merged';

/** What is known of one selection set. */
interface Notes {
  readonly id: number;
  /** At any depth. Without any, its shape is the same whatever becomes of them. */
  readonly hasSpreads: boolean;
  /** Those that it was merged into. They are kept here so that they go when its definition is replaced. */
  readonly shapes: Map<string, Shape>;
}

/**
 * Makes a function that gives a definition's shape: fields merged by response key, once for each group of types that
 * get the same selection. A set of selections is merged once and then shared, which keeps the result small.
 */
export function selectionMerger(input: MergeInput): (node: NamedDefinition, spreads: Spreads) => Shape {
  const { schema, model, fragments, connections } = input;
  const typeSets = new TypeSets(schema);
  const notes = new WeakMap<SelectionSetNode, Notes>();
  const described = new Map<FieldDefinition, Described>();
  let lastId = 0;

  function notesOn(set: SelectionSetNode): Notes {
    return getOrCreate(notes, set, () => ({
      id: ++lastId,
      hasSpreads: set.selections.some(
        (node) => node.kind === Kind.FRAGMENT_SPREAD || (node.selectionSet && notesOn(node.selectionSet).hasSpreads),
      ),
      shapes: new Map(),
    }));
  }
  const keyOf = ({ node, when }: Scope): string => notesOn(node).id + conditionsKey(when);

  /** Adds the fields and spreads of one object to `uses`, with inline fragments dissolved. */
  function flatten(scope: Scope, types: TypeSet, spreads: Spreads, seen: Set<string>, uses: Use[]): void {
    const key = `${types.id} ${keyOf(scope)}`;
    if (seen.has(key)) return;
    seen.add(key);

    const { parent, writtenIn } = scope;
    for (const node of scope.node.selections) {
      const included = narrow(scope.when, node.directives);
      if (!included) continue;
      const when = afterDefer(included, deferOf(node, schema));
      if (node.kind === Kind.FIELD) {
        uses.push({ node, parent, when, writtenIn, types });
        continue;
      }
      const isInline = node.kind === Kind.INLINE_FRAGMENT;
      const inner = isInline
        ? { node: node.selectionSet, parent: typeInside(schema, parent, node), when, writtenIn }
        : scopeOf(lookup(fragments, node.name.value), when);
      const narrowed = typeSets.narrow(types, inner.parent);
      if (isInline || spreads === 'merged') flatten(inner, narrowed, spreads, seen, uses);
      else uses.push({ node, parent, when, writtenIn, types: narrowed });
    }
  }

  function mergeScopes(scopes: Group<Scope>, { owner: outerOwner, spreads }: Task): Shape {
    const { parent, writtenIn } = scopes[0];
    const owner = scopes.every((scope) => scope.writtenIn === writtenIn) ? writtenIn : outerOwner;
    const { node: anchor } = scopes.find((scope) => scope.writtenIn === owner) ?? scopes[0];
    const mode = scopes.some(({ node }) => notesOn(node).hasSpreads) ? spreads : '';
    return getOrCreate(notesOn(anchor).shapes, `${mode} ${owner} ${scopes.map(keyOf)}`, () => {
      // An object may narrow an interface's field, so two selections of one field can be on different types.
      const type = scopes.find((scope) => isObjectType(scope.parent))?.parent ?? parent;
      const types = scopes.reduce((set, scope) => typeSets.narrow(set, scope.parent), typeSets.of(type));
      const seen = new Set<string>();
      const uses: Use[] = [];
      for (const scope of scopes) flatten(scope, types, spreads, seen, uses);
      const known = scopes.map(({ when }) => when);
      const variants = partition(types, uses).map(({ types, open, applying }) => {
        const merged = mergeUses(applying, known, { owner, spreads });
        return { types, open, fields: merged.fields, spreads: merged.spreads };
      });
      return { type: type.name, owner, variants, defers: uses.some(({ when }) => hasDefer(when)) || undefined };
    });
  }

  /** Groups types that get the same selections and the same treatment from a cache. */
  function partition(types: TypeSet, uses: Use[]): { types: string[]; open: boolean; applying: Use[] }[] {
    if (types.objects.size === 1 && !types.openAs)
      return [{ types: [...types.objects], open: false, applying: uses.filter((use) => use.types.objects.size > 0) }];
    const sets = [...new Set(uses.map((use) => use.types))];
    const has = (set: TypeSet, name: string | undefined): boolean =>
      name === undefined ? set.openAs !== undefined : set.objects.has(name);
    const hasId = uses.some(({ node, types: set }) => node.name.value === 'id' && has(set, undefined));
    const identityOf = (name: string | undefined): string => {
      if (name === undefined) return hasId ? 'id' : '';
      const type = lookup(model.types, name);
      return name === model.roots.query ? '(root)' : String(type.kind === 'object' && type.identity);
    };

    const members = [...types.objects, ...(types.openAs ? [undefined] : [])];
    const groups = groupBy(members, (name) => `${identityOf(name)} ${sets.map((set) => Number(has(set, name)))}`);
    return [...groups.values()].map((group) => ({
      types: group.filter((name) => name !== undefined),
      open: group.includes(undefined),
      applying: uses.filter((use) => has(use.types, group[0])),
    }));
  }

  function mergeUses(uses: Use[], known: Conditions[], task: Task): Pick<Variant, 'fields' | 'spreads'> {
    const fields = uses.filter((use): use is Use<FieldNode> => use.node.kind === Kind.FIELD);
    const named = uses.filter((use) => use.node.kind === Kind.FRAGMENT_SPREAD);
    return {
      fields: [...groupBy(fields, ({ node }) => responseKey(node)).values()].map((group) =>
        mergeField(group, known, task),
      ),
      spreads: [...groupBy(named, ({ node }) => node.name.value)].map(([fragment, group]) => ({
        fragment,
        ...presenceOf(waysOf(group), known),
      })),
    };
  }

  function mergeField(uses: Group<Use<FieldNode>>, known: Conditions[], task: Task): SelectedField {
    const { node, parent } = uses[0];
    const definition = fieldDefinition(parent, node);
    const { type, description, deprecation } = describe(definition);
    const ways = waysOf(uses);
    const { when, deferred } = presenceOf(ways, known);
    return {
      key: responseKey(node),
      name: node.name.value,
      type,
      args: toNamedValues(node.arguments),
      when,
      deferred,
      injected: uses.every((use) => isInjected(use.node)),
      extra: uses.every((use) => isExtra(use.node)),
      connection: uses.map((use) => connections.get(use.node.name)).find(Boolean),
      shape: node.selectionSet && mergeScopes(scopesInside(uses, withoutShared(ways)), task),
      description,
      deprecation,
    };
  }

  function describe(definition: FieldDefinition): Described {
    return getOrCreate(described, definition, () => ({
      type: typeRefOf(definition.type),
      ...(definition.name === '__typename' || input.undocumented ? {} : documentationOf(definition)),
    }));
  }

  function scopesInside(uses: Group<Use<FieldNode>>, ways: Conditions[]): Group<Scope> {
    return uses.map(({ node, parent, writtenIn }, index) => ({
      node: node.selectionSet,
      parent: typeInside(schema, parent, node),
      when: ways[index] ?? [],
      writtenIn,
    })) as Group<Scope>;
  }

  function scopeOf(node: NamedDefinition, when: Conditions = []): Scope {
    return { node: node.selectionSet, parent: typeOfDefinition(schema, node), when, writtenIn: idOf(node) };
  }

  return (node, spreads) => mergeScopes([scopeOf(node)], { owner: idOf(node), spreads });
}

function waysOf(uses: readonly Use[]): Conditions[] {
  return uses.map(({ when }) => when);
}
