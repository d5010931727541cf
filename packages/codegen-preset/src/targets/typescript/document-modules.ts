import { sortBy } from '../../collections.ts';
import { type Definition, definitionsOf, type Operation, type Value } from '../../model/documents.ts';
import { MANIFEST_FILE } from '../target.ts';
import { block, list, literal, type Part, property, quote } from './code.ts';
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

/** Starts a module for each operation and fragment, and exports its names from the index. */
export function declareDocumentTypes(project: Project, masking: boolean): DocumentModule[] {
  const resultType = resultTypePrinter(project, masking ? 'masked' : 'merged');
  const storedType = resultTypePrinter(project, 'stored');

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
    module.add(`export type ${names.unmasked} = ${storedType(definition)};`);
    project.module('index.ts').reexport(names.file, exported);

    const refType = masking ? `{ ' $fragments': { ${definition.name}: true } }` : names.result;
    return { definition, module, names, refType };
  });
}

/** The properties of `DefinitionInfo` or `OperationInfo`, which every client's documents have. */
export function infoProperties(project: Project, { definition, module }: DocumentModule): Part[] {
  const fragments = definition.fragments.map((name) => fragmentDocument(project, module, name));
  return [
    `kind: ${quote(definition.kind)}`,
    `name: ${quote(definition.name)}`,
    definition.kind !== 'fragment' && `hash: ${quote(definition.hash)}`,
    project.options.persistedDocuments !== 'only' && `text: ${quote(definition.text)}`,
    `fragments: ${list('[', fragments, ']')}`,
    definition.kind !== 'fragment' && defaultsProperty(definition),
  ];
}

/** How `module` refers to a fragment's document. */
export function fragmentDocument(project: Project, module: Module, name: string): string {
  const { file, document } = project.names.definition(`fragment ${name}`);
  return module.value(file, document);
}

/** A value of an operation as an expression. `variables` is the expression that holds the variables. */
export function valueExpression(value: Value, variables: string): string {
  switch (value.kind) {
    case 'constant':
      return literal(value.value);
    case 'variable':
      return `${variables}.${value.name}`;
    case 'list':
      return list(
        '[',
        value.items.map((item) => valueExpression(item, variables)),
        ']',
      );
    case 'object':
      return list(
        '{',
        value.fields.map((field) => `${property(field.name)}: ${valueExpression(field.value, variables)}`),
        '}',
      );
  }
}

/** Writes the map from each persisted id to the exact text that is sent. */
export function addManifest(project: Project): void {
  const entries = sortBy(project.model.documents.operations, ({ hash }) => hash).map((op) => [op.hash, op.fullText]);
  project.addFile(MANIFEST_FILE, `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

function defaultsProperty({ variables }: Operation): Part {
  const fields = variables.flatMap(({ name, defaultValue }) => (defaultValue ? { name, value: defaultValue } : []));
  return fields.length > 0 && `defaults: ${valueExpression({ kind: 'object', fields }, '')}`;
}
