import { getOrCreate } from '../../collections.ts';
import { namedTypeOf } from '../../model/schema.ts';
import { block, documented, optionalMember } from '../typescript/code.ts';
import type { Project } from '../typescript/project.ts';
import { namedType, orUndefined, SCHEMA_FILE, wrapType } from '../typescript/type-refs.ts';

const claimed = new WeakMap<Project, Map<string, string>>();

/** The members that a type's model has for the server alone, from `@glSkipOnClient`. */
export function serverOnlyMembers(project: Project, type: string): string[] {
  return (project.model.schema.serverOnly.get(type) ?? []).map((field) => {
    const text = wrapType(field.type, modelNamed(project, namedTypeOf(field.type)), true);
    return documented(
      field,
      field.type.nullable ? optionalMember(field.name, orUndefined(text)) : `${field.name}: ${text};`,
    );
  });
}

/** How the file of models writes a type, which may be one that clients do not see. That is declared on first use. */
export function modelNamed(project: Project, type: string): string {
  const { types, serverOnly } = project.model.schema;
  const module = project.module(SCHEMA_FILE);
  if (types.has(type)) return namedType(project, module, type, 'output');
  if (!serverOnly.has(type)) return 'unknown';

  const names = getOrCreate(claimed, project, () => new Map<string, string>());
  const known = names.get(type);
  if (known) return known;
  const name = project.names.claim(type);
  names.set(type, name);
  module.add(block(`export interface ${name} {`, serverOnlyMembers(project, type)));
  return name;
}
