import { getOrCreate } from '../../collections.ts';
import type { Shape } from '../../model/documents.ts';
import { type InputValue, namedTypeOf } from '../../model/schema.ts';
import { list, literal, type Part, property, quote } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';

const VALUES = 'runtime/common/values.ts';

const marked = new WeakMap<Project, Set<string>>();

/** The scalars that a client must find in variables, and the input types that can hold one. */
function markedTypes(project: Project): Set<string> {
  const isScalar = (name: string): boolean => project.model.schema.types.get(name)?.kind === 'scalar';
  return getOrCreate(marked, project, () =>
    holdersOf(project, ['ID', 'Upload', ...codecsOf(project).keys()].filter(isScalar)),
  );
}

/** Some scalars, and the input types that can hold one. */
export function holdersOf(project: Project, scalars: Iterable<string>): Set<string> {
  const names = new Set(scalars);
  const inputs = [...project.model.schema.types.values()].filter((type) => type.kind === 'input');
  for (let size = 0; size < names.size; ) {
    size = names.size;
    for (const { name, fields } of inputs) if (fields.some(({ type }) => names.has(namedTypeOf(type)))) names.add(name);
  }
  return names;
}

/** Each scalar's codec, if it has one. */
export function codecsOf({ options }: Project): Map<string, { module: string; name: string }> {
  return new Map([...options.scalars].flatMap(([scalar, { codec }]) => (codec ? [[scalar, codec]] : [])));
}

/** How `module` refers to a scalar's codec, if it has one. */
export function codecOf(project: Project, module: Module, scalar: string): string | undefined {
  const codec = project.options.scalars.get(scalar)?.codec;
  return codec && module.value(codec.module, codec.name, `$${scalar}`);
}

/** The plan for some variables or input fields: the type of each that holds an `ID`, an `Upload` or a codec's scalar. */
export function inputPlan(project: Project, inputs: readonly Pick<InputValue, 'name' | 'type'>[]): Map<string, string> {
  const named = inputs.map(({ name, type }) => [name, namedTypeOf(type)] as const);
  return new Map(named.filter(([, type]) => markedTypes(project).has(type)));
}

/** The properties of `ValueFacts`, for the input types among `used`. */
export function valueFacts(project: Project, module: Module, used: Iterable<string>): Part[] {
  const inputs = [...used].sort().flatMap((name) => {
    const type = project.type(name);
    return type.kind === 'input' && markedTypes(project).has(name)
      ? [[name, inputPlan(project, type.fields)] as const]
      : [];
  });
  const codecs = [...codecsOf(project).keys()].map(
    (scalar) => `${property(scalar)}: ${codecOf(project, module, scalar)}`,
  );
  return [
    inputs.length > 0 && `inputs: ${literal(new Map(inputs))}`,
    codecs.length > 0 && list('codecs: {', codecs, '}'),
  ];
}

/** The plan for where a result has scalars with a codec, if anywhere. Parts that repeat are declared in `module`. */
export function resultPlan(project: Project, module: Module, root: Shape): string | undefined {
  const codecs = codecsOf(project);
  const plans = new Map<string, string | null>();
  const ids = new Map<Shape, number>();

  // A response key has one type whichever member of a union it is on, so a plan needs no cases.
  function planOf(shapes: readonly Shape[]): string | null {
    return getOrCreate(plans, String(shapes.map((shape) => getOrCreate(ids, shape, () => ids.size))), () => {
      const fields = shapes.flatMap(({ variants }) => variants.flatMap((variant) => variant.fields));
      const entries = [...new Map(fields.map((field) => [field.key, field]))].map(([key, { type, shape }]) => {
        const inner = new Set(fields.flatMap((field) => (field.key === key && field.shape) || []));
        const plan = shape ? planOf([...inner]) : codecs.has(namedTypeOf(type)) && quote(namedTypeOf(type));
        return plan ? `${property(key)}: ${plan}` : false;
      });
      if (!entries.some(Boolean)) return null;
      const text = list('{', entries, '}');
      if (!text.includes('\n')) return text;
      const name = `scalars${plans.size}`;
      module.add(`const ${name}: ${module.type(VALUES, 'Plan')} = ${text};`);
      return name;
    });
  }

  return codecs.size > 0 ? (planOf([root]) ?? undefined) : undefined;
}
