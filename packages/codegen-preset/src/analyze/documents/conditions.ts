import { type DirectiveNode, Kind } from 'graphql';
import { getOrCreate } from '../../collections.ts';
import type { Condition, Guard, Spread } from '../../model/documents.ts';

/** Conditions that must all hold. */
export type Conditions = readonly Condition[];

const same = (a: Condition, b: Condition): boolean => a.variable === b.variable && a.is === b.is;
const includes = (all: Conditions, one: Condition): boolean => all.some((other) => same(one, other));
const implies = (known: Conditions, wanted: Conditions): boolean => wanted.every((one) => includes(known, one));

/** `outer` and a selection's own `@skip` and `@include`. Gives nothing if a constant one rules the selection out. */
export function narrow(outer: Conditions, directives: readonly DirectiveNode[] = []): Conditions | undefined {
  if (directives.length === 0) return outer;
  let conditions = outer;
  for (const { name, arguments: [argument] = [] } of directives) {
    if (name.value !== 'include' && name.value !== 'skip') continue;
    const is = name.value === 'include';
    if (argument?.value.kind === Kind.VARIABLE) {
      const condition = { variable: argument.value.name.value, is };
      if (!includes(conditions, condition)) conditions = [...conditions, condition];
    } else if (argument?.value.kind === Kind.BOOLEAN && argument.value.value !== is) return undefined;
  }
  return conditions;
}

const marks = new WeakMap<DirectiveNode, Condition>();
let lastMark = 0;

const isMark = ({ variable }: Condition): boolean => variable.startsWith('@');

/** `outer` and a `@defer`. While selections are merged, that counts as the condition that its fragment has come. */
export function afterDefer(outer: Conditions, directive: DirectiveNode | undefined): Conditions {
  if (!directive) return outer;
  const mark = getOrCreate(marks, directive, () => ({ variable: `@${++lastMark}`, is: true }));
  return includes(outer, mark) ? outer : [...outer, mark];
}

/** Whether some `@defer` is among these. */
export function hasDefer(conditions: Conditions): boolean {
  return conditions.some(isMark);
}

/** As `guardOf`, with what depends on variables told from what depends on `@defer`. */
export function presenceOf(
  ways: readonly Conditions[],
  known: readonly Conditions[],
): Pick<Spread, 'when' | 'deferred'> {
  const guard = guardOf(ways, known);
  if (!guard || !ways.some(hasDefer)) return { when: guard && guardOf(unmarked(ways), unmarked(known)) };
  const lags = (way: Conditions): boolean => known.some((given) => !implies(given, way.filter(isMark)));
  return { when: guardOf(unmarked(ways), unmarked(known)), deferred: ways.some(lags) || undefined };
}

function unmarked(ways: readonly Conditions[]): Conditions[] {
  return ways.map((way) => way.filter((one) => !isMark(one)));
}

/** When something selected under any of `ways` is present, given that one of `known` holds. Nothing means always. */
function guardOf(ways: readonly Conditions[], known: readonly Conditions[]): Guard | undefined {
  if (ways[0]?.length === 0 || known.every((given) => ways.some((way) => implies(given, way)))) return undefined;
  return ways.filter((way, index) => ways.findIndex((other) => implies(way, other)) === index);
}

/** Drops what all of `ways` share: inside a field, whatever it takes for the field to be there goes without saying. */
export function withoutShared(ways: readonly Conditions[]): Conditions[] {
  return ways.map((way) => way.filter((one) => !ways.every((other) => includes(other, one))));
}

/** A text that is equal for equal conditions. */
export function conditionsKey(conditions: Conditions): string {
  return conditions.map(({ variable, is }) => (is ? '+' : '-') + variable).join('');
}
