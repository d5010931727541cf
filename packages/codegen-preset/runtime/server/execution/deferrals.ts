import {
  type DirectiveNode,
  type FieldNode,
  type FragmentSpreadNode,
  type InlineFragmentNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';

/** One `@defer` of an operation, inside one other or none. It stands for all the objects that its fragment applies to. */
export interface Deferral {
  readonly id: number;
  readonly directive: DirectiveNode;
  readonly parent: Deferral | undefined;
}

/** The fragments that wait for a field, in order. There are none for a field of the first part. */
export type Owners = readonly Deferral[];

/** A selection set, and the deferred fragment that it is in. */
export interface Scope {
  readonly selectionSet: SelectionSetNode | undefined;
  readonly deferral?: Deferral | undefined;
}

/** Each can have a fragment planned once more, and nesting multiplies them. Any more are not deferred. */
const MAX_DEFERRALS = 100;

/** The value of one of a directive's arguments. */
export function argumentOf(directive: DirectiveNode, name: string, variables: Variables): unknown {
  const argument = directive.arguments?.find((other) => other.name.value === name);
  return argument && valueFromASTUntyped(argument.value, variables);
}

/**
 * The deferred fragments of one program. A field inside one is planned with a copy of its node, so plans, which go by
 * their nodes, tell it from the same field elsewhere.
 */
export class Deferrals {
  readonly #conditions: Variables;
  readonly #all: Deferral[] = [];
  readonly #copies = new Map<Deferral, Map<FieldNode, FieldNode>>();
  readonly #homes = new Map<object, Deferral>();

  constructor(conditions: Variables) {
    this.#conditions = conditions;
  }

  /** The deferred fragment that a fragment's fields are in: its own, or else `parent`. */
  inside(node: FragmentSpreadNode | InlineFragmentNode, parent: Deferral | undefined): Deferral | undefined {
    const directive = node.directives?.find(({ name }) => name.value === 'defer');
    if (!directive || argumentOf(directive, 'if', this.#conditions) === false) return parent;
    const known = this.#all.find((other) => other.directive === directive && other.parent === parent);
    if (known || this.#all.length >= MAX_DEFERRALS) return known ?? parent;
    const deferral = { id: this.#all.length, directive, parent };
    this.#all.push(deferral);
    return deferral;
  }

  /** A field's node, as it stands in a deferred fragment. */
  place(node: FieldNode, deferral: Deferral): FieldNode {
    const copies = this.#copies.get(deferral) ?? new Map<FieldNode, FieldNode>();
    const copy = copies.get(node) ?? { ...node };
    this.#copies.set(deferral, copies.set(node, copy));
    this.#homes.set(copy, deferral);
    return copy;
  }

  /** Undoes `place`. */
  homeOf(node: object): Deferral | undefined {
    return this.#homes.get(node);
  }

  /** A field runs once, with the outermost of the fragments that select it. */
  ownersOf(nodes: readonly object[]): Owners {
    const homes = new Set(nodes.map((node) => this.homeOf(node)));
    if (homes.has(undefined)) return [];
    const isInner = ({ parent }: Deferral): boolean => parent !== undefined && (homes.has(parent) || isInner(parent));
    return ([...homes] as Deferral[]).filter((home) => !isInner(home)).sort((a, b) => a.id - b.id);
  }
}

/** A text that is equal for the same owners. */
export function keyOf(owners: Owners): string {
  return owners.map(({ id }) => id).join();
}
