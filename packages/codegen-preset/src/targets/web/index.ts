import type { Model } from '../../model/model.ts';
import type { TargetGenerator } from '../target.ts';
import { identitiesOf, startClientProject } from '../typescript/client-project.ts';
import { block, lines, list, literal } from '../typescript/code.ts';
import type { DocumentModule } from '../typescript/document-modules.ts';
import { infoProperties } from '../typescript/operation-info.ts';
import type { Project } from '../typescript/project.ts';
import { declareNode, NODE } from './document-nodes.ts';

const DOCUMENTS = 'runtime/web/documents.ts';
const CLIENT = 'runtime/web/client.ts';

/** Typed documents, and a urql client with Graphcache set up for the schema. */
export const generateWeb: TargetGenerator = (model, options) => {
  const { project, documents } = startClientProject(model, options);
  for (const document of documents) addDocument(project, document);
  addClient(project);
  project.expose('runtime/web/use-fragment.ts', ['useFragment']);
  project.expose(CLIENT, ['type ClientOptions']);
  return project.output();
};

function addDocument(project: Project, document: DocumentModule): void {
  const { definition, module, names, refType } = document;
  const type =
    definition.kind === 'fragment'
      ? `${module.type(DOCUMENTS, 'FragmentDocument')}<${names.result}, ${refType}, ${names.unmasked}>`
      : `${module.type(DOCUMENTS, 'OperationDocument')}<${names.result}, ${names.variables}, ${names.unmasked}>`;
  const join = module.value(DOCUMENTS, 'joinDocument');
  module.type('urql', 'TypedDocumentNode', 'DocumentNode');
  module.add(
    declareNode(document),
    list(
      `export const ${names.document}: ${type} = /* @__PURE__ */ ${join}(${NODE}, {`,
      infoProperties(project, module, definition),
      '});',
    ),
  );
}

function addClient(project: Project): void {
  const { model, options } = project;
  const module = project.module('client.ts');
  const facts = {
    persistedDocuments: options.persistedDocuments,
    roots: model.schema.roots,
    identities: identitiesOf(model.schema),
    keyAliases: model.documents.keyAliases,
    objectTypes: [...model.schema.types.values()].flatMap(({ kind, name }) => (kind === 'object' ? name : [])),
    possibleTypes: possibleTypesOf(model),
  };
  const parameter = `options: ${module.type(CLIENT, 'ClientOptions')}`;
  module.add(
    `const facts: ${module.type('runtime/web/facts.ts', 'Facts')} = ${literal(facts)};`,
    lines(
      '/** A urql client that is set up for this schema. */',
      block(`export function createClient(${parameter}): ${module.type('urql', 'Client')} {`, [
        `return ${module.value(CLIENT, 'buildClient')}(facts, options);`,
      ]),
    ),
    lines(
      '/** The exchanges of `createClient`, in order, for a client of your own. */',
      block(`export function createExchanges(${parameter}): ${module.type('urql', 'Exchange')}[] {`, [
        `return ${module.value(CLIENT, 'buildExchanges')}(facts, options);`,
      ]),
    ),
  );
  project.module('index.ts').reexport('client.ts', ['createClient', 'createExchanges']);
}

function possibleTypesOf({ schema }: Model): Map<string, readonly string[]> {
  return new Map(
    [...schema.types.values()].flatMap((type) => (type.kind === 'abstract' ? [[type.name, type.possibleTypes]] : [])),
  );
}
