import { ApiError } from '../core/errors.ts';

/** Clients store cursors, so a change to their form needs a new number. */
const FORMAT = 1;

/** A row's place in an order: the values of its sort columns, as Postgres prints them, so that none loses precision. */
export function encodeCursor(values: readonly string[]): string {
  return Buffer.from(JSON.stringify([FORMAT, ...values])).toString('base64url');
}

/** The values in a cursor. */
export function decodeCursor(cursor: string, length: number): string[] {
  try {
    const [format, ...values]: unknown[] = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (
      format === FORMAT &&
      values.length === length &&
      values.every((value): value is string => typeof value === 'string')
    ) {
      return values;
    }
  } catch {
    // Refused below.
  }
  throw invalidCursor();
}

/** The error for a cursor that this list did not give out. */
export function invalidCursor(): ApiError {
  return new ApiError('BAD_REQUEST', 'The cursor is not one of this list.');
}
