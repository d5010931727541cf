import { type InputType, type InputValue, namedTypeOf, type TypeRef } from '../../model/schema.ts';
import { block, lines, list, property, quote, union } from '../typescript/code.ts';
import type { Project } from '../typescript/project.ts';
import { namedType } from '../typescript/type-refs.ts';

const FILE = 'conversions.ts';

/** Writes `mapNewTask(input)` for each input with `@mapsTo`. The compiler checks it against the user's type. */
export function addConversions(project: Project): void {
  const inputs = [...project.model.schema.types.values()].filter(
    (type): type is InputType & { mapsTo: string } => type.kind === 'input' && type.mapsTo !== undefined,
  );
  if (inputs.length === 0) return;
  const module = project.module(FILE);
  const names = new Map(inputs.map(({ name }) => [name, project.names.claim(`map${project.names.type(name)}`)]));

  /** An input inside another is converted too, if it has its own `@mapsTo`. */
  function converted(value: string, type: TypeRef): string {
    const convert = names.get(namedTypeOf(type));
    if (!convert) return value;
    const call =
      type.kind === 'list' ? `${value}.map((item) => ${converted('item', type.item)})` : `${convert}(${value})`;
    return type.nullable ? `${value} && ${call}` : call;
  }

  function entry({ name, type, defaultValue, mapsTo = name }: InputValue, oneOf: boolean): string {
    const filled = `${property(mapsTo)}: ${converted(`input.${name}`, oneOf ? { ...type, nullable: false } : type)}`;
    // An absent field stays absent, which is what lets a patch leave a column alone.
    return type.nullable && !defaultValue ? `...(input.${name} !== undefined && { ${filled} })` : filled;
  }

  for (const { name, fields, mapsTo, oneOf } of inputs) {
    const own = project.options.conversions.get(name);
    const target = own ? module.userType(own, `$${name}`) : namedType(project, module, mapsTo, 'output');
    const filled = union(fields.map((field) => quote(field.mapsTo ?? field.name)));
    const rest = `...[rest]: ${module.type('runtime/server/schema/conversion.ts', 'Rest')}<${target}, ${filled}>`;
    const head = list(
      `export function ${names.get(name)}(`,
      [`input: ${namedType(project, module, name, 'input')}`, rest],
      ')',
    );
    module.add(
      lines(
        `/** Converts a ${name}. \`rest\` has the properties that it does not fill. */`,
        block(`${head.replace(/,\n\)$/, '\n)')}: ${target} {`, [
          list('return {', ['...rest', ...fields.map((field) => entry(field, oneOf))], '};'),
        ]),
      ),
    );
  }
  project.module('index.ts').reexport(FILE, [...names.values()]);
}
