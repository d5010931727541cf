import {
  DirectiveLocation,
  type DirectiveNode,
  type FieldNode,
  Kind,
  type NameNode,
  type OperationDefinitionNode,
  parse,
  visit,
} from 'graphql';
import type { Report } from '../../diagnostics/diagnostic.ts';
import { didYouMean } from '../../diagnostics/nearest.ts';
import type { Connection, DefinitionId } from '../../model/documents.ts';
import { type DirectiveArguments, readArguments } from '../directive-arguments.ts';
import { writtenText } from '../parse.ts';
import type { ClaimedDirectives } from '../schema/claim-directives.ts';
import { placesOf } from '../schema/extract-directives.ts';
import { idOf, type NamedDefinition } from './name-definitions.ts';
import { isExtra } from './select-extras.ts';
import { forEachSelection } from './selections.ts';

/** The `@connection` of each field that has one, by the field's name node, which later passes keep. */
export type Connections = Pick<WeakMap<NameNode, Connection>, 'get'>;

const PAGING_ARGUMENTS = ['first', 'after', 'last', 'before', 'offset', 'limit'];

/** Takes our directives out of the documents, since no server knows them. Only `@connection` and `@synced` may stand there. */
export function extractConnections(
  definitions: readonly NamedDefinition[],
  claimed: ClaimedDirectives,
  report: Report,
): { definitions: NamedDefinition[]; connections: Map<NameNode, Connection>; synced: Set<DefinitionId> } {
  const connections = new Map<NameNode, Connection>();
  const synced = new Set<DefinitionId>();

  const strip = (definition: NamedDefinition): NamedDefinition =>
    visit(definition, {
      Directive(node, _key, _list, _path, ancestors) {
        const directive = claimed.get(node.name.value);
        if (!directive) return undefined;
        const field = ancestors.at(-1) as FieldNode | OperationDefinitionNode;
        if (directive.name === 'synced' && field.kind === Kind.OPERATION_DEFINITION && field.operation === 'query') {
          if (readArguments(node, directive, report)) synced.add(idOf(definition));
          return null;
        }
        if (field.kind !== Kind.FIELD || !directive.locations.includes(DirectiveLocation.FIELD)) {
          report.error('misplacedDirective', {
            message: `@${node.name.value} cannot stand here.`,
            fix: placesOf(directive.locations),
            at: [node],
          });
          return null;
        }

        const args = (readArguments(inOurSpelling(node), directive, report) ?? {}) as DirectiveArguments['connection'];
        const given = (field.arguments ?? []).map(({ name }) => name.value);
        for (const filter of args.filters?.filter((name) => !given.includes(name)) ?? []) {
          report.error('invalidDirectiveArgument', {
            message: `The filter "${filter}" is not an argument that "${field.name.value}" is given.`,
            fix: didYouMean(filter, given, 'Pass that argument, or remove the filter.'),
            at: [node],
          });
        }
        const filters = args.filters ?? given.filter((name) => !PAGING_ARGUMENTS.includes(name));
        connections.set(field.name, { key: args.key ?? field.name.value, filters });
        return null;
      },
    });

  const mayHaveDirective = (node: NamedDefinition): boolean => writtenText(node)?.includes('@') ?? true;
  return { definitions: definitions.map((node) => (mayHaveDirective(node) ? strip(node) : node)), connections, synced };
}

/** Apollo Client says `filter`. */
function inOurSpelling(node: DirectiveNode): DirectiveNode {
  const respelt = node.arguments?.map((argument) =>
    argument.name.value === 'filter' ? { ...argument, name: { ...argument.name, value: 'filters' } } : argument,
  );
  return { ...node, arguments: respelt ?? [] };
}

/** A definition with its connections put back in full and its extra fields marked, under names that urql keeps off the wire. */
export function annotateConnections(definition: NamedDefinition, connections: Connections): NamedDefinition {
  let hasAny = false;
  forEachSelection(definition.selectionSet, (node) => {
    hasAny ||= node.kind === Kind.FIELD && (connections.get(node.name) !== undefined || isExtra(node));
  });
  if (!hasAny) return definition;
  return visit(definition, {
    Field: {
      leave(node) {
        const connection = connections.get(node.name);
        if (isExtra(node))
          return { ...node, directives: [{ kind: Kind.DIRECTIVE, name: { kind: Kind.NAME, value: '_extra' } }] };
        if (!connection) return undefined;
        const text = `query @_connection(key: ${JSON.stringify(connection.key)}, filters: ${JSON.stringify(connection.filters)}) { a }`;
        const { directives = [] } = parse(text, { noLocation: true }).definitions[0] as OperationDefinitionNode;
        return { ...node, directives: [...(node.directives ?? []), ...directives] };
      },
    },
  });
}
