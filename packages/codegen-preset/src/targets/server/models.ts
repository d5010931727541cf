import { type AbstractType, type Field, namedTypeOf, type ObjectType } from '../../model/schema.ts';
import { block, documented, optionalMember, quote, union } from '../typescript/code.ts';
import type { Module } from '../typescript/module.ts';
import type { Project } from '../typescript/project.ts';
import { namedType, orUndefined, SCHEMA_FILE, wrapType } from '../typescript/type-refs.ts';
import { modelNamed, serverOnlyMembers } from './server-only.ts';

/** Whether a type is Query, Mutation or Subscription, under whatever name. */
export function isRoot(project: Project, name: string): boolean {
  return Object.values(project.model.schema.roots).includes(name);
}

/** Whether a type's default model has this field. One value cannot answer for all arguments, so those need resolvers. */
export function isCarriedByDefault(field: Field): boolean {
  return field.args.length === 0 && !field.resolved;
}

/** Whether every value of an interface or union must say its own `__typename`, which the default models do. */
export function namesItsType(project: Project, type: AbstractType): boolean {
  return ![type.name, ...type.possibleTypes].some((name) => hasOtherModel(project, name));
}

/** Whether something other than its default model stands for a type. */
export function hasOtherModel({ options, model }: Project, name: string): boolean {
  const type = model.schema.types.get(name);
  return options.mappers.has(name) || (type?.kind === 'object' && type.modelOf !== undefined);
}

/** What a resolver may return for a field, or a model may carry for it. */
export function valueType(project: Project, module: Module, { type }: Field): string {
  const name = namedTypeOf(type);
  const isPlainId = name === 'ID' && !project.options.scalars.has(name);
  const inner = isPlainId ? 'string | number' : namedType(project, module, name, 'output');
  const text = wrapType(type, inner, true, isPlainId);
  return type.nullable ? orUndefined(text) : text;
}

/** Declares what stands for a type on the server: what resolvers return for it, and get as their parent. */
export function declareModel(project: Project, type: ObjectType | AbstractType): void {
  const module = project.module(SCHEMA_FILE);
  const name = project.names.type(type.name);
  const mapper = project.options.mappers.get(type.name);
  const alias = (to: string): void => module.add(documented(type, `export type ${name} = ${to};`));

  if (mapper) alias(module.userType(mapper, `$${type.name}`));
  else if (isRoot(project, type.name)) alias('object');
  else if (type.kind === 'object' && type.modelOf) alias(`Omit<${modelNamed(project, type.modelOf)}, '__typename'>`);
  else if (type.kind === 'abstract') {
    const members = type.possibleTypes.map((member) => {
      const model = project.names.type(member);
      return namesItsType(project, type) ? `(${model} & { __typename: ${quote(member)} })` : model;
    });
    alias(union(members));
  } else {
    const members = type.fields.filter(isCarriedByDefault).map((field) => {
      const text = wrapType(field.type, namedType(project, module, namedTypeOf(field.type), 'output'), true);
      return documented(
        field,
        field.type.nullable ? optionalMember(field.name, orUndefined(text)) : `${field.name}: ${text};`,
      );
    });
    module.add(
      documented(
        type,
        block(`export interface ${name} {`, [
          `__typename?: ${quote(type.name)};`,
          ...members,
          ...serverOnlyMembers(project, type.name),
        ]),
      ),
    );
  }
}
