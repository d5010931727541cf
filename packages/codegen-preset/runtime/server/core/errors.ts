import type { GraphQLError, GraphQLFormattedError } from 'graphql';
import type { ErrorCode } from '../../common/error-codes.ts';

/** Your own error codes, each with the type of its extensions. Add to it by augmenting the generated index. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented.
export interface OwnErrorCodes {}

type Extensions = Readonly<Record<string, unknown>>;

type OwnArguments = {
  [Code in keyof OwnErrorCodes]: Record<never, never> extends OwnErrorCodes[Code]
    ? [code: Code, message: string, extensions?: OwnErrorCodes[Code]]
    : [code: Code, message: string, extensions: OwnErrorCodes[Code]];
}[keyof OwnErrorCodes];

/** An error that the client is meant to see. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly extensions: { readonly code: ErrorCode | keyof OwnErrorCodes; readonly [name: string]: unknown };

  constructor(...own: OwnArguments);
  constructor(code: ErrorCode, message: string, extensions?: Extensions);
  constructor(code: ErrorCode | keyof OwnErrorCodes, message: string, extensions: object = {}) {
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
  readonly extensions?: Extensions;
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

/** An error with its own HTTP status. */
export function withStatus(statusCode: number, error: ApiError): ApiError {
  return Object.assign(error, { statusCode });
}
