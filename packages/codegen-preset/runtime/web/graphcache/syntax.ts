import type { TypedDocumentNode } from 'urql';
import type { Data, Variables } from '../../common/documents.ts';
import type { Node } from '../documents.ts';

// The parts of a syntax tree that are used here. The web client does not depend on graphql-js, even for types.
interface Named {
  readonly name: { readonly kind?: string; readonly value: string };
}

interface Value extends Partial<Named> {
  readonly kind: string;
  readonly value?: unknown;
  readonly values?: readonly Value[];
}

type Argument = Named & { readonly kind?: string; readonly value: Value };

interface Selection extends Partial<Named> {
  readonly kind: string;
  readonly alias?: Named['name'] | undefined;
  readonly arguments?: readonly Argument[] | undefined;
  readonly directives?: readonly (Named & { readonly kind?: string; readonly arguments?: readonly Argument[] })[];
  readonly selectionSet?: SelectionSet | undefined;
}

interface SelectionSet {
  readonly kind: string;
  readonly selections: readonly Selection[];
}

/** The argument that names a field's `@connection` in the cache. */
export const CONNECTION = '_connection';
/** The argument that lists a field's null arguments, which Graphcache would take for missing ones. */
export const NULLS = '_null';
/** The field whose updater runs when everything before it has been written. */
export const DONE = '__done';

const nameOf = (value: string): Named['name'] => ({ kind: 'Name', value });
const setOf = (selections: readonly Selection[]): SelectionSet => ({ kind: 'SelectionSet', selections });
const definitionsOf = (document: Node): readonly Selection[] => document.definitions as unknown as Selection[];
const documentOf = (definitions: readonly object[]): TypedDocumentNode => ({ kind: 'Document', definitions }) as never;
const fieldNode = (name: string): Selection => ({ kind: 'Field', name: nameOf(name) });
const textArgument = (name: string, value: string): Argument => ({
  kind: 'Argument',
  name: nameOf(name),
  value: { kind: 'StringValue', value },
});

const variants = new WeakMap<object, Map<string, TypedDocumentNode>>();

/** Graphcache prints each new document to key it, so each form of one is made once. */
function remembered(document: Node, key: string, make: () => TypedDocumentNode): TypedDocumentNode {
  const known = variants.get(document) ?? new Map<string, TypedDocumentNode>();
  const made = known.get(key) ?? make();
  variants.set(document, known.set(key, made));
  return made;
}

/** A document whose arguments give Graphloom's cache keys: one list for all of a connection's pages, and null kept. */
export function forCache(document: Node, variables: Variables = {}): TypedDocumentNode {
  const nulls = Object.keys(variables).filter((name) => variables[name] === null);

  function rewrite(node: Selection): Selection {
    const selectionSet = node.selectionSet && setOf(node.selectionSet.selections.map(rewrite));
    if (node.kind !== 'Field') return { ...node, selectionSet };
    const [key, filters] = node.directives?.find(({ name }) => name.value === CONNECTION)?.arguments ?? [];
    const args = (node.arguments ?? []).filter(
      ({ name }) => filters?.value.values?.some(({ value }) => value === name.value) ?? true,
    );
    const nulled = args.filter(({ value }) => value.kind === 'NullValue' || nulls.includes(value.name?.value ?? ''));
    const added = [
      ...(key ? [textArgument(CONNECTION, String(key.value.value))] : []),
      ...(nulled.length > 0 ? [textArgument(NULLS, String(nulled.map(({ name }) => name.value).sort()))] : []),
    ];
    return { ...node, selectionSet, arguments: [...args, ...added] };
  }
  return remembered(document, String(nulls.sort()), () => documentOf(definitionsOf(document).map(rewrite)));
}

/** A field's arguments as the user wrote them, from those that `forCache` gave it. */
export function writtenArguments(args: Variables | null): Variables {
  const { [CONNECTION]: _key, [NULLS]: nulls, ...rest } = args ?? {};
  return {
    ...rest,
    ...Object.fromEntries(typeof nulls === 'string' ? nulls.split(',').map((name) => [name, null]) : []),
  };
}

function withRoot(
  document: Node,
  change: (selections: readonly Selection[]) => readonly Selection[],
): TypedDocumentNode {
  return documentOf(
    definitionsOf(document).map((node) =>
      node.kind === 'OperationDefinition'
        ? { ...node, selectionSet: setOf(change(node.selectionSet?.selections ?? [])) }
        : node,
    ),
  );
}

/** A document for writing: under `@defer`, Graphcache leaves alone a field that the data leaves out. `DONE` comes last. */
export function forWriting(document: Node): TypedDocumentNode {
  const directives = [{ kind: 'Directive', name: nameOf('defer') }];
  return remembered(document, '@defer', () =>
    withRoot(document, (selections) => [
      { kind: 'InlineFragment', directives, selectionSet: setOf(selections) },
      fieldNode(DONE),
    ]),
  );
}

function inside(document: Node, node: Selection): readonly Selection[] {
  const spread = (other: Selection): boolean =>
    other.kind === 'FragmentDefinition' && other.name?.value === node.name?.value;
  return (node.kind === 'FragmentSpread' ? definitionsOf(document).find(spread) : node)?.selectionSet?.selections ?? [];
}

const keyOf = (field: Selection): string => (field.alias ?? field.name)?.value ?? '';

/** A query of one of its root fields. */
export function onlyRoot(document: Node, key: string): TypedDocumentNode {
  const keep = (selections: readonly Selection[]): Selection[] =>
    selections.flatMap((node) => {
      if (node.kind === 'Field') return keyOf(node) === key ? node : [];
      return {
        kind: 'InlineFragment',
        directives: node.directives ?? [],
        selectionSet: setOf(keep(inside(document, node))),
      };
    });
  return remembered(document, `.${key}`, () => withRoot(document, keep));
}

function fieldsIn(document: Node, selections: readonly Selection[]): Selection[] {
  return selections.flatMap((node) => (node.kind === 'Field' ? node : fieldsIn(document, inside(document, node))));
}

function rootSelections(document: Node): readonly Selection[] {
  return definitionsOf(document).find(({ kind }) => kind === 'OperationDefinition')?.selectionSet?.selections ?? [];
}

/** The response key and the name of each root field. */
export function rootFieldsOf(document: Node): { key: string; name: string }[] {
  const names = new Map(
    fieldsIn(document, rootSelections(document)).map((field) => [keyOf(field), field.name?.value ?? '']),
  );
  return [...names].map(([key, name]) => ({ key, name }));
}

/** Before it calls a field's updater, Graphcache copies an alias's value to the field's own name, over what is there. */
const UNWRITABLE: ProxyHandler<object> = { set: () => true };

/** A copy of data for Graphcache to write, with another `__typename` on each selected object, but not in a JSON scalar. */
export function copyForWriting(document: Node, data: Data, rename: (typename: string) => string): Data {
  function map(value: unknown, selections: readonly Selection[]): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => map(item, selections));
    const copy: Record<string, unknown> = { ...value };
    if (typeof copy.__typename === 'string') copy.__typename = rename(copy.__typename);
    const fields = fieldsIn(document, selections);
    for (const field of fields) {
      const key = keyOf(field);
      if (field.selectionSet && Object.hasOwn(copy, key)) copy[key] = map(copy[key], field.selectionSet.selections);
    }
    return fields.some(({ alias }) => alias) ? new Proxy(copy, UNWRITABLE) : copy;
  }
  return map(data, rootSelections(document)) as Data;
}

/** A fragment of some scalar fields. */
export function fragmentOf(typename: string, fields: readonly string[]): TypedDocumentNode {
  const typeCondition = { kind: 'NamedType', name: nameOf(typename) };
  return documentOf([
    { kind: 'FragmentDefinition', name: nameOf('_'), typeCondition, selectionSet: setOf(fields.map(fieldNode)) },
  ]);
}

/** A mutation that does nothing but run the updater of `DONE`. */
export const EMPTY_MUTATION: TypedDocumentNode = /* @__PURE__ */ documentOf([
  {
    kind: 'OperationDefinition',
    operation: 'mutation',
    selectionSet: /* @__PURE__ */ setOf([/* @__PURE__ */ fieldNode(DONE)]),
  },
]);
