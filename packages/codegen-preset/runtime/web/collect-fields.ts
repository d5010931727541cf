import type { Variables } from '../common/documents.ts';
import { argumentsOf, type Directive, responseKey, type Selection, selectionsOf } from './syntax.ts';

/** One place where something is selected, with every `@include` and `@skip` on the way there. */
export interface Occurrence {
  readonly node: Selection;
  readonly conditions: readonly Directive[];
}

/** Gives the conditions for the inside of a fragment that applies. `node` is its spread, or the fragment itself. */
export type Intercept = (
  node: Selection,
  fragment: Selection,
  conditions: readonly Directive[],
) => readonly Directive[];

/** The fields that some selections have on one type, through their fragments, by response key. */
export function collectFields(
  parents: readonly Occurrence[],
  fragments: ReadonlyMap<string, Selection>,
  applies: (typeCondition: string) => boolean,
  intercept?: Intercept,
): Map<string, Occurrence[]> {
  const fields = new Map<string, Occurrence[]>();
  /** The fragments that apply whatever the variables are, so that a second spread adds nothing. */
  const settled = new Set<Selection>();

  function enter(parent: Occurrence): void {
    for (const node of selectionsOf(parent.node)) {
      const own = node.directives?.filter(({ name }) => name.value === 'include' || name.value === 'skip') ?? [];
      const conditions = [...parent.conditions, ...own];
      if (node.kind === 'Field') {
        fields.set(responseKey(node), [...(fields.get(responseKey(node)) ?? []), { node, conditions }]);
        continue;
      }
      const fragment = node.selectionSet ? node : fragments.get(node.name.value);
      if (!fragment || settled.has(fragment)) continue;
      if (fragment.typeCondition && !applies(fragment.typeCondition.name.value)) continue;
      const inner = intercept?.(node, fragment, conditions) ?? conditions;
      if (inner.length === 0) settled.add(fragment);
      enter({ node: fragment, conditions: inner });
    }
  }
  parents.forEach(enter);
  return fields;
}

/** Whether these variables let an occurrence through. */
export function isIncluded({ conditions }: Occurrence, variables: Variables): boolean {
  return conditions.every((node) => (argumentsOf(node, variables)['if'] === true) === (node.name.value === 'include'));
}
