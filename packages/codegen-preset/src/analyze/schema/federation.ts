import {
  type ConstDirectiveNode,
  type DefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  parse,
} from 'graphql';
import { argumentOf, type DirectiveUse } from './directive-uses.ts';
import type { Vocabulary } from './vocabulary.ts';

const OBJECTS: readonly Kind[] = [Kind.OBJECT_TYPE_DEFINITION, Kind.OBJECT_TYPE_EXTENSION];
const INTERFACES: readonly Kind[] = [Kind.INTERFACE_TYPE_DEFINITION, Kind.INTERFACE_TYPE_EXTENSION];

/** The `@key`s on objects and interfaces, under whatever name. */
export function keysIn(uses: readonly DirectiveUse[], vocabulary: Vocabulary): DirectiveUse[] {
  return uses.filter(
    ({ node, holder }) =>
      (OBJECTS.includes(holder.kind) || INTERFACES.includes(holder.kind)) &&
      vocabulary.meaningOf(node)?.name === 'key' &&
      typeof argumentOf(node, 'fields') === 'string',
  );
}

/** Whether a gateway may ask for an entity by this key, or the subgraph only refers to it. */
export function isResolvable(key: ConstDirectiveNode): boolean {
  return argumentOf(key, 'resolvable') !== false;
}

/** A schema is a subgraph if it links to Federation or has a `@key`. */
export function isSubgraph(uses: readonly DirectiveUse[], vocabulary: Vocabulary): boolean {
  return vocabulary.federation !== undefined || keysIn(uses, vocabulary).length > 0;
}

/** A subgraph as a schema that stands alone, with whichever of `_service`, `_entities` and their types it lacks. */
export function addFederation(
  given: readonly DefinitionNode[],
  uses: readonly DirectiveUse[],
  vocabulary: Vocabulary,
): DefinitionNode[] {
  const definitions = defineExtendedTypes(given);
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const partsOf = (type: string): DefinitionNode[] =>
    definitions.filter((node) => (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) && node.name.value === type);
  const open = (type: string): string => (defined.has(type) ? 'extend ' : '');

  const roots = given.flatMap((node) => ('operationTypes' in node && node.operationTypes) || []);
  const namedQuery = roots.find(({ operation }) => operation === 'query')?.type.name.value;
  const query = namedQuery ?? 'Query';
  const has = (field: string): boolean =>
    partsOf(query).some((node) => 'fields' in node && node.fields?.some(({ name }) => name.value === field));

  const keys = keysIn(uses, vocabulary).filter(
    ({ node, holder }) => OBJECTS.includes(holder.kind) && isResolvable(node),
  );
  const listed = partsOf('_Entity').flatMap((node) => ('types' in node && node.types) || []);
  const entities = new Set(keys.map(({ coordinate }) => coordinate));
  for (const { name } of listed) entities.delete(name.value);

  const fields = [
    !has('_service') && '_service: _Service!',
    !has('_entities') && keys.length > 0 && '_entities(representations: [_Any!]!): [_Entity]!',
  ].filter(Boolean);
  const additions = [
    !defined.has('_Any') && 'scalar _Any',
    !defined.has('_Service') && 'type _Service { sdl: String! }',
    entities.size > 0 && `${open('_Entity')}union _Entity = ${[...entities].sort().join(' | ')}`,
    fields.length > 0 && `${open(query)}type ${query} { ${fields.join(' ')} }`,
    // With a schema block, a type is not the root by its name alone.
    !namedQuery && given.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION) && 'extend schema { query: Query }',
  ].filter(Boolean);

  const added = additions.length > 0 ? parse(additions.join('\n'), { noLocation: true }).definitions : [];
  return [...definitions, ...added];
}

/** A subgraph may extend a type that it does not define. Makes a definition of the first such extension of each. */
export function defineExtendedTypes(
  definitions: readonly DefinitionNode[],
  except: ReadonlySet<string> = new Set(),
): DefinitionNode[] {
  const settled = new Set([...except, ...definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value)]);
  return definitions.map((node) => {
    if (!isTypeExtensionNode(node) || settled.has(node.name.value)) return node;
    settled.add(node.name.value);
    return { ...node, kind: node.kind.replace('Extension', 'Definition') } as DefinitionNode;
  });
}
