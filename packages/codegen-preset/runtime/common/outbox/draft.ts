import type { OperationInfo, Variables } from '../documents.ts';
import { rootsOf } from '../root-fields.ts';
import type { Request } from '../transport/link.ts';
import { type Path, pathsOf, type ValueFacts } from '../values.ts';
import type { Draft } from './entry.ts';
import { idPaths } from './temporary-ids.ts';

/** Where an operation's variables may hold a temporary id. */
export function idsOf(facts: ValueFacts, operation: OperationInfo, variables: Variables): Path[] {
  return idPaths(variables, pathsOf(facts, operation.inputs, variables, 'ID'));
}

/** Everything about a mutation that must outlive the version of the app that made it. */
export function draftOf(facts: ValueFacts, operation: OperationInfo, { name, hash, text, variables }: Request): Draft {
  const expires = rootsOf(operation, variables).map(({ key, tags, all }) => ({ key, tags, ...(all && { all }) }));
  return { name, hash, text, variables, expires, ids: idsOf(facts, operation, variables) };
}
