import { fieldsOf } from '../../model/documents.ts';
import type { TargetGenerator } from '../target.ts';
import {
  customIdentitiesOf,
  exposeOutbox,
  finishClientProject,
  networkFacts,
  optionalCode,
  startClientProject,
  storeFacts,
} from '../typescript/client-project.ts';
import { block, lines, list, literal, tuple } from '../typescript/code.ts';
import { exposeDeferredFragments } from '../typescript/defer-facts.ts';
import { addDevPanel } from '../typescript/dev-panel.ts';
import type { DocumentModule } from '../typescript/document-modules.ts';
import type { Module } from '../typescript/module.ts';
import { typeCase } from '../typescript/names.ts';
import { fragmentDocument, infoProperties, isOffline } from '../typescript/operation-info.ts';
import type { Project } from '../typescript/project.ts';
import { typesUsedBy } from '../typescript/schema-types.ts';
import { mobileHook } from './hooks.ts';
import { declareShapes } from './shapes.ts';

const DOCUMENTS = 'runtime/store/documents.ts';
const TYPES = 'runtime/mobile/types.ts';

/** Documents compiled to write and read functions, and an offline-first client with a normalized store. */
export const generateMobile: TargetGenerator = (model, options) => {
  const used = typesUsedBy(model.documents, model.schema);
  const { project, documents } = startClientProject(model, options, used, addDocument);

  addClient(project, documents, used);
  addPort(project, documents);

  project.expose(TYPES, ['type Client', 'type ClientOptions']);
  project.expose('runtime/store/updaters.ts', ['type Updater']);
  project.expose('runtime/client/results.ts', ['type FetchPolicy', 'type Result']);
  project.expose('runtime/store/cache.ts', ['type Cache']);
  project.expose('runtime/storage/sqlite.ts', ['sqliteStorage']);
  exposeOutbox(project);
  addDevPanel(project, 'native');
  project.module('react.ts').reexport('runtime/mobile/react/index.ts', '*');
  exposeDeferredFragments(project, 'runtime/mobile/react/use-fragment.ts', 'react.ts');
  return finishClientProject(project, 'react.ts', mobileHook);
};

function addDocument(project: Project, document: DocumentModule): void {
  const { definition, module, names, refType } = document;
  const own = declareShapes(project, document);
  const origin = definition.kind === 'fragment' && definition.instanceOf;
  const shape = origin ? `{ ...${own}, origin: ${fragmentDocument(project, module, origin)}.shape }` : own;
  const given = definition.kind === 'fragment' ? refType : names.variables;
  const type = `${module.type(DOCUMENTS, `${typeCase(definition.kind)}Document`)}<${names.result}, ${given}, ${names.unmasked}>`;
  const properties = [...infoProperties(project, module, definition), `shape: ${shape}`];
  module.add(list(`export const ${names.document}: ${type} = {`, properties, '};'));
}

function listOf(module: Module, documents: readonly DocumentModule[]): string {
  return tuple(documents.map(({ names }) => module.value(names.file, names.document)));
}

function addClient(project: Project, documents: readonly DocumentModule[], used: ReadonlySet<string>): void {
  const { model, options } = project;
  const module = project.module('client.ts');
  const offline = documents.filter(
    ({ definition }) => definition.kind === 'mutation' && isOffline(project, definition),
  );
  const hasConnections = fieldsOf(model.documents, 'masked').some(({ connection }) => connection);
  const hasSubscriptions = model.documents.operations.some(({ kind }) => kind === 'subscription');
  const facts = [
    ...networkFacts(project, module, hasSubscriptions, used),
    `masking: ${options.fragmentMasking}`,
    ...storeFacts(project, module, used),
    `identities: ${literal(customIdentitiesOf(model.schema))}`,
    `offline: ${listOf(module, offline)}`,
    ...optionalCode(project, module, hasConnections, hasSubscriptions),
  ];
  const signature = `(options: ${module.type(TYPES, 'ClientOptions')}): ${module.type(TYPES, 'Client')}`;
  module.add(
    list(`export const facts: ${module.type('runtime/mobile/facts.ts', 'Facts')} = {`, facts, '};'),
    lines(
      '/** A client for this schema. With `url` alone it keeps its cache and its outbox in memory. */',
      block(`export function createClient${signature} {`, [
        `return ${module.value('runtime/mobile/client.ts', 'buildClient')}(facts, options);`,
      ]),
    ),
  );
  project.module('index.ts').reexport('client.ts', ['createClient']);
}

/** It has an entry of its own because the serving end needs every document, which no other bundle should get. */
function addPort(project: Project, documents: readonly DocumentModule[]): void {
  const module = project.module('port.ts');
  const port = module.type('runtime/mobile/port/protocol.ts', 'Port');
  const signature = `(port: ${port}, options: ${module.type(TYPES, 'ClientOptions')}): ${module.type(TYPES, 'Client')}`;
  const serve = module.value('runtime/mobile/port/serve.ts', 'serveOnPort');
  module.add(
    lines(
      '/** Runs a client in a worker, for `connectClient` at the other end of the port. */',
      block(`export function serveClient${signature} {`, [
        `return ${serve}(${module.value('client.ts', 'facts')}, ${listOf(module, documents)}, port, options);`,
      ]),
    ),
  );
  module.reexport('runtime/mobile/port/connect.ts', ['connectClient', 'type RemoteClient']);
}
