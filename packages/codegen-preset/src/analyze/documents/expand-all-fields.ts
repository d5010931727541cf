import {
  type GraphQLSchema,
  isCompositeType,
  Kind,
  type OperationDefinitionNode,
  parse,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { Schema } from '../../model/schema.ts';
import { automaticSelection } from './automatic-selection.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { forEachSelection, fragmentsOf, responseKey } from './selections.ts';

const ALL_FIELDS = /^_all_fields(?:_(\w+))?$/;

/** Replaces `..._all_fields` and `..._all_fields_Type` with the automatic selection, less what is selected beside it. */
export function expandAllFields(
  definitions: readonly NamedDefinition[],
  schema: GraphQLSchema,
  model: Schema,
): NamedDefinition[] {
  const defined = fragmentsOf(definitions);
  const wanted = (name: string): RegExpExecArray | null => (defined.has(name) ? null : ALL_FIELDS.exec(name));

  function expand(definition: NamedDefinition): NamedDefinition {
    const types = new TypeInfo(schema);
    const visitor = visitWithTypeInfo(types, {
      SelectionSet: {
        leave: (set) => ({
          ...set,
          selections: set.selections.map((node) => {
            const match = node.kind === Kind.FRAGMENT_SPREAD && wanted(node.name.value);
            const type = match && (match[1] ? schema.getType(match[1]) : types.getParentType());
            // Left as it is, it is reported as an unknown fragment.
            if (!isCompositeType(type)) return node;
            const beside = set.selections.flatMap((other) => (other.kind === Kind.FIELD ? responseKey(other) : []));
            const text = `{...on ${type.name}{${automaticSelection(model, type.name, beside)}}}`;
            const [parsed] = (parse(text).definitions[0] as OperationDefinitionNode).selectionSet.selections;
            // A fault inside is shown at the spread, which is all that the user can see.
            return {
              ...visit(parsed ?? node, { leave: (inner) => ({ ...inner, loc: node.loc }) }),
              directives: node.directives,
            };
          }),
        }),
      },
    });
    return visit(definition, visitor);
  }

  return definitions.map((definition) => {
    let hasAny = false;
    forEachSelection(definition.selectionSet, (node) => {
      hasAny ||= node.kind === Kind.FRAGMENT_SPREAD && wanted(node.name.value) !== null;
    });
    return hasAny ? expand(definition) : definition;
  });
}
