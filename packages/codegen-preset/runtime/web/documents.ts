import type { TypedDocumentNode } from 'urql';
import type { DefinitionInfo, OperationInfo, TypedFragment } from '../common/documents.ts';

type Node = Pick<TypedDocumentNode, 'kind' | 'definitions'>;

/** A typed document, with what Graphloom's exchanges need to know about it. */
export type OperationDocument<Result, Variables, Unmasked> = TypedDocumentNode<Result, Variables> & {
  readonly info: OperationInfo;
  readonly __unmasked?: Unmasked;
};

/** A fragment's typed document. */
export type FragmentDocument<Result, Ref, Unmasked> = Node &
  TypedFragment<Result, Ref, Unmasked> & { readonly info: DefinitionInfo };

type Given<Info> = Omit<Info, 'fragments'> & { readonly fragments: readonly (Node & { info: DefinitionInfo })[] };

/** Joins one definition's syntax tree with those of its fragments, which every user of a fragment shares. */
export function joinDocument(node: Node, given: Given<OperationInfo>): Node & { info: OperationInfo };
export function joinDocument(node: Node, given: Given<DefinitionInfo>): Node & { info: DefinitionInfo };
export function joinDocument(node: Node, given: Given<DefinitionInfo>): Node & { info: DefinitionInfo } {
  return {
    kind: node.kind,
    definitions: [node, ...given.fragments].flatMap(({ definitions }) => definitions.slice(0, 1)),
    info: { ...given, fragments: given.fragments.map(({ info }) => info) },
  } as Node & { info: DefinitionInfo };
}

/** What the generator recorded about a document. One that it has not seen has nothing. */
export function infoOf(document: object): OperationInfo | undefined {
  return (document as { info?: OperationInfo }).info;
}
