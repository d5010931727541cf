import type { TargetGenerator } from '../target.ts';
import { customIdentitiesOf, startClientProject } from '../typescript/client-project.ts';
import { block, lines, list, literal } from '../typescript/code.ts';
import { type DocumentModule, infoProperties } from '../typescript/document-modules.ts';
import { typeCase } from '../typescript/names.ts';
import type { Project } from '../typescript/project.ts';
import { declareShapes } from './shapes.ts';

const DOCUMENTS = 'runtime/mobile/documents.ts';
const CLIENT = 'runtime/mobile/client.ts';

/** Documents compiled to write and read functions, and a client with a normalized store. */
export const generateMobile: TargetGenerator = (model, options) => {
  const { project, documents } = startClientProject(model, options);
  for (const document of documents) addDocument(project, document);
  addClient(project);
  project.expose(CLIENT, ['type Client', 'type ClientOptions', 'type Result']);
  project.expose('runtime/common/errors.ts', ['ClientError']);
  project.module('react.ts').reexport('runtime/mobile/react/index.ts', '*');
  return project.output();
};

function addDocument(project: Project, document: DocumentModule): void {
  const { definition, module, names, refType } = document;
  const shape = declareShapes(project, document);
  const given = definition.kind === 'fragment' ? refType : names.variables;
  const type = `${module.type(DOCUMENTS, `${typeCase(definition.kind)}Document`)}<${names.result}, ${given}, ${names.unmasked}>`;
  const properties = [...infoProperties(project, document), `shape: ${shape}`];
  module.add(list(`export const ${names.document}: ${type} = {`, properties, '};'));
}

function addClient(project: Project): void {
  const { model, options } = project;
  const module = project.module('client.ts');
  const facts = {
    persistedDocuments: options.persistedDocuments,
    masking: options.fragmentMasking,
    queryType: model.schema.roots.query,
    identities: customIdentitiesOf(model.schema),
  };
  const signature = `(options: ${module.type(CLIENT, 'ClientOptions')}): ${module.type(CLIENT, 'Client')}`;
  module.add(
    `const facts: ${module.type('runtime/mobile/facts.ts', 'Facts')} = ${literal(facts)};`,
    lines(
      '/** A client for this schema. With `url` alone it keeps its cache in memory. */',
      block(`export function createClient${signature} {`, [
        `return ${module.value(CLIENT, 'buildClient')}(facts, options);`,
      ]),
    ),
  );
  project.module('index.ts').reexport('client.ts', ['createClient']);
}
