import type { Conflict, Data, Effect } from '../common/documents.ts';
import { isRetryable, type ResponseBody } from '../common/errors.ts';
import { isPlainObject } from '../common/keys.ts';
import type { Outcome } from '../common/transport/link.ts';
import { valueAt } from '../common/values.ts';
import { entitiesIn, type Keyed, outermost } from './creations.ts';
import type { Draft, Rejection } from './entry.ts';
import { partsOf } from './temporary-ids.ts';

/** What an attempt means for its entry. A `fault` is the API's own, and too many in a row reject the entry. */
export type Verdict = 'accepted' | 'rejected' | 'fault' | 'later' | 'paused';

/** Only the API's own answer can reject an entry. Whatever stands between, or says "later", only delays it. */
export function verdictOn(entry: Draft, { response, error }: Outcome): Verdict {
  if (response && hasLanded(entry, response)) return 'accepted';
  if (error?.code === 'UNAUTHENTICATED') return 'paused';
  if (error && error.errors.length === 0) return 'later';
  if (error?.code === 'INTERNAL') return 'fault';
  return error && isRetryable(error) ? 'later' : 'rejected';
}

/** Whether an entry has taken effect. */
export function hasLanded(entry: Draft, response: ResponseBody): boolean {
  const isRefused = entry.effects
    ? entry.effects.every((effect) => refuses(effect, response))
    : isRefusedInData(entry, response);
  return hasResult(response) && !isRefused;
}

/** Whether an answer says no to a declared mutation: by errors in its payload, or by anything else in the entity's place. */
export function refuses({ kind, type, at, refusal, outcome }: Effect, { data, errors }: ResponseBody): boolean {
  const [result, entity] = [valueAt(data, at.slice(0, 1)), valueAt(data, at)];
  const failures = errors?.filter(({ path }) => !path || path[0] === at[0]) ?? [];
  if (refusal && (valueAt(data, refusal) as unknown[] | null | undefined)?.length) return true;
  // With an error further down, a null only says that the result could not be read.
  if (failures.length > 0 && (entity ?? null) === null) return failures.some(({ path }) => !path || path.length === 1);
  if (kind !== 'deletes' || outcome === 'entity') return (entity as Data | null | undefined)?.['__typename'] !== type;
  const { success, ok } = Object(result) as Data;
  return [result, success, ok].includes(false) || saysNo(result);
}

/** Whether some root field has a result, whatever went wrong beside or below it. */
export function hasResult({ data, errors }: ResponseBody): boolean {
  return Object.entries(data ?? {}).some(
    ([key, value]) =>
      key !== '__typename' && (value !== null || !errors?.some(({ path }) => !path || String(path) === key)),
  );
}

/** Why an attempt has ended its entry's way. */
export function rejectionOf({ response, error }: Outcome, verdict: Verdict): Rejection {
  const { message = reasonIn(response?.data), code } = error ?? {};
  const { conflict, at } =
    error?.errors.find(({ extensions }) => extensions?.['conflict'] && extensions['at'])?.extensions ?? {};
  const answered = response !== undefined && verdict !== 'fault';
  return { message, code, answered, ...(isPlainObject(conflict) && { conflict: conflict as Conflict, at }) };
}

/** The reason that a refusal gives in its data, as in `userErrors { message }`. */
export function reasonIn(data: Data | null | undefined): string {
  const found = partsOf(data).find(([value, path]) => typeof value === 'string' && path[path.length - 1] === 'message');
  return String(found?.[0] ?? 'The server gave no result.');
}

/**
 * Payloads and result unions say no without any error: where the optimistic data has an entity, they have null or
 * another member. With an error, a null only says that the result could not be read.
 */
function isRefusedInData({ optimistic, creates, keys }: Draft, { data, errors }: ResponseBody): boolean {
  const expected = outermost(entitiesIn(optimistic, keys));
  const isRefused = ({ object, path, fields }: Keyed): boolean => {
    const end = path.findIndex((_key, index) => valueAt(data, path.slice(0, index + 1)) === null);
    // A deletion may well answer with nothing at all.
    if (end >= 0) return end > 0 || creates.length > 0;
    return path.some((_key, index) => {
      const [wanted, given] = [optimistic, data].map((all) => Object(valueAt(all, path.slice(0, index + 1))) as Data);
      const isOther = wanted?.['__typename'] && given?.['__typename'] && wanted['__typename'] !== given['__typename'];
      // An app may have expected the wrong member of an interface, which is an entity all the same.
      const isEntity = fields.every((field) => field in (given as Data)) && !('message' in (given as Data));
      return isOther && !(wanted === object && isEntity);
    });
  };
  // A payload may give the unchanged entity beside its errors.
  const hasErrors = ({ path }: Keyed): boolean =>
    Object.entries(Object(valueAt(data, path.slice(0, -1)))).some(isErrors);
  const isKept = creates.length === 0 && expected.some((entity) => entity.path.length > 1 && hasErrors(entity));
  const results = Object.entries(data ?? {}).flatMap(([key, value]) => (key === '__typename' ? [] : [value]));
  return !errors?.length && ((expected.length > 0 && expected.every(isRefused)) || isKept || results.every(saysNo));
}

/** Whether a result is a refusal by the usual names: a member such as `NotFoundError`, or `userErrors` beside no result. */
function saysNo(result: unknown): boolean {
  if (!isPlainObject(result)) return false;
  const { __typename, ...fields } = result;
  const hasNoResult = Object.entries(fields).every(
    (field) => isErrors(field) || !field[1] || field[0] === 'clientMutationId',
  );
  return (
    (/Error$/.test(String(__typename)) && !('id' in fields)) || (Object.entries(fields).some(isErrors) && hasNoResult)
  );
}

function isErrors([key, value]: [string, unknown]): boolean {
  return /errors$/i.test(key) && Array.isArray(value) && value.length > 0;
}
