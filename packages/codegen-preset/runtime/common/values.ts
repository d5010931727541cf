import { hasOwn } from './keys.ts';

/** The keys from the top of a value down to a part of it. */
export type Path = readonly (string | number)[];

/**
 * Where the scalars that need attention are in a value: by key, a scalar's name, an input type's name, or a plan for
 * what is inside. Lists are passed through.
 */
export interface Plan {
  readonly [key: string]: string | Plan;
}

/** Turns a scalar's JSON into the value that your code works with, and back. */
export interface Codec<Value = unknown, Wire = unknown> {
  parse(wire: Wire): Value;
  serialize(value: Value): Wire;
}

/** What the generator tells a client about values. */
export interface ValueFacts {
  /** The plan of each input type that holds an `ID`, an `Upload` or a scalar with a codec. */
  readonly inputs?: Readonly<Record<string, Plan>>;
  /** The same for keys that are no `ID`s, as an operation's `keys` has them. */
  readonly keyInputs?: Readonly<Record<string, Plan>>;
  readonly codecs?: Readonly<Record<string, Codec>>;
}

type Visit = (scalar: string, value: unknown, path: Path) => unknown;

/** A copy of `value` with each scalar of the plan replaced by what `visit` gives. It ends because the value does. */
export function mapScalars<T>(
  facts: ValueFacts,
  plan: Plan | string | undefined,
  value: T,
  visit: Visit,
  path: Path = [],
): T {
  if (plan === undefined || value === null || value === undefined) return value;
  if (Array.isArray(value)) return value.map((item, i) => mapScalars(facts, plan, item, visit, [...path, i])) as T;
  const inner = typeof plan !== 'string' ? plan : facts.inputs && hasOwn(facts.inputs, plan) && facts.inputs[plan];
  if (!inner) return visit(plan as string, value, path) as T;
  const copy = { ...value } as Record<string, unknown>;
  for (const key of Object.keys(inner)) {
    if (hasOwn(copy, key)) copy[key] = mapScalars(facts, inner[key], copy[key], visit, [...path, key]);
  }
  return copy as T;
}

/** A value with its scalars passed through their codecs, in one direction. */
export function convert<T>(facts: ValueFacts, plan: Plan | undefined, value: T, direction: keyof Codec): T {
  const { codecs } = facts;
  if (!codecs) return value;
  return mapScalars(facts, plan, value, (scalar, item) => {
    const codec = codecs[scalar];
    return codec ? codec[direction](item) : item;
  });
}

/** Where variables hold values of one scalar. */
export function pathsOf(facts: ValueFacts, plan: Plan | undefined, variables: object, scalar: string): Path[] {
  const paths: Path[] = [];
  mapScalars(facts, plan, variables, (name, _value, path) => name === scalar && paths.push(path));
  return paths;
}

/** The part of a value at a path. */
export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((part, key) => (part as Record<string, unknown> | null | undefined)?.[key], value);
}

/** A copy of a value with another part at a path. */
export function withValueAt<T>(value: T, [key, ...rest]: Path, part: unknown): T {
  if (key === undefined) return part as T;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copy[key] = withValueAt(copy[key], rest, part);
  return copy as T;
}
