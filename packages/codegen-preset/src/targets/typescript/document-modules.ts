import { getOrCreate, sortBy } from '../../collections.ts';
import type { Options } from '../../config/options.ts';
import { type Definition, type DefinitionId, definitionsOf } from '../../model/documents.ts';
import { MANIFEST_FILE } from '../../ownership.ts';
import { block } from './code.ts';
import { Module } from './module.ts';
import type { DefinitionNames } from './names.ts';
import type { Project } from './project.ts';
import { possibleTypesName, resultTypes } from './result-types.ts';
import { inputMembers } from './schema-types.ts';

/** A definition's module, with its types declared, for a target to add the document to. */
export interface DocumentModule {
  readonly definition: Definition;
  readonly module: Module;
  readonly names: DefinitionNames;
  /** What a component must be given to read this fragment. */
  readonly refType: string;
}

/** What a target wants of its documents' modules. */
export interface DocumentStyle {
  readonly masking: boolean;
  /** Adds the type of a definition's data in a cache. */
  readonly stored: boolean;
  /** Its results wait for what is deferred. */
  readonly isWhole?: boolean;
  /** Finishes a module, and touches nothing else. A watcher then keeps the module until its definition changes. */
  readonly finish?: (project: Project, document: DocumentModule) => void;
}

interface Written {
  /** The names in it that depend on other definitions. */
  readonly signature: string;
  readonly module: Module;
  readonly abstractTypes: readonly string[];
}

const kept = new WeakMap<Options, WeakMap<Definition, Written>>();

/** The types alone, as they were last written. Two outputs of the same documents mostly have the same. */
const keptTypes = new WeakMap<Definition, Written>();

/** Writes a module with the types of each operation and fragment, and exports its names. */
export function declareDocumentTypes(project: Project, style: DocumentStyle): DocumentModule[] {
  const { masking, stored, isWhole, finish } = style;
  const { documents } = project.model;
  const results = resultTypes(project, masking ? 'masked' : 'merged', isWhole);
  const storedResults = stored ? resultTypes(project, 'stored') : undefined;
  const known = getOrCreate(kept, project.options, () => new WeakMap<Definition, Written>());
  const signatures = new Map<DefinitionId, string>();
  const signatureOf = (id: DefinitionId): string =>
    getOrCreate(signatures, id, () =>
      [...Object.values(project.names.definition(id)), results.signatureOf(id), storedResults?.signatureOf(id)].join(),
    );

  const { scalars, typeNames, namingConvention, importExtension } = project.options;
  const settings = JSON.stringify([masking, stored, isWhole, [...scalars], [...typeNames], namingConvention]);

  function typesOf(definition: Definition, names: DefinitionNames, signature: string): Written {
    const before = keptTypes.get(definition);
    if (before?.signature === settings + signature) return before;
    const module = new Module(names.file, importExtension);
    module.reserve([names.document, names.result, names.variables, names.unmasked]);
    if (definition.kind !== 'fragment') {
      const members = inputMembers(project, module, definition.variables, 'sent');
      const type = members.length > 0 ? block('{', members) : '{ [name: string]: never }';
      module.add(`export type ${names.variables} = ${type};`);
    }
    const abstractTypes = [
      ...results.declare(module, definition, names.result),
      ...(storedResults?.declare(module, definition, names.unmasked) ?? []),
    ];
    const written = { signature: settings + signature, module, abstractTypes };
    keptTypes.set(definition, written);
    return written;
  }

  return definitionsOf(documents).map((definition) => {
    const names = project.names.definition(definition.id);
    const refType = masking ? `{ ' $fragments': { ${definition.name}: true } }` : names.result;
    const signature = signatureOf(definition.id) + definition.fragments.map((name) => signatureOf(`fragment ${name}`));
    let written = known.get(definition);
    if (written?.signature === signature) project.adopt(written.module);
    else {
      const types = typesOf(definition, names, signature);
      const module = project.module(names.file);
      module.include(types.module);
      finish?.(project, { definition, module, names, refType });
      written = { signature, module, abstractTypes: types.abstractTypes };
      if (finish) known.set(definition, written);
    }
    for (const name of written.abstractTypes) possibleTypesName(project, name);

    const types = definition.kind === 'fragment' ? [names.result] : [names.result, names.variables];
    if (definition.kind !== 'fragment' || !definition.instanceOf)
      project.module('index.ts').reexport(names.file, [names.document, ...types.map((name) => `type ${name}`)]);
    return { definition, module: written.module, names, refType };
  });
}

/** Writes the map from each persisted id to the exact text that is sent. */
export function addManifest(project: Project): void {
  const entries = sortBy(project.model.documents.operations, ({ hash }) => hash).map((op) => [op.hash, op.fullText]);
  project.addFile(MANIFEST_FILE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}
