import {
  type DefinitionNode,
  GraphQLError,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isInterfaceType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  parse,
  type SelectionSetNode,
} from 'graphql';
import { groupBy } from '../../collections.ts';
import type { Report } from '../../diagnostics/diagnostic.ts';
import type { Entity, FieldSet, Subgraph } from '../../model/schema.ts';
import { typeRefOf } from '../type-ref.ts';
import { argumentOf, type DirectiveUse } from './directive-uses.ts';
import { isResolvable, keysIn } from './federation.ts';
import { printSubgraph } from './subgraph-sdl.ts';
import { usualName, type Vocabulary } from './vocabulary.ts';

/** A subgraph's SDL and its entities, each with the fields that a gateway may send for it. */
export function describeSubgraph(
  schema: GraphQLSchema,
  written: readonly DefinitionNode[],
  uses: readonly DirectiveUse[],
  vocabulary: Vocabulary,
  report: Report,
): Subgraph {
  const keysByType = groupBy(keysIn(uses, vocabulary), ({ coordinate }) => coordinate);
  const requiresByType = groupBy(
    uses.filter(({ node }) => vocabulary.meaningOf(node)?.name === 'requires'),
    ({ coordinate }) => coordinate.replace(/\..*/, ''),
  );
  const canResolve = ({ name }: GraphQLNamedType): boolean =>
    keysByType.get(name)?.some(({ node }) => isResolvable(node)) ?? false;

  const entities = new Map<string, Entity>();
  for (const type of Object.values(schema.getTypeMap())) {
    const keyUses = keysByType.get(type.name);
    if (!keyUses) continue;
    // Projects exist that have renamed keys, or keys on interfaces, and no resolvers for them. They must keep working.
    const isStrict = isObjectType(type) && keyUses.some(({ node }) => usualName(node) === 'key' && isResolvable(node));
    const read = (found: readonly DirectiveUse[], canFail: boolean): FieldSet[] =>
      found.flatMap((use) => readFieldSet(type, use, canFail, vocabulary, report));

    const keys = read(keyUses, isObjectType(type));
    if (!canResolve(type) || keys.length === 0) continue;
    if (isInterfaceType(type) && !schema.getPossibleTypes(type).some(canResolve)) continue;
    const required = read(requiresByType.get(type.name) ?? [], isStrict).flat();
    entities.set(type.name, { keys, required, needsResolver: isStrict });
  }

  // What a pass has added has no place in a file.
  const declaredFields = ['_entities', '_service'].filter(
    (name) => schema.getQueryType()?.getFields()[name]?.astNode?.loc,
  );
  return { sdl: printSubgraph(written, uses, vocabulary), entities, declaredFields };
}

/** The fields that a `@key` or `@requires` names, or none if they are wrong. Under another name, that only warns. */
function readFieldSet(
  type: GraphQLNamedType,
  { node }: DirectiveUse,
  canFail: boolean,
  vocabulary: Vocabulary,
  report: Report,
): FieldSet[] {
  const text = argumentOf(node, 'fields');
  if (typeof text !== 'string') return [];
  try {
    return [resolve(type, (parse(`{${text}}`).definitions[0] as OperationDefinitionNode).selectionSet)];
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    report[canFail && usualName(node) === vocabulary.meaningOf(node)?.name ? 'error' : 'warn']('invalidSchema', {
      message: `@${node.name.value} has wrong fields. ${error.message}`,
      fix: `Name fields of ${type}.`,
      at: [node],
    });
    return [];
  }
}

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
