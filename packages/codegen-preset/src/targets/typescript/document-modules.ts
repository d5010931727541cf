import { getOrCreate, sortBy } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import { type Definition, definitionsOf } from '../../model/documents.ts';
import { MANIFEST_FILE } from '../target.ts';
import { block } from './code.ts';
import { Module } from './module.ts';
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

type Remembered = WeakMap<Definition, { readonly names: string; readonly part: Module }>;
const remembered = new WeakMap<Options, Remembered>();

/**
 * Has `write` add each definition's document to its module, which is all that it may touch. A watcher's later runs
 * repeat what it wrote for a definition that has not changed.
 */
export function addDocuments(
  project: Project,
  documents: readonly DocumentModule[],
  write: (project: Project, document: DocumentModule) => void,
): void {
  const parts = getOrCreate(remembered, project.options, (): Remembered => new WeakMap());
  for (const document of documents) {
    const { definition, module } = document;
    const spread = definition.fragments.map((name) => project.names.definition(`fragment ${name}`));
    const names = JSON.stringify(document.names) + spread.map(({ file, document }) => file + document).join();
    let known = parts.get(definition);
    if (known?.names !== names) {
      known = { names, part: new Module(module.path, project.options.importExtension) };
      write(project, { ...document, module: known.part });
      parts.set(definition, known);
    }
    module.append(known.part);
  }
}

/** Writes the map from each persisted id to the exact text that is sent. */
export function addManifest(project: Project): void {
  const entries = sortBy(project.model.documents.operations, ({ hash }) => hash).map((op) => [op.hash, op.fullText]);
  project.addFile(MANIFEST_FILE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
