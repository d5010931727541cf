import { createHash } from 'node:crypto';
import { type GraphQLSchema, type GraphQLType, Kind, typeFromAST, type VariableDefinitionNode } from 'graphql';
import { getOrCreate, lookup } from '../../collections.ts';
import type { DefinitionId, Documents, Fragment, Operation } from '../../model/documents.ts';
import type { InputValue } from '../../model/schema.ts';
import { typeRefOf } from '../type-ref.ts';
import { toValue } from '../values.ts';
import { annotateConnections } from './extract-connections.ts';
import { type MergeInput, selectionMerger } from './merge-selections.ts';
import { minify } from './minify.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { rootFieldsOf } from './root-fields.ts';
import { forEachSelection } from './selections.ts';
import { makeRootsSkippable } from './skippable-roots.ts';

/** Assembles and hashes each operation, and gives it and each fragment their shapes. */
export function documentsToModel(
  definitions: readonly NamedDefinition[],
  input: MergeInput,
  literals: ReadonlyMap<DefinitionId, string[]>,
): Pick<Documents, 'operations' | 'fragments'> {
  const masked = selectionMerger(input, 'kept');
  const unmasked = selectionMerger(input, 'merged');
  const reached = new Map<NamedDefinition, string[]>();

  function fragmentsReachedBy(definition: NamedDefinition): string[] {
    return getOrCreate(reached, definition, () => {
      const names = new Set<string>();
      forEachSelection(definition.selectionSet, (node) => {
        if (node.kind !== Kind.FRAGMENT_SPREAD) return;
        names.add(node.name.value);
        for (const name of fragmentsReachedBy(lookup(input.fragments, node.name.value))) names.add(name);
      });
      return [...names].sort();
    });
  }

  const describe = (node: NamedDefinition): Omit<Fragment, 'kind'> => ({
    id: idOf(node),
    name: node.name.value,
    text: minify(node),
    annotatedText: minify(annotateConnections(node, input.connections)),
    fragments: fragmentsReachedBy(node),
    masked: masked(node),
    unmasked: unmasked(node),
    literals: literals.get(idOf(node)) ?? [],
  });

  const fragments = new Map<string, Fragment>();
  for (const [name, node] of input.fragments) fragments.set(name, { kind: 'fragment', ...describe(node) });

  const operations = definitions.flatMap((node): Operation | [] => {
    if (node.kind !== Kind.OPERATION_DEFINITION) return [];
    const base = describe(node);
    const roots = rootFieldsOf(base.unmasked, input.model);
    const keys = roots.map(({ selected }) => selected.key);
    const canSplit = roots.length > 1 && roots.some(({ definition }) => definition.cache);
    const split = canSplit ? makeRootsSkippable(node, keys, input.fragments) : undefined;
    const sentText = split ? minify(split.operation) : base.text;
    const sentFragments = fragmentsReachedBy(split?.operation ?? node);
    const fullText = sentText + sentFragments.map((name) => lookup(fragments, name).text).join('');
    return {
      ...base,
      kind: node.operation,
      variables: (node.variableDefinitions ?? []).map((variable) => toVariable(variable, input.schema)),
      roots: roots.map((root) => ({ ...root, skip: split?.variables.get(root.selected.key) })),
      sentText,
      sentFragments,
      fullText,
      hash: createHash('sha256').update(fullText).digest('hex'),
    };
  });
  return { operations, fragments };
}

function toVariable({ variable, type, defaultValue }: VariableDefinitionNode, schema: GraphQLSchema): InputValue {
  return {
    name: variable.name.value,
    type: typeRefOf(typeFromAST(schema, type) as GraphQLType),
    defaultValue: defaultValue && toValue(defaultValue),
  };
}
