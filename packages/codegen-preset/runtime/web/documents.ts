import { formatDocument, stringifyDocument, type TypedDocumentNode } from 'urql';
import type { DefinitionInfo, OperationInfo, OperationKind, TypedFragment } from '../common/documents.ts';
import { evaluate, mainDefinition, type Node } from './syntax.ts';

/** A typed document, with what Graphloom's exchanges need to know about it. */
export type OperationDocument<Result, Variables, Unmasked> = TypedDocumentNode<Result, Variables> & {
  readonly info: OperationInfo;
  readonly __unmasked?: Unmasked;
};

/** A fragment's typed document. */
export type FragmentDocument<Result, Ref, Unmasked> = Node &
  TypedFragment<Result, Ref, Unmasked> & { readonly info: DefinitionInfo };

type Joined<Info> = Node & { readonly info: Info };
type Given<Info> = Omit<Info, 'fragments'> & { readonly fragments: readonly Joined<DefinitionInfo>[] };

/**
 * Joins one definition's syntax tree with those of its fragments, which every user of a fragment shares. `inlined` are
 * the fragments that its text has written out.
 */
export function joinDocument(node: Node, given: Given<OperationInfo>, inlined?: readonly Node[]): Joined<OperationInfo>;
export function joinDocument(node: Node, given: Given<DefinitionInfo>): Joined<DefinitionInfo>;
export function joinDocument(
  node: Node,
  given: Given<DefinitionInfo>,
  inlined: readonly Node[] = [],
): Joined<DefinitionInfo> {
  return {
    kind: node.kind,
    definitions: [node, ...given.fragments, ...inlined].flatMap(({ definitions }) => definitions.slice(0, 1)),
    // urql swaps a document for the first that it has seen under its key, which by default is a hash of its text. A plain
    // copy, such as that in a stored outbox entry, would then stand in for it, without its `info`.
    ...('hash' in given && { __key: Number.parseInt(String(given.hash).slice(0, 8), 16) | 0 }),
    info: { ...given, fragments: given.fragments.map(({ info }) => info) },
  } as Joined<DefinitionInfo>;
}

/** What the generator recorded about a document, if it has seen it. */
export function infoOf(document: object): OperationInfo | undefined {
  return (document as { info?: OperationInfo }).info;
}

/** What there is to know about any document. To one that the generator has not seen, no directive of the schema applies. */
export function describe(document: Node): OperationInfo {
  const info = infoOf(document);
  if (info) return info;
  const { operation = 'fragment', name, variableDefinitions = [] } = mainDefinition(document);
  const defaults = variableDefinitions.flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, evaluate(defaultValue, {})]] : [],
  );
  return {
    kind: operation as OperationKind,
    name: name?.value ?? '',
    text: stringifyDocument(formatDocument(document as TypedDocumentNode) as never),
    fragments: [],
    defaults: Object.fromEntries(defaults),
  };
}
