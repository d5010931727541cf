import { lookup } from '../../collections.ts';
import { type Documents, fieldsOf } from '../../model/documents.ts';
import { type EnumType, type InputType, type InputValue, namedTypeOf, type Schema } from '../../model/schema.ts';
import { block, documented, lines, optionalMember, property, quote, union } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';
import { declareScalars, orUndefined, SCHEMA_FILE, typeOf } from './type-refs.ts';

/** Inputs as a client writes them, or as a resolver gets them: with defaults filled in and no `undefined`. */
export type Side = 'sent' | 'received';

/** The members of a type for arguments, variables or input fields. */
export function inputMembers(project: Project, module: Module, inputs: readonly InputValue[], side: Side): string[] {
  return inputs.map((input) => {
    const type = typeOf(project, module, input.type, { direction: 'input', lenient: side === 'sent' });
    const {
      name,
      defaultValue,
      type: { nullable },
    } = input;
    if (side === 'received') return documented(input, `${name}${nullable && !defaultValue ? '?' : ''}: ${type};`);
    return documented(input, nullable || defaultValue ? optionalMember(name, orUndefined(type)) : `${name}: ${type};`);
  });
}

/** Declares the scalars, and the enums and input types among `names`. */
export function declareSchemaTypes(project: Project, names: Iterable<string>, side: Side): void {
  const module = project.module(SCHEMA_FILE);
  for (const type of [...names].sort().map((name) => project.type(name))) {
    if (type.kind === 'enum') module.add(enumDeclaration(project, type));
    if (type.kind === 'input') module.add(documented(type, inputDeclaration(project, module, type, side)));
  }
  declareScalars(project);
  project.module('index.ts').reexport(SCHEMA_FILE, '*');
}

/** The types that documents and `more` mention, and the types inside those that are inputs. */
export function typesUsedBy(documents: Documents, schema: Schema, more: readonly InputValue[] = []): Set<string> {
  const variables = documents.operations.flatMap((operation) => operation.variables);
  const fields = fieldsOf(documents, 'masked');
  const used = new Set([...variables, ...fields, ...more].map(({ type }) => namedTypeOf(type)));
  for (const name of used) {
    const type = schema.types.get(name);
    if (type?.kind === 'input') for (const field of type.fields) used.add(namedTypeOf(field.type));
  }
  return used;
}

function enumDeclaration(project: Project, type: EnumType): string {
  const name = project.names.type(type.name);
  const keys = project.names.enumKeys(type);
  const members = type.values.map((value) =>
    documented(value, `${property(lookup(keys, value.name))}: ${quote(value.name)},`),
  );
  return lines(
    documented(type, `export type ${name} = ${union(type.values.map((value) => quote(value.name)))};`),
    block(`export const ${name} = {`, members, '} as const;'),
  );
}

function inputDeclaration(project: Project, module: Module, type: InputType, side: Side): string {
  const name = project.names.type(type.name);
  if (!type.oneOf) return block(`export interface ${name} {`, inputMembers(project, module, type.fields, side));

  const arms = type.fields.map((chosen) =>
    block('{', [
      ...inputMembers(project, module, [{ ...chosen, type: { ...chosen.type, nullable: false } }], side),
      ...type.fields.map((other) => other !== chosen && optionalMember(other.name, 'never')),
    ]),
  );
  return `export type ${name} = ${arms.join(' | ')};`;
}
