import { type ExecutableDefinitionNode, type FieldNode, Kind, type SelectionSetNode } from 'graphql';
import type { Fragments } from '../core/operation.ts';

/** How large a definition is, with its fragments counted wherever they are spread. */
export interface Size {
  /** Of fields. Introspection has a rule of its own for that. */
  readonly depth: number;
  /** How many inline fragments stand directly inside each other. */
  readonly nesting: number;
  readonly aliases: number;
  /** Fields, spreads and inline fragments. */
  readonly selections: number;
  readonly introspects: boolean;
  /** A fragment leads back to itself, so the other figures are too small. */
  readonly isCyclic: boolean;
}

const NOTHING: Size = { depth: 0, nesting: 0, aliases: 0, selections: 0, introspects: false, isCyclic: false };
const CYCLE: Size = { ...NOTHING, isCyclic: true };

/**
 * Makes the function that measures a document's definitions, all of them in time linear in its text. It runs before
 * validation, which is the expensive part, so it takes unknown fields and cycles in its stride.
 */
export function createMeasurer(fragments: Fragments): (definition: ExecutableDefinitionNode) => Size {
  const sizes = new Map<string, Size>();

  function ofFragment(name: string): Size {
    const fragment = fragments[name];
    if (fragment && !sizes.has(name)) {
      sizes.set(name, CYCLE);
      sizes.set(name, ofSet(fragment.selectionSet, '', new Set(), 0));
    }
    return sizes.get(name) ?? NOTHING;
  }

  function ofField({ name, alias, selectionSet }: FieldNode, condition: string, seen: Set<string>): Size {
    const inner = selectionSet ? ofSet(selectionSet, '', new Set(), 0) : NOTHING;
    // Validation compares every two fields of one name, so repeats cost as aliases do.
    const coordinate = `${condition}.${name.value}`;
    const isAlias = alias !== undefined || seen.has(coordinate);
    if (!alias) seen.add(coordinate);
    const isIntrospection = name.value === '__schema' || name.value === '__type';
    return {
      ...inner,
      depth: isIntrospection ? 1 : inner.depth + 1,
      aliases: inner.aliases + Number(isAlias),
      introspects: inner.introspects || isIntrospection,
    };
  }

  function ofSet(set: SelectionSetNode, condition: string, seen: Set<string>, nesting: number): Size {
    let total: Size = { ...NOTHING, nesting };
    for (const node of set.selections) {
      let size: Size;
      if (node.kind === Kind.FIELD) size = ofField(node, condition, seen);
      else if (node.kind === Kind.FRAGMENT_SPREAD) size = ofFragment(node.name.value);
      else size = ofSet(node.selectionSet, node.typeCondition?.name.value ?? condition, seen, nesting + 1);
      total = {
        depth: Math.max(total.depth, size.depth),
        nesting: Math.max(total.nesting, size.nesting),
        aliases: total.aliases + size.aliases,
        selections: total.selections + size.selections + 1,
        introspects: total.introspects || size.introspects,
        isCyclic: total.isCyclic || size.isCyclic,
      };
    }
    return total;
  }

  return ({ selectionSet }) => ofSet(selectionSet, '', new Set(), 0);
}
