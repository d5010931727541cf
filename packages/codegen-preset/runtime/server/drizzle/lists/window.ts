import { ApiError } from '../../core/errors.ts';

/** The part of a list that a field's arguments ask for. */
export interface Window {
  /** Without one, all of it. */
  readonly size: number | undefined;
  readonly offset: number;
  readonly backward: boolean;
  readonly after: string | undefined;
  readonly before: string | undefined;
}

const DEFAULT_SIZE = 20;
const MAX_SIZE = 100;

/** Reads and checks the arguments that `paging` names. Only a list with cursors has a size by default. */
export function windowOf(paging: readonly string[], args: object, maxSize: number | undefined): Window {
  const given = (name: string): unknown => (paging.includes(name) ? Reflect.get(args, name) : undefined) ?? undefined;
  const [first, last, offset = 0] = [given('first') ?? given('limit'), given('last'), given('offset')].map((value) =>
    value === undefined ? undefined : Number(value),
  );
  const [after, before] = [given('after'), given('before')].map((value) => (value ? String(value) : undefined));
  const hasCursors = paging.includes('after') || paging.includes('before');
  const most = maxSize ?? (hasCursors ? MAX_SIZE : undefined);
  const size = last ?? first ?? (hasCursors ? Math.min(DEFAULT_SIZE, most ?? MAX_SIZE) : most);

  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
  if (first !== undefined && last !== undefined) throw new ApiError('BAD_REQUEST', 'Give "first" or "last", not both.');
  if (size !== undefined && !(isCount(size) && size <= (most ?? size))) {
    const range = most === undefined ? '0 or more' : `0 to ${most}`;
    throw new ApiError('BAD_REQUEST', `A page has ${range} rows, not ${size}.`);
  }
  if (!isCount(offset)) throw new ApiError('BAD_REQUEST', `An offset is 0 or more, not ${offset}.`);
  return { size, offset, backward: last !== undefined, after, before };
}
