import type { AbstractType, Field, NamedType, ObjectType } from '../../model/schema.ts';
import { block, documented, optionalMember, quote, union } from './code.ts';
import type { Project } from './project.ts';
import { SCHEMA_FILE, typeOf } from './type-refs.ts';

type Composite = ObjectType | AbstractType;

const isOwn = ({ name }: NamedType): boolean => !name.startsWith('__');

/** The types that a client declares: those that it uses, or with `schemaTypes` all of them. */
export function clientTypes({ model, options }: Project, used: ReadonlySet<string>): ReadonlySet<string> {
  if (!options.schemaTypes) return used;
  return new Set([...used, ...[...model.schema.types.values()].filter(isOwn).map(({ name }) => name)]);
}

/**
 * Declares the objects, interfaces and unions in the form that GraphQL Code Generator's `typescript` plugin gives them,
 * since the code that asks for them was written against that. It comes last, as they yield to every other name.
 */
export function addObjectTypes(project: Project): void {
  const types = [...project.model.schema.types.values()].filter(
    (type): type is Composite => isOwn(type) && 'fields' in type && type.kind !== 'input',
  );
  project.names.claimTypes(types);
  for (const type of types) project.module(SCHEMA_FILE).add(documented(type, declarationOf(project, type)));
}

function declarationOf(project: Project, type: Composite): string {
  const name = project.names.type(type.name);
  if (type.kind === 'abstract' && type.fields.length === 0)
    return `export type ${name} = ${union(type.possibleTypes.map((member) => project.names.type(member)))};`;
  const typename = type.kind === 'object' && `__typename?: ${quote(type.name)};`;
  // An alias, unlike an interface, can be passed as a `Record<string, unknown>`.
  return block(`export type ${name} = {`, [typename, ...type.fields.map((field) => memberOf(project, field))], '};');
}

function memberOf(project: Project, field: Field): string {
  const type = typeOf(project, project.module(SCHEMA_FILE), field.type, { direction: 'output', lenient: false });
  return documented(field, field.type.nullable ? optionalMember(field.name, type) : `${field.name}: ${type};`);
}
