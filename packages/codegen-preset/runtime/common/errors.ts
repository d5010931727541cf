import { withCause } from './cause.ts';
import { codeOfStatus, type ErrorCode, knownCode } from './error-codes.ts';

/** An entry of a response's `errors`. */
export interface ResponseError {
  readonly message: string;
  /** Where it is in the text that was sent, which is minified. */
  readonly locations?: readonly { readonly line: number; readonly column: number }[];
  readonly path?: readonly (string | number)[];
  readonly extensions?: { readonly code?: string; readonly [name: string]: unknown };
}

/** The body of a GraphQL response. Some servers send `null` for an `errors` or a `path` that they should leave out. */
export interface ResponseBody<Data = Readonly<Record<string, unknown>>> {
  readonly data?: Data | null | undefined;
  readonly errors?: readonly ResponseError[] | undefined;
  readonly extensions?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * What went wrong. `graphql`: the server answered with errors. `http`: it answered with a failure status and no GraphQL
 * response. `parse`: its answer was something else, such as a login page. `network` and `timeout`: there was no answer.
 * `aborted`: the caller gave up. `storage`: a mutation could not be stored, or a file read, so it was not sent.
 */
export type ClientErrorKind = 'graphql' | 'http' | 'parse' | 'network' | 'timeout' | 'aborted' | 'storage';

/** What there is to know about a failure besides its kind. */
export interface ErrorDetails extends ResponseBody<unknown> {
  readonly status?: number | undefined;
  readonly retryAfter?: number | undefined;
  readonly cause?: unknown;
}

/** Any failure of a request. */
export class ClientError extends Error {
  override readonly name = 'ClientError';
  readonly kind: ClientErrorKind;
  /** What the first error or the HTTP status stands for. Another server's own codes are in `errors`. */
  readonly code: ErrorCode | undefined;
  readonly errors: readonly ResponseError[];
  /** The first error's path. */
  readonly path: ResponseError['path'];
  /** The first error's places in the text that was sent. */
  readonly locations: ResponseError['locations'];
  /** What the server could answer despite the errors. */
  readonly data: unknown;
  readonly status: number | undefined;
  /** The seconds that the server has asked to be left alone for. */
  readonly retryAfter: number | undefined;

  constructor(kind: ClientErrorKind, message: string, details: ErrorDetails = {}) {
    const { errors = [], data, status, cause, retryAfter = errors[0]?.extensions?.['retryAfter'] } = details;
    super(...withCause(message, cause));
    this.kind = kind;
    this.code = codeOf(errors[0]) ?? (kind === 'http' && status ? codeOfStatus(status) : undefined);
    this.errors = errors;
    this.path = errors[0]?.path;
    this.locations = errors[0]?.locations;
    this.data = data ?? undefined;
    this.status = status;
    this.retryAfter = typeof retryAfter === 'number' ? retryAfter : undefined;
  }
}

/** The code that an error of any server stands for. DGS has it in `errorType`, and Spring in `classification`. */
export function codeOf(error: Pick<ResponseError, 'extensions'> | undefined): ErrorCode | undefined {
  const { code, errorType, classification, httpStatus } = error?.extensions ?? {};
  if (typeof httpStatus === 'number') return knownCode(code) ?? codeOfStatus(httpStatus);
  return knownCode(code ?? errorType ?? (classification === 'UNAUTHORIZED' ? 'UNAUTHENTICATED' : classification));
}

/** Whether an error says that access is refused or the thing is gone, so that what was known of it no longer holds. */
export function isGone(error: ResponseError): boolean {
  return ['FORBIDDEN', 'NOT_FOUND'].includes(codeOf(error) ?? '');
}

/** The error for a response that has `errors`. */
export function errorOf(response: ResponseBody<unknown>): ClientError | undefined {
  return response.errors?.[0] && new ClientError('graphql', response.errors[0].message, response);
}

/** Anything that a link has thrown, as a `ClientError`. */
export function toClientError(thrown: unknown): ClientError {
  if (thrown instanceof ClientError) return thrown;
  return new ClientError('network', (thrown as Error | undefined)?.message ?? String(thrown), { cause: thrown });
}

/** The error for a request that has waited this many milliseconds in vain. */
export function timeoutError(timeout: number): ClientError {
  return new ClientError('timeout', `No answer within ${timeout} ms.`);
}

/** The error for a request that its caller has given up. */
export function abortError(): ClientError {
  return new ClientError('aborted', 'The request was cancelled.');
}

/** Whether a failure says that the server is out of reach, and nothing about the request. */
export function isUnreachable({ kind, code }: ClientError): boolean {
  return kind === 'network' || kind === 'timeout' || kind === 'parse' || code === 'UNAVAILABLE';
}

/** Whether the same request is worth sending again after a while. */
export function isRetryable(error: ClientError): boolean {
  return isUnreachable(error) || error.code === 'RATE_LIMITED' || error.code === 'INTERNAL';
}
