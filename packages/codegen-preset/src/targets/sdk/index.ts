import { sortBy } from '../../collections.ts';
import type { Operation } from '../../model/documents.ts';
import type { OperationKind } from '../../model/schema.ts';
import type { TargetGenerator } from '../target.ts';
import { exposeNetwork, networkFacts } from '../typescript/client-project.ts';
import { block, documented, lines, list, literal } from '../typescript/code.ts';
import { addManifest, type DocumentModule, declareDocumentTypes } from '../typescript/document-modules.ts';
import { addGraphqlFunction } from '../typescript/graphql-function.ts';
import { addObjectTypes, clientTypes } from '../typescript/object-types.ts';
import { infoProperties } from '../typescript/operation-info.ts';
import { Project } from '../typescript/project.ts';
import { declareSchemaTypes, typesUsedBy } from '../typescript/schema-types.ts';
import { addBuilder, reachableTypes } from './builder.ts';
import { entityTagsOf } from './expiry.ts';

const TYPES = 'runtime/sdk/types.ts';
const GROUPS: Record<OperationKind, string> = {
  query: 'queries',
  mutation: 'mutations',
  subscription: 'subscriptions',
};

/** A client with a method for each root field and each operation, and a typed query builder. */
export const generateSdk: TargetGenerator = (model, options) => {
  const project = new Project(model, options, ({ kind }) => kind === 'enum' || kind === 'input');
  const reachable = reachableTypes(project);
  const used = new Set([...typesUsedBy(model.documents, model.schema), ...reachable]);
  declareSchemaTypes(project, clientTypes(project, used), 'sent');

  const tags = entityTagsOf(model.schema);
  const documents = declareDocumentTypes(project, { masking: false, stored: false, isWhole: true });
  for (const { definition, module, names } of documents) {
    const type =
      definition.kind === 'fragment'
        ? `${module.type(TYPES, 'FragmentDocument')}<${names.result}>`
        : `${module.type(TYPES, 'Document')}<${names.result}, ${names.variables}${streams(definition) ? ', true' : ''}>`;
    const changes = tags.changesOf(definition);
    const properties = [
      ...infoProperties(project, module, tags.tagged(definition)),
      changes.length > 0 && `changes: ${literal(changes)}`,
    ];
    module.add(list(`export const ${names.document}: ${type} = {`, properties, '};'));
  }
  addClient(project, documents, used);
  addBuilder(project, reachable, tags);
  addGraphqlFunction(project);
  addManifest(project);

  exposeNetwork(project);
  project.expose(TYPES, ['type CallOptions', 'type ClientOptions']);
  project.expose('runtime/sdk/response-cache.ts', ['type ResponseStore']);
  project.expose('runtime/sdk/client.ts', ['isStale']);
  project.expose('runtime/sdk/extensions.ts', ['extensionsOf']);
  project.expose('runtime/sdk/raw.ts', ['raw']);
  project.expose('runtime/sdk/axios.ts', ['axiosFetch']);
  project.expose('runtime/common/documents.ts', ['type ResultOf', 'type VariablesOf']);
  if (options.schemaTypes) addObjectTypes(project);
  return project.output();
};

function addClient(project: Project, documents: readonly DocumentModule[], used: ReadonlySet<string>): void {
  const { model, options } = project;
  const module = project.module('client.ts');
  const flavour = options.observables ? 'runtime/sdk/rxjs.ts' : TYPES;

  const groups = Object.entries(GROUPS).map(([kind, group]) => {
    const methods = documents.flatMap(({ definition, names }) =>
      definition.kind === kind
        ? { names, isStream: streams(definition as Operation), ...methodOf(definition as Operation) }
        : [],
    );
    const sorted = sortBy(methods, ({ name }) => name);
    const members = sorted.map(({ name, names, docs, isStream }) => {
      const method = module.type(flavour, isStream ? 'StreamMethod' : 'Method');
      return documented(
        docs,
        `${name}: ${method}<${module.type(names.file, names.result)}, ${module.type(names.file, names.variables)}>;`,
      );
    });
    const entries = sorted.map(({ name, names }) => `${name}: ${module.value(names.file, names.document)}`);
    return { type: block(`readonly ${group}: {`, members, '};'), value: list(`${group}: {`, entries, '}') };
  });

  const name = project.names.claim('Client');
  const delivery = options.observables ? `, ${module.value(flavour, 'asObservables')}` : '';
  const facts = networkFacts(project, module, model.schema.roots.subscription !== undefined, used);
  module.add(
    block(
      `export interface ${name} extends ${module.type(flavour, 'Runner')} {`,
      groups.map(({ type }) => type),
    ),
    list(`const facts: ${module.type('runtime/common/transport/network.ts', 'NetworkFacts')} = {`, facts, '};'),
    list(
      'const documents = {',
      groups.map(({ value }) => value),
      '};',
    ),
    lines(
      '/** A client for this schema. */',
      block(`export function createClient(options: ${module.type(TYPES, 'ClientOptions')}): ${name} {`, [
        `return ${module.value('runtime/sdk/client.ts', 'buildClient')}(facts, documents, options${delivery}) as ${name};`,
      ]),
    ),
  );
  project.module('index.ts').reexport('client.ts', ['createClient', `type ${name}`]);
}

function streams({ kind, synced }: Operation): boolean {
  return kind === 'subscription' || synced;
}

function methodOf({ name, automatic, roots: [root] }: Operation): { name: string; docs: object } {
  return automatic && root ? { name: root.definition.name, docs: root.definition } : { name, docs: {} };
}
