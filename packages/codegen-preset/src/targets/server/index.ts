import type { Options } from '../../config/options.ts';
import type { NamedType } from '../../model/schema.ts';
import type { TargetGenerator } from '../target.ts';
import { identitiesOf } from '../typescript/client-project.ts';
import { lines, list, literal, template } from '../typescript/code.ts';
import { Project } from '../typescript/project.ts';
import { declareSchemaTypes } from '../typescript/schema-types.ts';
import { declareModel } from './models.ts';
import { declareServices } from './services.ts';

const PLUGIN = 'runtime/server/plugin.ts';

const isDeclared = ({ kind, name }: NamedType): boolean => kind !== 'scalar' && !name.startsWith('__');

/** A Fastify plugin that serves the schema, and the types of the services that it needs. */
export const generateServer: TargetGenerator = (model, options) => {
  const project = new Project(model, options, isDeclared);
  const types = [...model.schema.types.values()].filter(isDeclared);
  const composites = types.filter((type) => type.kind === 'object' || type.kind === 'abstract');

  for (const type of composites) declareModel(project, type);
  declareSchemaTypes(
    project,
    types.map(({ name }) => name),
    'received',
  );
  addPlugin(project, declareServices(project, composites));
  project.expose('runtime/server/resolvers.ts', ['type Context']);
  return project.output();
};

function addPlugin(project: Project, services: string): void {
  const { schema } = project.model;
  project.module('type-defs.ts').add(`export const typeDefs: string = ${template(schema.sdl)};`);

  const module = project.module('plugin.ts');
  const facts = [
    module.value('type-defs.ts', 'typeDefs'),
    `identities: ${literal(new Map([...identitiesOf(schema)].filter(([, fields]) => String(fields) !== 'id')))}`,
    `scalarKinds: ${literal(scalarKinds(project.options))}`,
  ];
  const types = `${module.type('services.ts', services)}, ${module.type('scalars.ts', 'Scalars')}`;
  module.add(
    lines(
      '/** Serves the schema at `/graphql`. Register it with your services, or with `mocks: true`. */',
      list(
        `export const graphqlPlugin: ${module.type(PLUGIN, 'GraphqlPlugin')}<${types}> = ${module.value(PLUGIN, 'createPlugin')}({`,
        facts,
        '});',
      ),
    ),
  );
  project.module('index.ts').reexport('plugin.ts', ['graphqlPlugin']);
}

/** The scalars that are mapped to a JSON primitive, which is all that mocks can know of a type. */
function scalarKinds({ scalars }: Options): Map<string, string> {
  return new Map(
    [...scalars].flatMap(([name, { output }]) =>
      output.kind === 'literal' && ['string', 'number', 'boolean'].includes(output.text) ? [[name, output.text]] : [],
    ),
  );
}
