import { createHash } from 'node:crypto';
import { type GraphQLSchema, type GraphQLType, Kind, typeFromAST, type VariableDefinitionNode } from 'graphql';
import { getOrCreate, lookup } from '../../collections.ts';
import type { DefinitionId, Documents, Fragment, Operation, Variable } from '../../model/documents.ts';
import { typeRefOf } from '../type-ref.ts';
import { type MergeInput, selectionMerger } from './merge-selections.ts';
import { minify } from './minify.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { forEachSelection } from './selections.ts';
import { toValue } from './values.ts';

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
    const fullText = base.text + base.fragments.map((name) => lookup(fragments, name).text).join('');
    return {
      ...base,
      kind: node.operation,
      variables: (node.variableDefinitions ?? []).map((variable) => toVariable(variable, input.schema)),
      fullText,
      hash: createHash('sha256').update(fullText).digest('hex'),
    };
  });
  return { operations, fragments };
}

function toVariable({ variable, type, defaultValue }: VariableDefinitionNode, schema: GraphQLSchema): Variable {
  return {
    name: variable.name.value,
    type: typeRefOf(typeFromAST(schema, type) as GraphQLType),
    hasDefault: defaultValue !== undefined,
    defaultValue: defaultValue && toValue(defaultValue),
  };
}
