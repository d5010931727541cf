import type { TargetGenerator } from '../target.ts';
import { exposeOutbox, finishClientProject, startClientProject } from '../typescript/client-project.ts';
import { block, lines, list } from '../typescript/code.ts';
import { exposeDeferredFragments } from '../typescript/defer-facts.ts';
import { addDevPanel } from '../typescript/dev-panel.ts';
import type { DocumentModule } from '../typescript/document-modules.ts';
import { fragmentDocument, infoProperties } from '../typescript/operation-info.ts';
import type { Project } from '../typescript/project.ts';
import { typesUsedBy } from '../typescript/schema-types.ts';
import { changingFields, declareClientOptions } from './cache-types.ts';
import { declareNode, NODE } from './document-nodes.ts';
import { declareFacts, declareRuleFacts } from './facts.ts';
import { webHook } from './hooks.ts';

const DOCUMENTS = 'runtime/web/documents.ts';
const CLIENT = 'runtime/web/client.ts';

/** Typed documents, and a urql client on the store that the mobile client has. */
export const generateWeb: TargetGenerator = (model, options) => {
  const used = typesUsedBy(
    model.documents,
    model.schema,
    changingFields(model).flatMap(({ definition }) => definition.args),
  );
  const { project } = startClientProject(model, options, used, addDocument);

  addClient(project, used);

  const fragmentHook = `runtime/web/react/use-${options.liveFragments ? 'live-' : ''}fragment.ts`;
  if (!exposeDeferredFragments(project, fragmentHook, 'index.ts')) project.expose(fragmentHook, ['useFragment']);
  project.expose('runtime/web/react/use-outbox.ts', ['useOutbox']);
  project.expose('runtime/web/react/use-pagination.ts', ['usePagination', 'usePaginationFragment']);
  project.expose('runtime/web/react/shared-hooks.ts', ['useAutoRefetch', 'useCachedFragment', 'useSuspenseQuery']);
  project.expose('runtime/web/server-rendering.ts', ['serverRendering']);
  project.expose('runtime/web/lifecycle.ts', ['closeClient', 'outboxOf']);
  project.expose('runtime/web/results.ts', ['errorCode']);
  project.expose('runtime/web/updates/types.ts', ['type WebCache']);
  project.expose('runtime/web/cache.ts', ['type Cache', 'type Updater']);
  exposeOutbox(project);
  addDevPanel(project, 'dom');
  return finishClientProject(project, 'index.ts', webHook);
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
  const properties = infoProperties(project, module, definition);
  module.type('urql', 'TypedDocumentNode', 'DocumentNode');
  module.add(
    declareNode(document),
    list(`export const ${names.document}: ${type} = /* @__PURE__ */ ${join}(${NODE}, {`, properties, `}${rest});`),
  );
}

function addClient(project: Project, used: ReadonlySet<string>): void {
  const module = project.module('client.ts');
  const options = declareClientOptions(project, module);
  const exchange = module.type('urql', 'Exchange');
  const rules = declareRuleFacts(project, module)
    ? `, ${module.value('runtime/web/updates/rules.ts', 'fieldRules')}(ruleFacts, options)`
    : '';
  declareFacts(project, module, used);
  module.add(
    lines(
      '/** A urql client that is set up for this schema. With `url` alone it keeps its cache and its outbox in memory. */',
      block(`export function createClient(options: ${options}): ${module.type('urql', 'Client')} {`, [
        `return ${module.value(CLIENT, 'buildClient')}(facts, options${rules});`,
      ]),
    ),
    lines(
      '/** The exchanges of `createClient`, in order, for a client of your own. Other exchanges go between the two. */',
      block(`export function createExchanges(options: ${options}): [cache: ${exchange}, transport: ${exchange}] {`, [
        `return ${module.value(CLIENT, 'buildExchanges')}(facts, options${rules});`,
      ]),
    ),
  );
  project.module('index.ts').reexport('client.ts', ['createClient', 'createExchanges', `type ${options}`]);
}
