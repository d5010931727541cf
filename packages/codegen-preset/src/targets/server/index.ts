import type { Options } from '../../config/options.ts';
import type { Model } from '../../model/model.ts';
import type { NamedType } from '../../model/schema.ts';
import type { TargetGenerator } from '../target.ts';
import { Project } from '../typescript/project.ts';
import { declareRepresentations } from '../typescript/representations.ts';
import { declareSchemaTypes } from '../typescript/schema-types.ts';
import { addConversions } from './conversions.ts';
import { addLists } from './lists.ts';
import { declareModel } from './models.ts';
import { addPlugin, addTestClient, UPLOADS } from './plugin.ts';
import { addRepositories } from './repositories.ts';
import { declareServices } from './services.ts';

const NO_DOCUMENTS: Model['documents'] = { operations: [], fragments: new Map(), keyAliases: new Map() };

/** A Fastify plugin that serves the schema, and the types of the services that it needs. */
export const generateServer: TargetGenerator = ({ schema }, options) => {
  const hasUploads = schema.types.get('Upload')?.kind === 'scalar';
  const isDeclared = ({ kind, name }: NamedType): boolean =>
    kind !== 'scalar' && !name.startsWith('__') && !(schema.subgraph && ['_Entity', '_Service'].includes(name));
  const project = new Project(
    { schema, documents: NO_DOCUMENTS },
    hasUploads ? withUploads(options) : options,
    isDeclared,
  );
  const types = [...schema.types.values()].filter(isDeclared);
  const composites = types.filter((type) => type.kind === 'object' || type.kind === 'abstract');

  for (const type of composites) declareModel(project, type);
  declareSchemaTypes(
    project,
    types.map(({ name }) => name),
    'received',
  );
  const representations = declareRepresentations(project);
  const { services, argumentTypes } = declareServices(project, composites, representations);
  addPlugin(project, services, hasUploads);
  addTestClient(project, representations);
  addConversions(project);
  addRepositories(project);
  addLists(project, argumentTypes);

  project.expose('runtime/server/core/errors.ts', ['ApiError', 'type OwnErrorCodes']);
  project.expose('runtime/common/error-codes.ts', ['type ErrorCode']);
  project.expose('runtime/server/core/context.ts', ['type Context']);
  project.expose('runtime/server/schema/resolvers.ts', ['mocked']);
  project.expose('runtime/server/schema/authorize.ts', ['type Authorize']);
  project.expose('runtime/server/mutations/idempotency-store.ts', ['type IdempotencyStore']);
  project.expose('runtime/server/options.ts', ['type ServerOptions']);
  if (hasUploads) project.expose(UPLOADS, ['type Upload']);
  project.expose('runtime/server/sync/changes.ts', ['logChange', 'followChanges']);
  project.expose('runtime/server/sync/change-log.ts', ['type ChangeLog', 'type EntityChange', 'type LoggedChange']);
  project.expose('runtime/server/sync/feed.ts', ['type WakeUps']);
  if (types.some((type) => type.kind === 'object' && type.repository))
    project.expose('runtime/server/drizzle/change-log.ts', ['changeLogTable', 'drizzleChangeLog']);
  return project.output();
};

/** What a resolver gets for an `Upload` is up to the runtime, whatever a shared scalar map says for the clients. */
function withUploads(options: Options): Options {
  const input = { kind: 'import', module: UPLOADS, name: 'PendingUpload' } as const;
  return {
    ...options,
    scalars: new Map([...options.scalars, ['Upload', { input, output: { kind: 'literal', text: 'unknown' } }]]),
  };
}
