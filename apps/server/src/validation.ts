import { z } from 'zod';
import { ApiError } from './generated/index.ts';

/** One line of text. `what` starts the sentence of its errors: "A title". */
export function line(what: string, maxLength: number): z.ZodString {
  // A line is stored without the spaces around it, so they do not count.
  return storable(z.string(`${what} cannot be null.`).trim(), what, maxLength)
    .min(1, `${what} cannot be empty.`)
    .regex(/^\P{Cc}*$/u, `${what} cannot have line breaks or other control characters.`);
}

/** Any text that Postgres can store. It is stored as it was sent, so the spaces around it count towards its length. */
export function text(what: string, maxLength = 10_000): z.ZodString {
  return storable(z.string(`${what} cannot be null.`), what, maxLength).trim();
}

function storable(rule: z.ZodString, what: string, maxLength: number): z.ZodString {
  return rule
    .max(maxLength, `${what} can have at most ${maxLength.toLocaleString('en')} characters.`)
    .refine((value) => !value.includes('\0'), `${what} cannot have a NUL character.`);
}

/** Gives a value as its rule reads it, or throws an error that a user can read and that names the field. */
export function check<Value>(rule: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = rule.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  throw new ApiError('BAD_REQUEST', issue?.message ?? error.message, { field: issue?.path.at(-1) });
}

/** The row, if there is one. */
export function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw notFound(what);
  return row;
}

/** The error for something that does not exist, and equally for something that the caller may not know of. */
export function notFound(what: string): ApiError {
  return new ApiError('NOT_FOUND', `There is no such ${what}.`);
}
