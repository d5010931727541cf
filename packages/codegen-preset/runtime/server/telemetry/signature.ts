import { createHash } from 'node:crypto';
import { type ASTNode, Kind, print, separateOperations, visit } from 'graphql';
import type { Operation } from '../admission/operations.ts';

const BLANK = { kind: Kind.NULL };

/** A hash that is the same for operations that differ only in aliases, literal values and order. */
export function signatureOf({ document, node }: Operation): string {
  const keyOf = (item: ASTNode): string => print(item);
  const sorted = <T extends ASTNode>(nodes: readonly T[] = []): T[] =>
    nodes
      .map((item) => ({ item, key: keyOf(item) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ item }) => item);

  const bare = visit(separateOperations(document)[node.name?.value ?? ''] ?? document, {
    Argument: (argument) => (argument.value.kind === Kind.VARIABLE ? false : { ...argument, value: BLANK }),
    VariableDefinition: (definition) => (definition.defaultValue ? { ...definition, defaultValue: undefined } : false),
    Field: { leave: (field) => ({ ...field, alias: undefined, arguments: sorted(field.arguments) }) },
    SelectionSet: { leave: (set) => ({ ...set, selections: sorted(set.selections) }) },
    OperationDefinition: { leave: (own) => ({ ...own, variableDefinitions: sorted(own.variableDefinitions) }) },
    Document: { leave: (all) => ({ ...all, definitions: sorted(all.definitions) }) },
  });
  return createHash('sha256').update(print(bare)).digest('hex').slice(0, 16);
}
