import type { Data, OperationInfo } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import { succeeded } from '../common/root-fields.ts';
import { valueAt } from '../common/values.ts';

/** A root field with `@creates`, `@updates` or `@deletes`, as an operation selects it. */
export interface Change {
  readonly key: string;
  /** The tag of the answers that can show its type of entity. */
  readonly tag: string;
  /** The response keys that lead to its list of errors, for each time that the operation selects it. */
  readonly refusals?: readonly (readonly string[])[];
  /** The members of its union or interface that mean no. */
  readonly refusedAs?: readonly string[];
}

/** An operation of the SDK. */
export interface SdkOperation extends OperationInfo {
  readonly changes?: readonly Change[];
}

/** The tags that a response expires through its declared mutations. One that does not show a refusal counts as done. */
export function changedTags({ changes = [] }: SdkOperation, response: ResponseBody): string[] {
  return changes.flatMap((change) =>
    succeeded(change.key, response) && !isRefused(change, response) ? change.tag : [],
  );
}

function isRefused({ key, refusals = [], refusedAs = [] }: Change, { data }: ResponseBody): boolean {
  const result = data?.[key] as Data | null;
  const hasErrors = (path: readonly string[]): boolean => Boolean(valueAt(result, [...path, 'length']));
  return refusedAs.includes(String(result?.['__typename'])) || refusals.some(hasErrors);
}
