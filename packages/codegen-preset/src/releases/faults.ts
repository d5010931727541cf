import { type DocumentNode, type GraphQLSchema, getOperationAST, validate } from 'graphql';
import { withDefer } from '../analyze/documents/defer.ts';
import { sortConflicts } from '../analyze/documents/nullability-conflicts.ts';

/** Why a generated server of this schema would refuse an operation. */
export function faultsOf(document: DocumentNode, schema: GraphQLSchema): string[] {
  const faults = sortConflicts(validate(withDefer(schema), document), withDefer(schema), (nullable, rules) =>
    validate(nullable, document, rules),
  ).faults.map(({ message }) => message);
  const kind = getOperationAST(document)?.operation;
  return kind && !schema.getRootType(kind) ? [...faults, `The schema has no ${kind} type`] : faults;
}
