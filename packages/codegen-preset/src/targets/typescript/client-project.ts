import type { Options } from '../../config/options.ts';
import type { Model } from '../../model/model.ts';
import type { Schema } from '../../model/schema.ts';
import { addManifest, type DocumentModule, declareDocumentTypes } from './document-modules.ts';
import { addGraphqlFunction } from './graphql-function.ts';
import { Project } from './project.ts';
import { declareSchemaTypes, typesUsedBy } from './schema-types.ts';

/** Starts an output with what the web and the mobile client share: types, `graphql(…)` and the manifest. */
export function startClientProject(model: Model, options: Options): { project: Project; documents: DocumentModule[] } {
  const project = new Project(model, options, ({ kind }) => kind === 'enum' || kind === 'input');
  declareSchemaTypes(project, typesUsedBy(model.documents, model.schema), 'sent');
  const documents = declareDocumentTypes(project, options.fragmentMasking);
  addGraphqlFunction(project);
  addManifest(project);
  project.expose('runtime/common/documents.ts', ['type FragmentType', 'type ResultOf', 'type VariablesOf']);
  return { project, documents };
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
