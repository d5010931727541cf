import { introspectionOfSdl } from '../../load/introspection.ts';
import type { NamedType } from '../../model/schema.ts';
import { INTROSPECTION_FILE, SDL_MARK } from '../../ownership.ts';
import type { TargetGenerator } from '../target.ts';
import { block, documented, quote, union } from '../typescript/code.ts';
import { Project } from '../typescript/project.ts';
import { declareSchemaTypes } from '../typescript/schema-types.ts';
import { SCHEMA_FILE, typeOf } from '../typescript/type-refs.ts';

const isDeclared = ({ kind, name }: NamedType): boolean => kind !== 'scalar' && !name.startsWith('__');

/** What a schema package publishes: one SDL file with its directives, the introspection result, and every type. */
export const generateSchema: TargetGenerator = (model, options) => {
  const { schema } = model;
  const project = new Project(model, options, isDeclared);
  const module = project.module(SCHEMA_FILE);
  const types = [...schema.types.values()].filter(isDeclared);

  for (const type of types) {
    const name = project.names.type(type.name);
    if (type.kind === 'abstract') {
      module.add(
        documented(
          type,
          `export type ${name} = ${union(type.possibleTypes.map((member) => project.names.type(member)))};`,
        ),
      );
    } else if (type.kind === 'object') {
      const members = type.fields.map((field) =>
        documented(
          field,
          `${field.name}: ${typeOf(project, module, field.type, { direction: 'output', lenient: false })};`,
        ),
      );
      module.add(
        documented(type, block(`export interface ${name} {`, [`__typename: ${quote(type.name)};`, ...members])),
      );
    }
  }
  declareSchemaTypes(
    project,
    types.map(({ name }) => name),
    'sent',
  );

  project.addFile('schema.graphql', `${SDL_MARK}\n\n${schema.annotatedSdl}`);
  project.addFile(INTROSPECTION_FILE, `${introspectionOfSdl(schema.sdl)}\n`);
  return project.output();
};
