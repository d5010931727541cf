import {
  type ConstDirectiveNode,
  type DefinitionNode,
  GraphQLError,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isObjectType,
  isTypeDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  parse,
  print,
  type SelectionSetNode,
  visit,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Entity, FieldSet, Subgraph } from '../../model/schema.ts';
import { typeRefOf } from '../type-ref.ts';

/** The directives of Apollo Federation 2, which a subgraph need not declare. */
export const FEDERATION_DIRECTIVES: readonly string[] = `key shareable external requires provides override inaccessible
  tag extends interfaceObject composeDirective authenticated requiresScopes policy link`.split(/\s+/);

const SPECIFICATION = 'https://specs.apollo.dev/federation/v2.7';

type Directed = { readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined;

/** A schema that has a `@key`, with what the subgraph specification adds to it. */
export interface Federated {
  readonly definitions: readonly DefinitionNode[];
  /** What `_service` gives. Absent if the schema is no subgraph. */
  readonly sdl?: string;
}

/** Makes a subgraph of a schema that has a `@key`: adds `_service`, `_entities` and their types. */
export function addFederation(given: readonly DefinitionNode[]): Federated {
  const objects = given.filter((n) => n.kind === Kind.OBJECT_TYPE_DEFINITION || n.kind === Kind.OBJECT_TYPE_EXTENSION);
  const keyed = objects.filter((node) => fieldSetsOf([node], 'key').length > 0);
  if (keyed.length === 0) return { definitions: given };

  // A subgraph may extend an entity that only another subgraph defines.
  const defined = new Set(given.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const definitions = given.map((node) => {
    if (node.kind !== Kind.OBJECT_TYPE_EXTENSION || defined.has(node.name.value)) return node;
    defined.add(node.name.value);
    return { ...node, kind: Kind.OBJECT_TYPE_DEFINITION } as DefinitionNode;
  });

  const roots = given.flatMap((node) => ('operationTypes' in node && node.operationTypes) || []);
  const query = roots.find(({ operation }) => operation === 'query')?.type.name.value ?? 'Query';
  const entities = [...new Set(keyed.filter((node) => isResolvable([node])).map(({ name }) => name.value))].sort();
  const has = (field: string): boolean =>
    objects.some(({ fields }) => fields?.some(({ name }) => name.value === field));
  const fields = [
    !has('_service') && '_service: _Service!',
    !has('_entities') && entities.length > 0 && '_entities(representations: [_Any!]!): [_Entity]!',
  ].filter(Boolean);
  const additions = [
    !defined.has('_Any') && 'scalar _Any',
    !defined.has('_Service') && 'type _Service { sdl: String! }',
    !defined.has('_Entity') && entities.length > 0 && `union _Entity = ${entities.join(' | ')}`,
    fields.length > 0 && `${defined.has(query) ? 'extend ' : ''}type ${query} { ${fields.join(' ')} }`,
  ].filter(Boolean);

  const added = additions.length > 0 ? parse(additions.join('\n'), { noLocation: true }).definitions : [];
  return { definitions: [...definitions, ...added], sdl: subgraphSdl(definitions) };
}

/** The entities of a subgraph, each with the fields that a gateway may send for it. */
export function describeSubgraph(schema: GraphQLSchema, sdl: string, report: Report): Subgraph {
  function resolve(type: GraphQLNamedType, set: SelectionSetNode): FieldSet {
    return set.selections.flatMap((node) => {
      // What a `@requires` asks of only some types cannot be promised of a representation.
      if (node.kind !== Kind.FIELD || node.name.value === '__typename') return [];
      const field = 'getFields' in type ? type.getFields()[node.name.value] : undefined;
      if (!field) throw new GraphQLError(`${type} has no field "${node.name.value}".`);
      const fields = node.selectionSet && resolve(getNamedType(field.type), node.selectionSet);
      return { name: field.name, type: typeRefOf(field.type), fields };
    });
  }

  const read = (type: GraphQLNamedType, nodes: Directed[], directive: string): FieldSet[] =>
    fieldSetsOf(nodes, directive).flatMap(({ node, text }) => {
      try {
        return [resolve(type, (parse(`{${text}}`).definitions[0] as OperationDefinitionNode).selectionSet)];
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        report.error('invalidSchema', {
          message: `@${directive} has wrong fields. ${error.message}`,
          fix: `Name fields of ${type}.`,
          at: [node],
        });
        return [];
      }
    });

  const entities = new Map<string, Entity>();
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    const nodes = [type.astNode, ...type.extensionASTNodes];
    const keys = read(type, nodes, 'key');
    const fieldNodes = Object.values(type.getFields()).map(({ astNode }) => astNode);
    if (isResolvable(nodes)) entities.set(type.name, { keys, required: read(type, fieldNodes, 'requires').flat() });
  }
  return { sdl, entities };
}

function fieldSetsOf(nodes: Directed[], directive: string): { node: ConstDirectiveNode; text: string }[] {
  return nodes
    .flatMap((holder) => holder?.directives ?? [])
    .filter(({ name }) => name.value === directive || name.value === `federation__${directive}`)
    .flatMap((node) => {
      const value = node.arguments?.find(({ name }) => name.value === 'fields')?.value;
      return value?.kind === Kind.STRING ? { node, text: value.value } : [];
    });
}

function isResolvable(nodes: Directed[]): boolean {
  return fieldSetsOf(nodes, 'key').some(({ node }) => !node.arguments?.some((a) => print(a) === 'resolvable: false'));
}

/** Without a `@link` a gateway would take the schema for Federation 1, so one is added for the directives in use. */
function subgraphSdl(definitions: readonly DefinitionNode[]): string {
  const document = { kind: Kind.DOCUMENT, definitions } as const;
  const used = new Set<string>();
  visit(document, { Directive: ({ name }) => void used.add(name.value) });
  if (used.has('link')) return print(document);
  const imports = FEDERATION_DIRECTIVES.filter((name) => used.has(name)).map((name) => `"@${name}"`);
  return `extend schema @link(url: "${SPECIFICATION}", import: [${imports.join(', ')}])\n\n${print(document)}`;
}
