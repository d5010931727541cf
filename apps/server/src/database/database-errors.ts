import { DrizzleQueryError } from 'drizzle-orm';
import { ApiError } from '../generated/index.ts';

/** The network's codes, then those of Postgres for connections, deadlocks, resources and being stopped. */
const PASSING_CODE = /^(ECONN\w+|EPIPE|ETIMEDOUT|E\w+UNREACH|ENOTFOUND|EAI_AGAIN|08\w{3}|40001|40P01|53\w{3}|57\w{3})$/;
/** `pg` gives these no code. */
const PASSING_MESSAGE = /^Connection terminated|^timeout exceeded when trying to connect|is not queryable$/;

/** Tells the client to try again, if the database has failed for a reason that passes. */
export function asUnavailable(error: unknown): ApiError | undefined {
  const { code = '', message } = causeOf(error);
  if (!PASSING_CODE.test(code) && !PASSING_MESSAGE.test(message)) return undefined;
  return new ApiError('UNAVAILABLE', 'The database is not available. Try again.');
}

/** An error as it is logged. Drizzle's message has the statement's parameters, which are users' data and stay out. */
export function serializeError(error: unknown): {
  type: string;
  message: string;
  stack: string;
  [key: string]: unknown;
} {
  const { name, message, stack = '', code } = causeOf(error);
  return { type: name, message, stack, code, query: error instanceof DrizzleQueryError ? error.query : undefined };
}

function causeOf(error: unknown): NodeJS.ErrnoException {
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  return cause instanceof Error ? cause : new Error(String(cause));
}
