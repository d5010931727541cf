// An `ID` says by its type that it may be a temporary id. Any other key is an `Int` or a `String` like many others, so
// these plans go by the names that the schema gives it.
import { snakeCase } from 'change-case';
import { getOrCreate } from '../../collections.ts';
import type { Operation, Shape } from '../../model/documents.ts';
import { type InputValue, namedTypeOf } from '../../model/schema.ts';
import type { NamedValue, Value } from '../../model/values.ts';
import { holdersOf } from './plans.ts';
import type { Project } from './project.ts';

/** The names that a schema has for the values of one scalar, in snake case. */
interface Names {
  /** Key fields. A longer name that ends in one, as `parent_id` does, counts too. */
  readonly keys: Set<string>;
  /** The types that have such a key, and the fields that link to them. */
  readonly links: Set<string>;
  /** Fields that are no keys. */
  readonly values: Set<string>;
}

interface KeyFacts {
  /** By scalar. */
  readonly names: ReadonlyMap<string, Names>;
  /** The input types that can hold one of those scalars. */
  readonly holders: ReadonlySet<string>;
}

const known = new WeakMap<Project, KeyFacts>();

function keyFactsOf(project: Project): KeyFacts {
  return getOrCreate(known, project, () => {
    const types = [...project.model.schema.types.values()];
    const objects = types.filter((type) => type.kind === 'object');
    const names = new Map<string, Names>();
    const linked = new Map<string, Names[]>();
    for (const { name, fields, identity } of objects) {
      for (const field of fields.filter((candidate) => identity.includes(candidate.name))) {
        const scalar = namedTypeOf(field.type);
        if (scalar === 'ID' || scalar === 'Boolean' || project.type(scalar).kind !== 'scalar') continue;
        const own = getOrCreate(names, scalar, (): Names => ({ keys: new Set(), links: new Set(), values: new Set() }));
        own.keys.add(snakeCase(field.name));
        own.links.add(snakeCase(name));
        getOrCreate(linked, name, () => []).push(own);
      }
    }
    for (const { name, type } of names.size > 0 ? objects.flatMap(({ fields }) => fields) : []) {
      names.get(namedTypeOf(type))?.values.add(snakeCase(name));
      for (const { links } of linked.get(namedTypeOf(type)) ?? []) links.add(snakeCase(name));
    }
    return { names, holders: holdersOf(project, names.keys()) };
  });
}

/** What a plan has for a value of some type that goes by these names, if anything. */
function markOf(project: Project, type: string, given: readonly string[]): string | undefined {
  const { names, holders } = keyFactsOf(project);
  if (!holders.has(type)) return undefined;
  const plain = given.map((name) => snakeCase(name));
  const own = names.get(type);
  // A filter such as `id: { _eq: 7 }` holds nothing but keys.
  if (!own) return plain.some((name) => [...names.values()].some(({ keys }) => keys.has(name))) ? '$key' : type;
  const isKey = (name: string): boolean =>
    own.links.has(name) || [...own.keys].some((key) => `_${name}`.endsWith(`_${key}`));
  if (plain.some((name) => isKey(name) || isKey(name.replace(/s$/, '')))) return '$key';
  return plain.some((name) => own.values.has(name)) ? undefined : '$doubt';
}

function planOf(project: Project, inputs: readonly InputValue[], aliases?: Map<string, string[]>): Map<string, string> {
  return new Map(
    inputs.flatMap(({ name, type }) => {
      const mark = markOf(project, namedTypeOf(type), [name, ...(aliases?.get(name) ?? [])]);
      return mark ? [[name, mark]] : [];
    }),
  );
}

/** An operation's `keys`. A variable also goes by the arguments and input fields that it is given to. */
export function keyPlan(project: Project, { variables, unmasked }: Operation): Map<string, string> {
  const { holders } = keyFactsOf(project);
  if (!variables.some(({ type }) => holders.has(namedTypeOf(type)))) return new Map();
  const uses = new Map<string, string[]>();
  function note({ name, value }: NamedValue, outer?: string): void {
    // An operator, as in `_eq`, is about the field that it stands in.
    const own = outer !== undefined && /^_|^(eq|in|equals|set|connect)$/.test(name) ? outer : name;
    const visit = (part: Value): void => {
      if (part.kind === 'variable') getOrCreate(uses, part.name, () => []).push(own);
      else if (part.kind === 'list') part.items.forEach(visit);
      else if (part.kind === 'object') for (const field of part.fields) note(field, own);
    };
    visit(value);
  }
  const shapes = new Set<Shape>([unmasked]);
  for (const { variants } of shapes) {
    for (const { args, shape } of variants.flatMap(({ fields }) => fields)) {
      for (const argument of args) note(argument);
      if (shape) shapes.add(shape);
    }
  }
  return planOf(project, variables, uses);
}

/** The `keyInputs` of the input types among `used`. */
export function keyInputPlans(project: Project, used: Iterable<string>): Map<string, Map<string, string>> {
  return new Map(
    [...used].sort().flatMap((name) => {
      const type = project.type(name);
      return type.kind === 'input' && keyFactsOf(project).holders.has(name)
        ? [[name, planOf(project, type.fields)]]
        : [];
    }),
  );
}
