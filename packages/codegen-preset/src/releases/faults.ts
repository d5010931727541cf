import { type DocumentNode, type GraphQLSchema, getOperationAST, validate } from 'graphql';
import { isOnlyNullability } from '../analyze/documents/validate-operations.ts';

/** Why a generated server of this schema would refuse an operation. */
export function faultsOf(document: DocumentNode, schema: GraphQLSchema): string[] {
  const faults = validate(schema, document)
    .filter((error) => !isOnlyNullability(error))
    .map(({ message }) => message);
  const kind = getOperationAST(document)?.operation;
  return kind && !schema.getRootType(kind) ? [...faults, `The schema has no ${kind} type`] : faults;
}
