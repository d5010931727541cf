import { hash } from 'node:crypto';
import {
  type FragmentDefinitionNode,
  type GraphQLSchema,
  type GraphQLType,
  Kind,
  type NameNode,
  type OperationDefinitionNode,
  typeFromAST,
  type VariableDefinitionNode,
} from 'graphql';
import { getOrCreate, lookup } from '../../collections.ts';
import type { Connection, Definition, DefinitionId, Documents, Fragment, Operation } from '../../model/documents.ts';
import type { InputValue } from '../../model/schema.ts';
import { writtenText } from '../parse.ts';
import { typeRefOf } from '../type-ref.ts';
import { toValue } from '../values.ts';
import { extentOf } from './extent.ts';
import { annotateConnections } from './extract-connections.ts';
import type { Instances } from './instantiate-fragments.ts';
import { type MergeInput, selectionMerger } from './merge-selections.ts';
import { minify } from './minify.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { rootFieldsOf } from './root-fields.ts';
import { fragmentsOf, spreadsIn } from './selections.ts';
import { makeRootsSkippable } from './skippable-roots.ts';

/** What the passes have found out besides the definitions. */
export interface Findings {
  readonly connections?: ReadonlyMap<NameNode, Connection>;
  readonly synced?: ReadonlySet<DefinitionId>;
  readonly instances?: Instances;
  readonly unsent?: ReadonlyMap<DefinitionId, readonly VariableDefinitionNode[]>;
  readonly literals?: ReadonlyMap<DefinitionId, string[]>;
  /** Some key has an alias, so a definition's text may depend on the others. */
  readonly isAliased?: boolean;
}

interface Known {
  /** Equal for two definitions that are written alike. */
  readonly signature: string;
  readonly definition: Definition;
}

/**
 * Assembles and hashes each operation, and gives it and each fragment their shapes. When it is asked again, a definition
 * that is unchanged, with all that it spreads, is the same object, which targets cache by.
 */
export class DocumentModeler {
  readonly #input: MergeInput;
  readonly #fragments = new Map<string, FragmentDefinitionNode>();
  readonly #connections = new WeakMap<NameNode, Connection>();
  readonly #shapeOf: ReturnType<typeof selectionMerger>;
  #known = new Map<DefinitionId, Known>();

  constructor(input: Omit<MergeInput, 'fragments' | 'connections'>) {
    this.#input = { ...input, fragments: this.#fragments, connections: this.#connections };
    this.#shapeOf = selectionMerger(this.#input);
  }

  /** Shapes are remembered by their nodes, so `definitions` must have selection sets that it has not seen before. */
  model(
    definitions: readonly NamedDefinition[],
    {
      connections = new Map(),
      synced = new Set(),
      instances,
      unsent = new Map(),
      literals = new Map(),
      isAliased = false,
    }: Findings = {},
  ): Pick<Documents, 'operations' | 'fragments'> {
    for (const [name, connection] of connections) this.#connections.set(name, connection);
    const nodes = fragmentsOf(definitions);
    for (const name of this.#fragments.keys()) if (!nodes.has(name)) this.#fragments.delete(name);
    const known = new Map<DefinitionId, Known>();
    const fragments = new Map<string, Fragment>();
    const changed = new Set<string>();

    const definitionOf = (node: NamedDefinition): Definition =>
      getOrCreate(known, idOf(node), (): Known => {
        const spreads = spreadsIn(node);
        const spread = spreads.map((name) => definitionOf(lookup(nodes, name)));
        const own = literals.get(idOf(node)) ?? [];
        const unused: readonly VariableDefinitionNode[] = unsent.get(idOf(node)) ?? [];
        const signature = [writtenText(node), isAliased && minify(node), unused.length, ...spreads, ...own].join('\n');
        const before = this.#known.get(idOf(node));
        if (before?.signature === signature && !spreads.some((name) => changed.has(name))) return before;

        const base = this.#describe(node, spread, own);
        if (node.kind === Kind.OPERATION_DEFINITION)
          return {
            signature,
            definition: { ...this.#operation(node, base, fragments, unused), synced: synced.has(base.id) },
          };
        changed.add(base.name);
        this.#fragments.set(base.name, node);
        const [instanceOf, defaults] = [instances?.origins.get(base.name), instances?.defaults.get(base.name)];
        return { signature, definition: { kind: 'fragment', ...base, instanceOf, defaults } };
      }).definition;

    for (const [name, node] of nodes) fragments.set(name, definitionOf(node) as Fragment);
    const operations = definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION).map(definitionOf);
    this.#known = known;
    return { operations: operations as Operation[], fragments };
  }

  #describe(node: NamedDefinition, spread: readonly Definition[], literals: string[]): Omit<Fragment, 'kind'> {
    const text = minify(node);
    const annotated = annotateConnections(node, this.#connections);
    return {
      id: idOf(node),
      name: node.name.value,
      text,
      annotatedText: annotated === node ? text : minify(annotated),
      fragments: namesReached(spread),
      extent: extentOf(node.selectionSet, (name) => (spread.find((other) => other.name === name) as Definition).extent),
      masked: this.#shapeOf(node, 'kept'),
      unmasked: this.#shapeOf(node, 'merged'),
      literals,
    };
  }

  #operation(
    node: NamedDefinition & OperationDefinitionNode,
    base: Omit<Fragment, 'kind'>,
    fragments: ReadonlyMap<string, Fragment>,
    unused: readonly VariableDefinitionNode[],
  ): Omit<Operation, 'synced'> {
    const roots = rootFieldsOf(base.unmasked, this.#input.model);
    const keys = roots.map(({ selected }) => selected.key);
    const canSplit = roots.length > 1 && roots.some(({ definition }) => definition.cache);
    const split = canSplit ? makeRootsSkippable(node, keys, this.#fragments) : undefined;
    const sentText = split ? minify(split.operation) : base.text;
    const sentFragments = split
      ? namesReached(spreadsIn(split.operation).map((name) => lookup(fragments, name)))
      : base.fragments;
    const fullText = sentText + sentFragments.map((name) => lookup(fragments, name).text).join('');
    return {
      ...base,
      kind: node.operation,
      variables: [
        ...(node.variableDefinitions ?? []).map((variable) => toVariable(variable, this.#input.schema)),
        ...unused.map((variable) => optional(toVariable(variable, this.#input.schema))),
      ],
      unsent: unused.map(({ variable }) => variable.name.value),
      roots: roots.map((root) => ({ ...root, skip: split?.variables.get(root.selected.key) })),
      sentText,
      sentFragments,
      fullText,
      hash: hash('sha256', fullText),
    };
  }
}

/** The names of some fragments and of all that they reach, sorted. */
function namesReached(spread: readonly Definition[]): string[] {
  return [...new Set(spread.flatMap(({ name, fragments }) => [name, ...fragments]))].sort();
}

function toVariable({ variable, type, defaultValue }: VariableDefinitionNode, schema: GraphQLSchema): InputValue {
  return {
    name: variable.name.value,
    type: typeRefOf(typeFromAST(schema, type) as GraphQLType),
    defaultValue: defaultValue && toValue(defaultValue),
  };
}

function optional({ name, type }: InputValue): InputValue {
  return { name, type: { ...type, nullable: true } };
}
