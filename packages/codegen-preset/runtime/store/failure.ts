// A field's error is data: it is stored where the value would be, and read as null along with the error. It never takes
// the place of a value that other screens can still use, unless the server has taken that away.
import type { Data, OperationInfo } from '../common/documents.ts';
import { isGone, type ResponseBody, type ResponseError } from '../common/errors.ts';
import { copyOf, isPlainObject } from '../common/keys.ts';
import { type Path, valueAt } from '../common/values.ts';

/** What is known of a null that an error has caused. */
export interface Cause {
  /** Its `path` starts at the null. */
  readonly error: ResponseError;
  /** The response key that the null is under. */
  readonly key: string;
  /** Set if a non-null field further down has failed, which says nothing to a query that selects others. */
  readonly selection?: string | undefined;
  /** Access is refused or the thing is gone. */
  readonly erases?: boolean;
}

/** Stands in a record's field or list for a value that has failed. */
export class Failure {
  readonly cause: Cause;

  constructor(cause: Cause) {
    this.cause = cause;
  }
}

/** In data to write, stands for a field that must be forgotten. */
export const ERASED: unique symbol = Symbol('erased');

/**
 * Starts the name of a note: a failure that stands beside a value, and is read only where that value is not whole. With a
 * response key it is about that field. Alone it is about the record, as a root field or as an item of a list.
 */
export const NOTE = '!';

/**
 * Why a list or a count may be wrong. `stale`: in its rows. `recount`: only in its number. `pending`: by a change that the
 * server has yet to answer. `partial`: it was never fetched, and has only the rows that other lists have brought.
 * `unloaded`: it was never fetched, and only its count is known. `deferred` is of a result: a part of it under `@defer` has not come.
 */
export type Doubt = 'stale' | 'recount' | 'pending' | 'partial' | 'unloaded' | 'deferred';

/** A failure or a doubt in a result. */
export interface Hole<Reason = Cause | Doubt> {
  readonly cause: Reason;
  readonly path: Path;
}

/** The holes of each result that has any, those of its fragments included. */
export const holes = new WeakMap<object, readonly Hole[]>();

function failuresIn(data: unknown): Hole<Cause>[] {
  return holes.get(data as object)?.filter((hole): hole is Hole<Cause> => typeof hole.cause === 'object') ?? [];
}

/** Whether a result has a doubt, of any kind or of one of these. */
export function hasDoubt(data: unknown, ...kinds: Doubt[]): boolean {
  return (
    holes
      .get(data as object)
      ?.some(({ cause }) => typeof cause === 'string' && (kinds.length === 0 || kinds.includes(cause))) ?? false
  );
}

/** Whether a stored value is a failure, or a list with one. */
export function holdsFailure(value: unknown): boolean {
  return value instanceof Failure || (Array.isArray(value) && value.some(holdsFailure));
}

/** What tells the selection of one root field from others. */
export function selectionOf({ roots, name }: OperationInfo, key: unknown): string {
  return roots?.find((root) => root.key === key)?.selection?.[0] ?? name;
}

/** A query's result, unless it rests on a failure of another selection. */
export function unlessForeign(query: OperationInfo, data: unknown): unknown {
  const isForeign = ({ cause, path }: Hole<Cause>): boolean =>
    cause.selection !== undefined && cause.selection !== selectionOf(query, path[0]);
  return failuresIn(data).some(isForeign) ? undefined : data;
}

/** The errors of a result, as a response would have them. */
export function errorsIn(data: unknown): ResponseError[] {
  const errors = failuresIn(data).map(({ cause: { error }, path }) => ({
    ...error,
    path: [...path, ...(error.path ?? [])],
  }));
  return [...new Map(errors.map((error) => [String(error.path), error])).values()];
}

/** Gives, by a root field's response key, the selection that failures below it are for. Nothing means every selection. */
export type OwnerOf = (key: unknown) => string | undefined;

/**
 * A response's data as the store takes it. Without `ownerOf`, a null that has spread from further down is left out, with
 * the list that it is an item of.
 */
export function withFailures({ data, errors }: ResponseBody, ownerOf?: OwnerOf): Data {
  if (!errors?.length) return data ?? {};
  const result = copyOf(data ?? {});
  for (const error of errors) {
    const { path } = error;
    if (!path) continue;
    let end = data ? path.findIndex((_key, index) => valueAt(result, path.slice(0, index + 1)) === null) + 1 : 1;
    const isOwn = end === path.length;
    const erases = isOwn && isGone(error);
    let field = end;
    while (typeof path[field - 1] === 'number') field--;
    let value: unknown = erases ? ERASED : undefined;
    const isForAll = erases || (isOwn && field === end);
    if (data && (isForAll || ownerOf)) {
      const selection = isForAll ? undefined : ownerOf?.(path[0]);
      value = new Failure({
        error: { ...error, path: path.slice(end) },
        key: String(path[field - 1]),
        selection,
        erases,
      });
    } else end = field;
    if (end > 0) (valueAt(result, path.slice(0, end - 1)) as Record<string, unknown>)[path[end - 1] as string] = value;
  }
  return result;
}

/** Data that is written back after a read with these holes, so that their nulls are not taken for values. */
export function withHolesOf(read: unknown, data: Data): Data {
  function restore(value: unknown, keys: Path, failure: Failure): unknown {
    const [key, ...rest] = keys;
    if (Array.isArray(value)) return value.map((item) => restore(item, keys, failure));
    if (key === undefined) return value === null ? failure : value;
    return isPlainObject(value) ? { ...value, [key]: restore(value[key], rest, failure) } : value;
  }
  const places = failuresIn(read).map(({ cause, path }) => {
    const keys = path.filter((key) => typeof key === 'string');
    return [String(keys), { keys, failure: new Failure({ ...cause, erases: false }) }] as const;
  });
  return [...new Map(places).values()].reduce((all, { keys, failure }) => restore(all, keys, failure) as Data, data);
}
