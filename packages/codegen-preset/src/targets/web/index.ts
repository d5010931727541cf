import { fieldsOf } from '../../model/documents.ts';
import type { Model } from '../../model/model.ts';
import { namedTypeOf } from '../../model/schema.ts';
import type { TargetGenerator } from '../target.ts';
import { exposeOutbox, identitiesOf, networkFacts, startClientProject } from '../typescript/client-project.ts';
import { block, lines, list, literal } from '../typescript/code.ts';
import type { DocumentModule } from '../typescript/document-modules.ts';
import { fragmentDocument, infoProperties } from '../typescript/operation-info.ts';
import { codecsOf, inputPlan } from '../typescript/plans.ts';
import type { Project } from '../typescript/project.ts';
import { typesUsedBy } from '../typescript/schema-types.ts';
import { changingFields, declareClientOptions } from './cache-types.ts';
import { declareNode, NODE } from './document-nodes.ts';

const DOCUMENTS = 'runtime/web/documents.ts';
const CLIENT = 'runtime/web/client.ts';

/** Typed documents, and a urql client with Graphcache set up for the schema. */
export const generateWeb: TargetGenerator = (model, options) => {
  const used = typesUsedBy(
    model.documents,
    model.schema,
    changingFields(model).flatMap(({ definition }) => definition.args),
  );
  const { project } = startClientProject(model, options, used, addDocument);

  addClient(project, used);

  project.expose('runtime/web/react/use-fragment.ts', ['useFragment']);
  project.expose('runtime/web/react/use-outbox.ts', ['useOutbox']);
  project.expose('runtime/web/react/use-pagination.ts', ['usePagination']);
  project.expose('runtime/web/lifecycle.ts', ['closeClient', 'outboxOf']);
  project.expose('runtime/web/results.ts', ['errorCode']);
  project.expose('runtime/web/graphcache/updates.ts', ['type WebCache']);
  exposeOutbox(project);
  return project.output();
};

function addDocument(project: Project, document: DocumentModule): void {
  const { definition, module, names, refType } = document;
  const type =
    definition.kind === 'fragment'
      ? `${module.type(DOCUMENTS, 'FragmentDocument')}<${names.result}, ${refType}, ${names.unmasked}>`
      : `${module.type(DOCUMENTS, 'OperationDocument')}<${names.result}, ${names.variables}, ${names.unmasked}>`;
  const inlined =
    definition.kind === 'fragment'
      ? []
      : definition.fragments.filter((name) => !definition.sentFragments.includes(name));
  const rest =
    inlined.length > 0 ? `, [${inlined.map((name) => fragmentDocument(project, module, name)).join(', ')}]` : '';
  const join = module.value(DOCUMENTS, 'joinDocument');
  const properties = infoProperties(project, module, definition, { connectionArguments: true });
  module.type('urql', 'TypedDocumentNode', 'DocumentNode');
  module.add(
    declareNode(document),
    list(`export const ${names.document}: ${type} = /* @__PURE__ */ ${join}(${NODE}, {`, properties, `}${rest});`),
  );
}

function addClient(project: Project, used: ReadonlySet<string>): void {
  const { model } = project;
  const types = [...model.schema.types.values()];
  const module = project.module('client.ts');
  const plans = changingFields(model).map(
    ({ definition }) => [definition.name, inputPlan(project, definition.args)] as const,
  );
  const facts = [
    ...networkFacts(project, module, model.schema.roots.subscription !== undefined, used),
    `roots: ${literal(model.schema.roots)}`,
    `identities: ${literal(identitiesOf(model.schema))}`,
    `keyAliases: ${literal(model.documents.keyAliases)}`,
    `objectTypes: ${literal(types.flatMap(({ kind, name }) => (kind === 'object' ? name : [])))}`,
    `possibleTypes: ${literal(new Map(types.flatMap((type) => (type.kind === 'abstract' ? [[type.name, type.possibleTypes]] : []))))}`,
    `edgeTypes: ${literal(edgeTypesOf(model))}`,
    codecsOf(project).size > 0 && `argumentPlans: ${literal(new Map(plans.filter(([, plan]) => plan.size > 0)))}`,
  ];
  const options = declareClientOptions(project, module);
  const exchange = module.type('urql', 'Exchange');
  module.add(
    list(`const facts: ${module.type('runtime/web/facts.ts', 'Facts')} = {`, facts, '};'),
    lines(
      '/** A urql client that is set up for this schema. With `url` alone it keeps its cache and its outbox in memory. */',
      block(`export function createClient(options: ${options}): ${module.type('urql', 'Client')} {`, [
        `return ${module.value(CLIENT, 'buildClient')}(facts, options);`,
      ]),
    ),
    lines(
      '/** The exchanges of `createClient`, in order, for a client of your own. Other exchanges go between the two. */',
      block(`export function createExchanges(options: ${options}): [cache: ${exchange}, transport: ${exchange}] {`, [
        `return ${module.value(CLIENT, 'buildExchanges')}(facts, options);`,
      ]),
    ),
  );
  project.module('index.ts').reexport('client.ts', ['createClient', 'createExchanges', `type ${options}`]);
}

function edgeTypesOf({ documents }: Model): Map<string, string> {
  const fields = fieldsOf(documents, 'unmasked');
  return new Map(
    fields
      .filter(({ connection }) => connection)
      .flatMap(({ connection, shape }) => {
        const edges = connection && shape?.variants[0]?.fields.find(({ name }) => name === 'edges');
        return edges ? [[connection.key, namedTypeOf(edges.type)]] : [];
      }),
  );
}
