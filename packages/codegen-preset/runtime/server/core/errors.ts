import type { FastifyRequest } from 'fastify';
import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import { codeOfStatus, type ErrorCode, isErrorCode, STATUS_OF_CODE } from '../../common/error-codes.ts';

/** An error that the client is meant to see. Anything else that a resolver throws is `INTERNAL`. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly extensions: { readonly code: ErrorCode; readonly [name: string]: unknown };

  constructor(code: ErrorCode, message: string, extensions: Readonly<Record<string, unknown>> = {}) {
    super(message);
    this.extensions = { ...extensions, code };
  }
}

/** An error as it is sent. */
export type FormattedError = GraphQLFormattedError & { readonly extensions: ApiError['extensions'] };

/** A GraphQL response. It has no `data` if the request was refused before it ran. */
export interface Answer {
  readonly data?: Readonly<Record<string, unknown>> | null | undefined;
  readonly errors?: readonly FormattedError[];
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** A well-formed request whose document or variables cannot run. Legacy JSON clients expect status 200 for these. */
export class InvalidOperation extends Error {
  readonly errors: readonly (GraphQLError | ApiError)[];
  readonly status: number | undefined;

  constructor(errors: readonly (GraphQLError | ApiError)[], status?: number) {
    super(errors[0]?.message);
    this.errors = errors;
    this.status = status;
  }
}

/** The answer to a request that did not run. Without a status, it is an invalid operation. */
export interface Refusal {
  readonly answer: Answer & { readonly errors: readonly FormattedError[] };
  readonly status: number | undefined;
}

/** How errors are shown. */
export interface ErrorPolicy {
  readonly production: boolean;
  readonly mapError?: ((error: unknown) => ApiError | undefined) | undefined;
}

type Described = Partial<GraphQLError> & { statusCode?: unknown };

/** Gives a field's error its code. An unexpected one is logged, and in production says only where to find the log. */
export function formatError(error: GraphQLError, request: FastifyRequest, policy: ErrorPolicy): FormattedError {
  const cause = error.originalError ?? error;
  // A null variable in a non-null argument is found only while running, but is the caller's fault all the same.
  const isArgument = cause.name === 'GraphQLError' && cause.message.startsWith('Argument "');
  return { ...error.toJSON(), ...(isArgument ? badRequest(cause) : describe(cause, request, policy)) };
}

/** The answer for anything that was thrown before or around execution. */
export function refusalOf(thrown: unknown, request: FastifyRequest, policy: ErrorPolicy): Refusal {
  if (thrown instanceof InvalidOperation) {
    const errors = thrown.errors.map((error) =>
      error instanceof ApiError ? describe(error, request, policy) : { ...error.toJSON(), ...badRequest(error) },
    );
    return { answer: { errors }, status: thrown.status };
  }
  // Fastify, its plugins and Mercurius's hooks say with a status that the fault is the caller's.
  const { statusCode, message = '', extensions } = Object(thrown) as Described;
  if (typeof statusCode === 'number' && statusCode >= 400 && statusCode < 500 && !isErrorCode(extensions?.code)) {
    return { answer: { errors: [{ message, extensions: { code: codeOfStatus(statusCode) } }] }, status: statusCode };
  }
  const error = describe(thrown, request, policy);
  const status = typeof statusCode === 'number' && statusCode >= 400 ? statusCode : undefined;
  return { answer: { errors: [error] }, status: status ?? STATUS_OF_CODE[error.extensions.code] };
}

/** An error with its own HTTP status. */
export function withStatus(statusCode: number, error: ApiError): ApiError {
  return Object.assign(error, { statusCode });
}

function badRequest({ message }: Error): FormattedError {
  return { message, extensions: { code: 'BAD_REQUEST' } };
}

function describe(thrown: unknown, request: FastifyRequest, { production, mapError }: ErrorPolicy): FormattedError {
  const own = Object(thrown) as Described;
  if (isErrorCode(own.extensions?.code)) {
    return { message: String(own.message), extensions: own.extensions as ApiError['extensions'] };
  }
  const requestId = request.id;
  let mapped: ApiError | undefined;
  try {
    mapped = mapError?.(thrown);
  } catch (error) {
    // Nothing is left to catch it further out, and on a socket it would end the process.
    request.log.error({ err: error, requestId }, 'mapError failed');
  }
  if (!mapped || STATUS_OF_CODE[mapped.extensions.code] >= 500) {
    request.log.error({ err: thrown, requestId }, 'GraphQL request failed');
  }
  if (mapped) return { message: mapped.message, extensions: mapped.extensions };
  const message = production ? 'Internal server error.' : String(own.message ?? thrown);
  return { message, extensions: { code: 'INTERNAL', requestId } };
}
