import { type GraphQLSchema, isExecutableDefinitionNode } from 'graphql';
import type { Report } from '../diagnostics/diagnostic.ts';
import type { SourceText } from '../load/source.ts';
import type { Documents } from '../model/documents.ts';
import type { Schema } from '../model/schema.ts';
import { aliasClashingKeys } from './documents/alias-clashing-keys.ts';
import { checkAliases } from './documents/check-aliases.ts';
import { checkDefers } from './documents/check-defers.ts';
import { checkSpreadDepth } from './documents/check-spread-depth.ts';
import { withDefer } from './documents/defer.ts';
import { dropLibraryDirectives } from './documents/drop-library-directives.ts';
import { expandAllFields } from './documents/expand-all-fields.ts';
import { extractConnections } from './documents/extract-connections.ts';
import { findLiterals } from './documents/find-literals.ts';
import { injectKeys } from './documents/inject-keys.ts';
import { instantiateFragments } from './documents/instantiate-fragments.ts';
import { nameDefinitions } from './documents/name-definitions.ts';
import { selectExtras } from './documents/select-extras.ts';
import { DocumentModeler } from './documents/to-model.ts';
import { dropUnusedVariables } from './documents/unused-variables.ts';
import { validateOperations } from './documents/validate-operations.ts';
import { readMeanings } from './meanings/read-meanings.ts';
import { parseSource } from './parse.ts';
import { buildValidSchema } from './schema/build-schema.ts';
import { checkDeprecations } from './schema/check-deprecations.ts';
import { checkInputDepth } from './schema/check-input-depth.ts';
import { checkRootDirectives } from './schema/check-root-directives.ts';
import { checkTags } from './schema/check-tags.ts';
import { type ClaimedDirectives, claimDirectives, withDeclarations } from './schema/claim-directives.ts';
import { readCosts } from './schema/costs.ts';
import { describeSubgraph } from './schema/describe-subgraph.ts';
import { directiveUses } from './schema/directive-uses.ts';
import { extractDirectives } from './schema/extract-directives.ts';
import { addFederation, isSubgraph } from './schema/federation.ts';
import { readGraphLink, withRepositories } from './schema/graphlink.ts';
import { checkIdentities, checkRepositories } from './schema/identity.ts';
import { mergeDefinitions } from './schema/merge-definitions.ts';
import { schemaToModel } from './schema/to-model.ts';
import { readVocabulary } from './schema/vocabulary.ts';

/** A schema that documents can be checked against. */
export interface AnalyzedSchema {
  readonly model: Schema;
  readonly schema: GraphQLSchema;
  readonly claimed: ClaimedDirectives;
  readonly modeler: DocumentModeler;
}

/** Runs the schema passes, in order. `report` starts empty. */
export function analyzeSchema(sources: readonly SourceText[], report: Report): AnalyzedSchema | undefined {
  const parsed = sources.flatMap((source) => parseSource(source, report));
  // Half a schema would only give a flood of unknown types.
  if (report.failed) return undefined;

  const merged = mergeDefinitions(
    parsed.filter((node) => !isExecutableDefinitionNode(node)),
    report,
  );
  const claimed = claimDirectives(merged, report);
  const { definitions: visible, ...graphLink } = readGraphLink(merged, report);
  const { definitions: plain, annotations: written } = extractDirectives(visible, claimed, report);
  const vocabulary = readVocabulary(plain);
  const uses = directiveUses(plain);
  const isFederated = isSubgraph(uses, vocabulary);
  const definitions = isFederated ? addFederation(plain, uses, vocabulary) : plain;
  if (!checkInputDepth(definitions, report)) return undefined;
  const schema = buildValidSchema(definitions, claimed, vocabulary, report);
  if (!schema) return undefined;

  const annotations = withRepositories(graphLink, schema, written);
  checkRootDirectives(schema, annotations, report);
  checkDeprecations(schema, report);
  checkTags(schema, annotations, report);
  checkIdentities(schema, annotations, report);
  checkRepositories(schema, annotations, report);
  const subgraph = isFederated ? describeSubgraph(schema, plain, uses, vocabulary, report) : undefined;
  const costs = readCosts(schema, uses, vocabulary, report);
  const meanings = readMeanings(schema, annotations, report);
  const annotated = (): ReturnType<typeof withDeclarations> => withDeclarations(merged, claimed);
  const model = schemaToModel(schema, { definitions, annotated, annotations, subgraph, costs, meanings, graphLink });
  return { schema, claimed, model, modeler: new DocumentModeler({ schema, model }) };
}

/** Runs the document passes, in order. Without a schema it still reports syntax errors. `report` starts empty. */
export function analyzeDocuments(
  sources: readonly SourceText[],
  analyzed: AnalyzedSchema | undefined,
  report: Report,
): Documents | undefined {
  const parsed = sources.map((source) => ({
    literal: source.literal,
    definitions: parseSource(source, report).filter(isExecutableDefinitionNode),
  }));
  if (!analyzed) return undefined;
  const { schema, model, claimed, modeler } = analyzed;

  const named = nameDefinitions(
    parsed.flatMap(({ definitions }) => definitions),
    report,
  );
  if (!checkSpreadDepth(named, report)) return undefined;
  const { definitions: own, freedVariables } = dropLibraryDirectives(named, schema, report);
  const instances = instantiateFragments(own, schema, report);
  if (!instances) return undefined;
  const {
    definitions: checked,
    connections,
    synced,
  } = extractConnections(expandAllFields(instances.definitions, schema, model), claimed, report);
  checkAliases(checked, report);
  const unused = validateOperations(checked, withDefer(schema), report);
  if (report.failed) return undefined;
  checkDefers(checked, synced, schema, report);

  const { definitions: written, unsent } = dropUnusedVariables(checked, unused, freedVariables, report);
  const keyed = written.map((node) => injectKeys(selectExtras(node, schema, model), schema, model));
  const { definitions, keyAliases } = aliasClashingKeys(keyed, schema, model);
  const findings = {
    connections,
    synced,
    instances,
    unsent,
    literals: findLiterals(parsed),
    isAliased: keyAliases.size > 0,
  };
  return { ...modeler.model(definitions, findings), keyAliases };
}
