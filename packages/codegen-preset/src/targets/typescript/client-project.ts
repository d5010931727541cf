import { getOrCreate, sortBy } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import { shapesOf } from '../../model/documents.ts';
import type { Model } from '../../model/model.ts';
import type { Schema } from '../../model/schema.ts';
import type { Output } from '../target.ts';
import { literal, type Part, quote } from './code.ts';
import { hasDefer } from './defer-facts.ts';
import { addManifest, type DocumentModule, type DocumentStyle, declareDocumentTypes } from './document-modules.ts';
import { exposeEveryday } from './everyday.ts';
import { addGraphqlFunction } from './graphql-function.ts';
import { keyInputPlans } from './key-plans.ts';
import { meaningFacts } from './meaning-facts.ts';
import type { Module } from './module.ts';
import { addObjectTypes, clientTypes } from './object-types.ts';
import { addOperationHooks, type Hook, type HookParts } from './operation-hooks.ts';
import { valueFacts } from './plans.ts';
import { Project } from './project.ts';
import { declareSchemaTypes } from './schema-types.ts';

/** Starts an output with what the web and the mobile client share: types, `graphql(…)` and the manifest. */
export function startClientProject(
  model: Model,
  options: Options,
  used: ReadonlySet<string>,
  finish: NonNullable<DocumentStyle['finish']>,
): { project: Project; documents: DocumentModule[] } {
  const project = new Project(model, options, ({ kind }) => kind === 'enum' || kind === 'input');
  declareSchemaTypes(project, clientTypes(project, used), 'sent');
  const documents = declareDocumentTypes(project, { masking: options.fragmentMasking, stored: true, finish });
  addGraphqlFunction(project);
  addManifest(project);
  project.expose('runtime/common/documents.ts', ['type FragmentType', 'type ResultOf', 'type VariablesOf']);
  exposeNetwork(project);
  return { project, documents };
}

/** Ends such an output with what eases a move from other generators. `hookEntry` is the module that may import React. */
export function finishClientProject(project: Project, hookEntry: string, hookOf: (parts: HookParts) => Hook): Output {
  project.expose('runtime/common/documents.ts', ['makeFragmentData']);
  exposeEveryday(project);
  if (project.options.hooks) addOperationHooks(project, hookEntry, hookOf);
  if (project.options.schemaTypes) addObjectTypes(project);
  return project.output();
}

/** Exports what every client has for errors and links. */
export function exposeNetwork(project: Project): void {
  project.expose('runtime/common/errors.ts', ['ClientError']);
  project.expose('runtime/common/error-codes.ts', ['type ErrorCode']);
  project.expose('runtime/common/transport/link.ts', ['type Link']);
  project.expose('runtime/common/transport/auth.ts', ['authLink']);
  project.expose('runtime/common/transport/retry.ts', ['retryLink']);
}

/** Exports what the clients that work offline have for that. */
export function exposeOutbox(project: Project): void {
  project.expose('runtime/outbox/entry.ts', ['type OutboxEntry']);
  project.expose('runtime/outbox/temporary-ids.ts', ['temporaryId']);
  project.expose('runtime/storage/storage.ts', ['memoryStorage', 'type Storage']);
  project.expose('runtime/storage/indexed-db.ts', ['indexedDbStorage']);
}

/** Whether some query has `@synced`. */
export function hasSyncedQueries({ model }: Project): boolean {
  return model.documents.operations.some(({ synced }) => synced);
}

/** The properties of `NetworkFacts`. `used` are the types that variables can have. */
export function networkFacts(
  project: Project,
  module: Module,
  hasSubscriptions: boolean,
  used: Iterable<string>,
): Part[] {
  const types = [...used];
  const isSynced = hasSyncedQueries(project);
  return [
    `persistedDocuments: ${quote(project.options.persistedDocuments)}`,
    (hasSubscriptions || isSynced) && module.value('runtime/common/transport/subscriptions.ts', 'streamLinks'),
    isSynced && module.value('runtime/common/transport/shared-stream.ts', 'sharedStream'),
    hasDefer(project) && module.value('runtime/common/transport/incremental.ts', 'incremental'),
    types.includes('Upload') && module.value('runtime/common/transport/multipart.ts', 'multipartOf'),
    ...valueFacts(project, module, types),
  ];
}

/** The code that a client ships only if it pages lists, subscribes, or can skip a fresh root field. */
export function optionalCode(
  { model }: Project,
  module: Module,
  hasConnections: boolean,
  hasSubscriptions: boolean,
): Part[] {
  const canSkip = model.documents.operations.some(({ roots }) => roots.some(({ skip }) => skip));
  return [
    canSkip && module.value('runtime/client/fresh-fields.ts', 'freshFields'),
    hasConnections && module.value('runtime/store/connections.ts', 'connections'),
    hasConnections && module.value('runtime/client/pager.ts', 'Pager'),
    hasSubscriptions && module.value('runtime/client/subscribe.ts', 'subscribe'),
  ];
}

/** The properties of `StoreFacts` that the web and the mobile client have alike. */
export function storeFacts(project: Project, module: Module, used: Iterable<string>): Part[] {
  const keyInputs = keyInputPlans(project, used);
  const links = new Map<string, Set<string>>();
  for (const { types, fields } of [...shapesOf(project.model.documents, 'masked')].flatMap(
    ({ variants }) => variants,
  )) {
    const nullable = fields.filter(({ shape, type }) => shape && type.kind === 'named' && type.nullable);
    for (const type of types.filter((name) => !Object.values(project.model.schema.roots).includes(name)))
      for (const { name } of nullable) getOrCreate(links, type, () => new Set()).add(name);
  }
  const nullableLinks = new Map(sortBy(links, ([type]) => type).map(([type, names]) => [type, [...names].sort()]));
  return [
    `queryType: ${quote(project.model.schema.roots.query)}`,
    meaningFacts(project, module),
    hasSyncedQueries(project) && module.value('runtime/sync/sync.ts', 'sync'),
    hasDefer(project) && module.value('runtime/client/parts.ts', 'landParts'),
    keyInputs.size > 0 && `keyInputs: ${literal(keyInputs)}`,
    nullableLinks.size > 0 && `nullableLinks: ${literal(nullableLinks)}`,
  ];
}

/** The key fields of the types that are not keyed by `id`. */
export function customIdentitiesOf(schema: Schema): Map<string, readonly string[]> {
  return new Map([...identitiesOf(schema)].filter(([, fields]) => String(fields) !== 'id'));
}

/** The key fields of each type that has any. */
export function identitiesOf(schema: Schema): Map<string, readonly string[]> {
  return new Map(
    [...schema.types.values()].flatMap((type) =>
      type.kind === 'object' && type.identity.length > 0 ? [[type.name, type.identity]] : [],
    ),
  );
}
