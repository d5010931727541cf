import type { OperationKind, Policy, RootField } from '../../common/documents.ts';
import { isPlainObject, own } from '../../common/keys.ts';
import type { Plan } from '../../common/values.ts';
import type { Change } from '../changes.ts';
import type { Built } from '../types.ts';
import type { BuildOptions } from './selection.ts';

/** What the schema's directives say of a field. */
interface FieldPolicy extends Policy {
  /** The tags of the entities that it gives, lists or counts, of those that a declared mutation changes. */
  readonly shows?: readonly string[];
  /** For a declared mutation. `refusal` has the names of the fields that lead to its list of errors. */
  readonly change?: Pick<Change, 'tag' | 'refusedAs'> & { readonly refusal?: readonly string[] };
}

/** A field's named type, the types of its arguments, and what the schema's directives say. */
type FieldOutline = readonly [type?: string, args?: Readonly<Record<string, string>>, policy?: FieldPolicy];

/** Each type's fields, but for plain scalars without arguments. An interface or a union has `$abstract`. */
export type Outline = Readonly<Record<string, Readonly<Record<string, FieldOutline>>>>;

type Given = Readonly<Record<string, unknown>>;

/** A field as text, with where its result has scalars that may need a codec. */
interface Printed {
  readonly key: string;
  readonly name: string;
  readonly head: string;
  readonly body: string;
  readonly plan: Plan | string | undefined;
  readonly policy: FieldPolicy | undefined;
  /** What is selected of it, on any of its types. */
  readonly children: readonly Printed[];
  /** The variable of each argument. */
  readonly args: readonly (readonly [string, string])[];
  /** The variables below it. */
  readonly inner: readonly string[];
}

const inParentheses = (items: readonly string[]): string => (items.length > 0 ? `(${items.join(' ')})` : '');

/** Only names get into an operation's text, and this is where each is checked to be one. */
function checked(name: string): string {
  if (/^[A-Za-z_]\w*$/.test(name) && name !== '__proto__') return name;
  throw new Error(`${JSON.stringify(name)} is not a GraphQL name.`);
}

/** One operation, while it is being built. */
class Draft {
  readonly variables = new Map<string, { readonly type: string; readonly value: unknown }>();
  private readonly outline: Outline;

  constructor(outline: Outline) {
    this.outline = outline;
  }

  fields(type: string, selection: Given): Printed[] {
    return Object.entries(selection).flatMap(([text, given]) => {
      if (!given || text === '$args' || text === '$on') return [];
      const [key = '', field] = text.split(/: ([\s\S]*)/, 2).map(checked);
      const name = field ?? key;
      const [fieldType, argumentTypes, policy] = own(own(this.outline, type), name) ?? [];
      const inside = isPlainObject(given) ? given : {};
      const args = Object.entries(inside['$args'] ?? {}).flatMap(([argument, value]) => {
        const argumentType = own(argumentTypes, argument);
        if (!argumentType) throw new Error(`${type}.${name} has no argument ${JSON.stringify(argument)}.`);
        return value === undefined ? [] : [[argument, this.variable(argument, argumentType, value)] as const];
      });
      const before = this.variables.size;
      const { body, plan, children } =
        fieldType && own(this.outline, fieldType)
          ? this.object(fieldType, inside)
          : { body: '', plan: fieldType, children: [] };
      const head = `${key === name ? '' : `${key}:`}${name}${inParentheses(args.map(([argument, variable]) => `${argument}:$${variable}`))}`;
      return { key, name, head, body, plan, policy, children, args, inner: [...this.variables.keys()].slice(before) };
    });
  }

  variable(wanted: string, type: string, value: unknown): string {
    let name = wanted;
    for (let suffix = 2; this.variables.has(name); suffix++) name = `${wanted}_${suffix}`;
    this.variables.set(name, { type, value });
    return name;
  }

  private object(type: string, selection: Given): { body: string; plan: Plan; children: Printed[] } {
    const fields = this.fields(type, selection);
    const members = Object.entries(selection['$on'] ?? {}).flatMap(([member, given]) =>
      given ? { member, ...this.object(checked(member), given) } : [],
    );
    const needsTypename =
      (own(own(this.outline, type), '$abstract') || fields.length === 0) && !selection['__typename'];
    const parts = [
      ...(needsTypename ? ['__typename'] : []),
      ...fields.map(({ head, body }) => head + body),
      ...members.map(({ member, body }) => `...on ${member}${body}`),
    ];
    return {
      body: `{${parts.join(' ')}}`,
      plan: [planOf(fields), ...members.map(({ plan }) => plan)].reduce(mergePlans),
      children: [...fields, ...members.flatMap(({ children }) => children)],
    };
  }
}

function planOf(fields: readonly Printed[]): Plan {
  return Object.fromEntries(fields.flatMap(({ key, plan }) => (plan ? [[key, plan]] : [])));
}

function mergePlans(a: Plan, b: Plan): Plan {
  const merged = Object.entries(b).map(([key, plan]) => {
    const other = own(a, key);
    return [key, typeof plan === 'object' && typeof other === 'object' ? mergePlans(other, plan) : plan];
  });
  return { ...a, ...Object.fromEntries(merged) };
}

function shownBy({ policy, children }: Printed): string[] {
  return [...(policy?.shows ?? []), ...children.flatMap(shownBy)];
}

/** The response keys under which a path of fields is selected. A key that also stands for another field tells nothing. */
function keysAlong(fields: readonly Printed[], [name, ...rest]: readonly string[]): string[][] {
  if (name === undefined) return [[]];
  return fields
    .filter(({ key }) => fields.every((other) => other.key !== key || other.name === name))
    .flatMap(({ key, children }) => keysAlong(children, rest).map((keys) => [key, ...keys]));
}

function changeOf({ key, policy, children }: Printed): Change | [] {
  if (!policy?.change) return [];
  const { refusal, ...change } = policy.change;
  return { ...change, key, refusals: refusal ? keysAlong(children, refusal) : [] };
}

function build(
  outline: Outline,
  kind: OperationKind,
  root: string,
  selection: Given,
  options: BuildOptions = {},
): Built<never, never> {
  const draft = new Draft(outline);
  const fields = draft.fields(root, selection);
  if (fields.length === 0) throw new Error(`The ${kind} selects no field.`);
  const canSplit = fields.length > 1 && fields.some(({ policy }) => policy?.ttl !== undefined);
  const roots = fields.map((field): RootField => {
    const { key, name, body, policy, args, inner } = field;
    return {
      ...policy,
      ...(policy?.ttl !== undefined && { tags: [...new Set([...(policy.tags ?? []), ...shownBy(field)])] }),
      key,
      name,
      args: (variables) => Object.fromEntries(args.map(([argument, variable]) => [argument, variables[variable]])),
      selection: [body, ...inner],
      ...(canSplit && { skip: draft.variable(`skip_${key}`, 'Boolean!', false) }),
    };
  });
  const changes = fields.flatMap(changeOf);

  const declared = [...draft.variables];
  const name = options.name && checked(options.name);
  const head = `${kind}${name ? ` ${name}` : ''}${inParentheses(declared.map(([variable, { type }]) => `$${variable}:${type}`))}`;
  const selections = fields.map(
    ({ head: field, body }, index) => `${field}${canSplit ? `@skip(if:$${roots[index]?.skip})` : ''}${body}`,
  );
  const query = `${head}{${selections.join(' ')}}`;
  const inputs = Object.fromEntries(declared.map(([variable, { type }]) => [variable, type.replace(/\W/g, '')]));
  return {
    kind: kind as never,
    query,
    variables: Object.fromEntries(declared.map(([variable, { value }]) => [variable, value])),
    operation: { kind, name: name ?? '', text: query, fragments: [], roots, changes, inputs, scalars: planOf(fields) },
  };
}

/** The builder for one kind of operation. */
export function builderOf(
  outline: Outline,
  kind: OperationKind,
  root: string,
): (selection: object, options?: BuildOptions) => Built<never, never> {
  return (selection, options) => build(outline, kind, root, selection as Given, options);
}

/** The builder for `_entities`. */
export function entitiesBuilderOf(
  outline: Outline,
  root: string,
): (representations: readonly unknown[], selections: object, options?: BuildOptions) => Built<never, never> {
  return (representations, $on, options) =>
    build(outline, 'query', root, { _entities: { $args: { representations }, $on } }, options);
}
