import type { Options } from '../../config/options.ts';
import type { Field, Schema, Subgraph } from '../../model/schema.ts';
import { customIdentitiesOf } from '../typescript/client-project.ts';
import { block, lines, list, literal, template } from '../typescript/code.ts';
import type { Project } from '../typescript/project.ts';
import type { Representations } from '../typescript/representations.ts';
import { SCALARS_FILE, SCHEMA_FILE } from '../typescript/type-refs.ts';
import { serverMeanings } from './meanings.ts';

const PLUGIN = 'runtime/server/plugin.ts';
const TEST_CLIENT = 'runtime/server/testing/test-client.ts';

/** The runtime module for the `Upload` scalar. */
export const UPLOADS = 'runtime/server/transports/uploads.ts';

/** Writes `graphqlPlugin`: the runtime's plugin, given this project's facts. */
export function addPlugin(project: Project, services: string, hasUploads: boolean): void {
  const { schema } = project.model;
  const { subgraph } = schema;
  const typeDefs = project.module('type-defs.ts');
  typeDefs.add(`export const typeDefs: string = ${template(schema.sdl)};`);
  if (subgraph) typeDefs.add(`export const subgraphSdl: string = ${template(subgraph.sdl)};`);

  const { released } = project.options;
  if (released.size > 0) {
    const comment = '/** The operations of every release that has not been retired. */';
    project
      .module('released.ts')
      .add(lines(comment, `export const released: Record<string, string> = ${literal(released)};`));
  }

  const module = project.module('plugin.ts');
  const fields = [...fieldsOf(schema)];
  const facts = [
    module.value(typeDefs.path, 'typeDefs'),
    `identities: ${literal(customIdentitiesOf(schema))}`,
    `scalarKinds: ${literal(scalarKinds(project.options))}`,
    `auth: ${literal(authRulesOf(schema))}`,
    `validated: ${literal(fields.flatMap(([name, { validated }]) => (validated ? name : [])))}`,
    serverMeanings(schema),
    schema.costs && `costs: ${literal(schema.costs)}`,
    subgraph && federationFacts(subgraph, module.value(typeDefs.path, 'subgraphSdl')),
    released.size > 0 && module.value('released.ts', 'released'),
    hasUploads && module.value(UPLOADS, 'uploads'),
  ];
  const type = `${module.type(PLUGIN, 'GraphqlPlugin')}<${module.type('services.ts', services)}, ${module.type(SCALARS_FILE, 'Scalars')}>`;
  module.add(
    lines(
      '/** Serves the schema at `/graphql`. Register it with your services, or with `mocks: true`. */',
      list(`export const graphqlPlugin: ${type} = ${module.value(PLUGIN, 'createPlugin')}({`, facts, '});'),
    ),
  );
  project.module('index.ts').reexport(module.path, ['graphqlPlugin']);
}

/** Writes `createTestClient`. */
export function addTestClient(project: Project, { any }: Representations): void {
  const module = project.module('test-client.ts');
  const name = project.names.claim('createTestClient');
  const build = module.value(TEST_CLIENT, 'buildTestClient');
  const representation = any ? `${module.namespace(SCHEMA_FILE, 'Schema')}.${any}` : 'never';
  const signature = `(...args: Parameters<typeof ${build}>): ${module.type(TEST_CLIENT, 'TestClient')}<${representation}>`;
  module.add(
    lines(
      '/** Runs operations through a Fastify app that has registered `graphqlPlugin`, without a socket. */',
      block(`export function ${name}${signature} {`, [`return ${build}(...args);`]),
    ),
  );
  project.module('index.ts').reexport(module.path, [name]);
}

/** Types and interfaces have theirs too, for the fields that a plugin adds. */
function authRulesOf({ types }: Schema): Map<string, Field['auth']> {
  const places = [...types.values()].flatMap((type) =>
    type.kind === 'object' || type.kind === 'abstract'
      ? [
          [type.name, type.auth] as const,
          ...type.fields.map(({ name, auth }) => [`${type.name}.${name}`, auth] as const),
        ]
      : [],
  );
  return new Map(places.filter(([, auth]) => auth.length > 0));
}

function federationFacts({ entities }: Subgraph, sdl: string): string {
  const keys = [...entities].map(([name, entity]) => [name, entity.keys.map((key) => key.map((f) => f.name))] as const);
  const optional = [...entities].flatMap(([name, { needsResolver }]) => (needsResolver ? [] : name));
  return list(
    'federation: {',
    [`sdl: ${sdl}`, `keys: ${literal(new Map(keys))}`, optional.length > 0 && `optional: ${literal(optional)}`],
    '}',
  );
}

function* fieldsOf(schema: Schema): Generator<[string, Field]> {
  for (const type of schema.types.values()) {
    if (type.kind === 'object') for (const field of type.fields) yield [`${type.name}.${field.name}`, field];
  }
}

/** The scalars that are mapped to a JSON primitive, which is all that mocks can know of a type. */
function scalarKinds({ scalars }: Options): Map<string, string> {
  return new Map(
    [...scalars].flatMap(([name, { output }]) =>
      output.kind === 'literal' && ['string', 'number', 'boolean'].includes(output.text) ? [[name, output.text]] : [],
    ),
  );
}
