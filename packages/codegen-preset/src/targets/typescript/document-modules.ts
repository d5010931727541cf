import { sortBy } from '../../collections.ts';
import { type Definition, definitionsOf } from '../../model/documents.ts';
import { MANIFEST_FILE } from '../target.ts';
import { block } from './code.ts';
import type { Module } from './module.ts';
import type { DefinitionNames } from './names.ts';
import type { Project } from './project.ts';
import { resultTypePrinter } from './result-types.ts';
import { inputMembers } from './schema-types.ts';

/** A definition's module, with its types declared, for a target to add the document to. */
export interface DocumentModule {
  readonly definition: Definition;
  readonly module: Module;
  readonly names: DefinitionNames;
  /** What a component must be given to read this fragment. */
  readonly refType: string;
}

/** Starts a module for each operation and fragment, and exports its names. `stored` adds the type of its data in a cache. */
export function declareDocumentTypes(
  project: Project,
  { masking, stored }: { masking: boolean; stored: boolean },
): DocumentModule[] {
  const resultType = resultTypePrinter(project, masking ? 'masked' : 'merged');
  const storedType = stored && resultTypePrinter(project, 'stored');

  return definitionsOf(project.model.documents).map((definition) => {
    const names = project.names.definition(definition.id);
    const module = project.module(names.file);
    const exported = [names.document, `type ${names.result}`];

    if (definition.kind !== 'fragment') {
      const members = inputMembers(project, module, definition.variables, 'sent');
      const type = members.length > 0 ? block('{', members) : '{ [name: string]: never }';
      module.add(`export type ${names.variables} = ${type};`);
      exported.push(`type ${names.variables}`);
    }
    module.add(`export type ${names.result} = ${resultType(definition)};`);
    if (storedType) module.add(`export type ${names.unmasked} = ${storedType(definition)};`);
    project.module('index.ts').reexport(names.file, exported);

    const refType = masking ? `{ ' $fragments': { ${definition.name}: true } }` : names.result;
    return { definition, module, names, refType };
  });
}

/** Writes the map from each persisted id to the exact text that is sent. */
export function addManifest(project: Project): void {
  const entries = sortBy(project.model.documents.operations, ({ hash }) => hash).map((op) => [op.hash, op.fullText]);
  project.addFile(MANIFEST_FILE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
