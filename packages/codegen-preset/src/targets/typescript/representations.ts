import { type FieldSet, type NamedType, namedTypeOf } from '../../model/schema.ts';
import { block, lines, quote, union } from './code.ts';
import type { Module } from './module.ts';
import type { Project } from './project.ts';
import { namedType, SCHEMA_FILE, wrapType } from './type-refs.ts';

/** The names of the types of what a gateway sends: by entity, and for any of them. */
export interface Representations {
  readonly byEntity: ReadonlyMap<string, string>;
  readonly any: string | undefined;
}

/** Declares, for each entity, what a gateway sends to ask for it. */
export function declareRepresentations(project: Project): Representations {
  const module = project.module(SCHEMA_FILE);
  const byEntity = new Map<string, string>();
  for (const [entity, { keys, required }] of project.model.schema.subgraph?.entities ?? []) {
    const name = project.names.claim(`${entity}Representation`);
    const arms = keys.map((key) => {
      const others = required.filter(
        (field, i) => ![...key, ...required.slice(0, i)].some((f) => f.name === field.name),
      );
      return block('{', [
        `__typename: ${quote(entity)};`,
        ...members(project, module, key, ''),
        ...members(project, module, others, '?'),
      ]);
    });
    module.add(lines(`/** What a gateway sends to ask for a ${entity}. */`, `export type ${name} = ${union(arms)};`));
    byEntity.set(entity, name);
  }
  if (byEntity.size === 0) return { byEntity, any: undefined };
  const namesOf = (kind: NamedType['kind']): string[] =>
    [...byEntity].flatMap(([entity, name]) => (project.type(entity).kind === kind ? name : []));
  const ofObjects = project.names.claim('Representation');
  module.add(`export type ${ofObjects} = ${union(namesOf('object'))};`);
  const ofInterfaces = namesOf('abstract');
  if (ofInterfaces.length === 0) return { byEntity, any: ofObjects };

  // Code that switches over a `Representation` has a case for each object type, and for no interface.
  const any = project.names.claim('AnyRepresentation');
  module.add(`export type ${any} = ${union([ofObjects, ...ofInterfaces])};`);
  return { byEntity, any };
}

function members(project: Project, module: Module, fields: FieldSet, optional: '' | '?'): string[] {
  return fields.map(({ name, type, fields: inner }) => {
    const named = project.type(namedTypeOf(type));
    // A representation is plain JSON: no scalar's `parseValue` has seen it.
    const leaf =
      named.kind === 'scalar' && !named.builtIn ? 'unknown' : namedType(project, module, named.name, 'input');
    return `${name}${optional}: ${wrapType(type, inner ? block('{', members(project, module, inner, '')) : leaf, false)};`;
  });
}
