import type { Definition, Operation, RootField, SelectedField, Shape } from '../../model/documents.ts';
import { type Field, namedTypeOf } from '../../model/schema.ts';
import type { NamedValue, Value } from '../../model/values.ts';
import { changeFacts } from './change-facts.ts';
import { list, literal, type Part, quote } from './code.ts';
import { keyPlan } from './key-plans.ts';
import type { Module } from './module.ts';
import { inputPlan, resultPlan } from './plans.ts';
import type { Project } from './project.ts';
import { argumentsFunction, guardExpression, objectExpression } from './values.ts';

const PAGING_ARGUMENTS = ['after', 'before', 'offset', 'first', 'last'];

/** How `module` refers to a fragment's document. */
export function fragmentDocument(project: Project, module: Module, name: string): string {
  const { file, document } = project.names.definition(`fragment ${name}`);
  return module.value(file, document);
}

/** The properties of `DefinitionInfo` or `OperationInfo`, which every client's documents have. */
export function infoProperties(project: Project, module: Module, definition: Definition): Part[] {
  const sent = definition.kind === 'fragment' ? definition.fragments : definition.sentFragments;
  const text = definition.kind === 'fragment' ? definition.text : definition.sentText;
  const scalars = resultPlan(project, module, definition.unmasked);
  return [
    `kind: ${quote(definition.kind)}`,
    `name: ${quote(definition.name)}`,
    project.options.persistedDocuments !== 'only' && `text: ${quote(text)}`,
    list(
      'fragments: [',
      sent.map((name) => fragmentDocument(project, module, name)),
      ']',
    ),
    scalars && `scalars: ${scalars}`,
    ...(definition.kind === 'fragment'
      ? [definition.defaults?.length ? `defaults: ${objectExpression(definition.defaults, '')}` : undefined]
      : operationProperties(project, definition)),
  ];
}

/** Whether a mutation goes through the outbox: all its fields are `@offline`, and it has no file, which cannot be stored. */
export function isOffline(project: Project, { roots, variables }: Operation): boolean {
  const types = new Set(variables.map(({ type }) => namedTypeOf(type)));
  for (const name of types) {
    const type = project.type(name);
    if (type.kind === 'input') for (const field of type.fields) types.add(namedTypeOf(field.type));
  }
  return roots.length > 0 && roots.every(({ definition }) => definition.offline) && !types.has('Upload');
}

/** The properties of a root field's `Policy`. */
export function policyProperties({ cache, invalidates, args }: Field): Part[] {
  const tags = cache?.tags ?? invalidates?.tags ?? [];
  const defaults = args.flatMap(({ name, defaultValue: value }): NamedValue | [] =>
    value && tags.some((tag) => tag.includes(`{${name}`)) ? { name, value } : [],
  );
  return [
    cache && `ttl: ${cache.ttl}`,
    cache?.staleIfOffline && 'staleIfOffline: true',
    tags.length > 0 && `tags: ${literal(tags)}`,
    invalidates?.all && 'all: true',
    defaults.length > 0 && `defaults: ${objectExpression(defaults, '')}`,
  ];
}

function operationProperties(project: Project, operation: Operation): Part[] {
  const { kind, hash, variables, roots } = operation;
  const defaults = variables.flatMap(({ name, defaultValue }) => (defaultValue ? { name, value: defaultValue } : []));
  const inputs = inputPlan(project, variables);
  const keys = project.options.target === 'sdk' ? new Map() : keyPlan(project, operation);
  const acting = roots.filter(({ definition }) => kind === 'query' || definition.invalidates);
  const connections = connectionsIn(operation.unmasked).map(connectionExpression);
  return [
    `hash: ${quote(hash)}`,
    defaults.length > 0 && `defaults: ${objectExpression(defaults, '')}`,
    operation.unsent.length > 0 && `unsent: ${literal(operation.unsent)}`,
    inputs.size > 0 && `inputs: ${literal(inputs)}`,
    keys.size > 0 && `keys: ${literal(keys)}`,
    acting.length > 0 &&
      list(
        'roots: [',
        acting.map((root) => rootExpression(root, kind === 'query')),
        ']',
      ),
    connections.length > 0 && list('connections: [', connections, ']'),
    project.options.target !== 'sdk' && changeFacts(project, operation),
    isOffline(project, operation) && 'offline: true',
    operation.synced && 'synced: true',
  ];
}

function rootExpression(
  { selected, definition, selectionHash, selectionVariables, skip }: RootField,
  isQuery: boolean,
): string {
  const { key, args, when, connection } = selected;
  const name = connection ? `@${connection.key}` : selected.name;
  return list(
    '{',
    [
      `key: ${quote(key)}`,
      name !== key && `name: ${quote(name)}`,
      args.length > 0 && `args: ${argumentsFunction(args)}`,
      connection && `filters: ${literal(connection.filters)}`,
      when && `when: (variables) => ${guardExpression(when, 'variables')}`,
      isQuery && `selection: ${literal([selectionHash, ...selectionVariables])}`,
      skip && `skip: ${quote(skip)}`,
      ...policyProperties(definition),
    ],
    '}',
  );
}

/** A field with `@connection`, and where it stands. */
interface Placed {
  readonly field: SelectedField;
  readonly path: readonly string[];
  readonly isInList: boolean;
}

function connectionExpression({ field: { connection, args }, path, isInList }: Placed): string {
  const paging = args.map(
    ({ name, value }) =>
      PAGING_ARGUMENTS.includes(name) && value.kind === 'variable' && `${name}: ${quote(value.name)}`,
  );
  return list(
    '{',
    [
      `key: ${literal(connection?.key)}`,
      `path: ${literal(path)}`,
      isInList && 'isInList: true',
      ...paging,
      limitOf(args),
    ],
    '}',
  );
}

/** The size of a page, for a list that goes by offsets. */
function limitOf(args: readonly NamedValue[]): Part {
  const given = (wanted: string): Value | undefined => args.find(({ name }) => name === wanted)?.value;
  const limit = given('offset')?.kind === 'variable' ? (given('limit') ?? given('first')) : undefined;
  if (limit?.kind === 'variable') return `limit: ${quote(limit.name)}`;
  return limit?.kind === 'constant' && typeof limit.value === 'number' && `limit: ${limit.value}`;
}

/** An operation's connections, each once. Those that no list is above come first. */
function connectionsIn(root: Shape): Placed[] {
  const found = new Map<string, Placed>();
  const seen = new Set<Shape>();
  const lists: [Shape, string[]][] = [];
  function visit(shape: Shape, above: readonly string[], isInList: boolean): void {
    if (seen.has(shape)) return;
    seen.add(shape);
    for (const field of shape.variants.flatMap(({ fields }) => fields)) {
      const path = [...above, field.key];
      if (field.connection) found.set(String(path), { field, path, isInList });
      if (field.shape && field.type.kind === 'list') lists.push([field.shape, path]);
      else if (field.shape) visit(field.shape, path, isInList);
    }
  }
  visit(root, [], false);
  for (const [shape, path] of lists) visit(shape, path, true);
  return [...found.values()];
}
