import {
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  isNonNullType,
  OperationTypeNode,
  parse,
  print,
} from 'graphql';
import type { Documents, Operation } from '../../model/documents.ts';
import type { Schema } from '../../model/schema.ts';
import { automaticSelection } from './automatic-selection.ts';
import type { NamedDefinition } from './name-definitions.ts';
import { DocumentModeler } from './to-model.ts';

/**
 * An operation for each of `rootFields`, given as `Type.field`, that is not `@internal`. An operation of the user's that
 * has the field's kind and name takes its place.
 */
export function automaticOperations(
  schema: GraphQLSchema,
  model: Schema,
  written: Documents,
  rootFields: ReadonlySet<string>,
): Operation[] {
  const names = new Set(written.operations.map(({ name }) => name));
  const isWritten = (kind: string, name: string): boolean =>
    written.operations.some((own) => own.kind === kind && own.name === name);

  const texts = Object.values(OperationTypeNode).flatMap((kind) => {
    const root = schema.getRootType(kind);
    const described = root && model.types.get(root.name);
    const fields = described?.kind === 'object' ? described.fields : [];
    return fields.flatMap(({ name: fieldName, internal }) => {
      const field = root?.getFields()[fieldName];
      if (!field || internal || !rootFields.has(`${root}.${fieldName}`) || isWritten(kind, fieldName)) return [];
      let name = fieldName;
      while (names.has(name)) name += `_${kind}`;
      names.add(name);

      const variables = field.args.map(({ name: argument, type, astNode }) => {
        const fallback = isNonNullType(type) && astNode?.defaultValue ? ` = ${print(astNode.defaultValue)}` : '';
        return `$${argument}: ${type}${fallback}`;
      });
      const args = field.args.map((argument) => `${argument.name}: $${argument.name}`);
      const type = getNamedType(field.type);
      const selection = isCompositeType(type) ? `{${automaticSelection(model, type.name)}}` : '';
      return `${kind} ${name}${args.length > 0 ? `(${variables})` : ''} { ${fieldName}${args.length > 0 ? `(${args})` : ''}${selection} }`;
    });
  });

  const definitions = texts.flatMap((text) => parse(text).definitions as NamedDefinition[]);
  return new DocumentModeler({ schema, model, undocumented: true }).model(definitions).operations.map((operation) => ({
    ...operation,
    automatic: true,
  }));
}
