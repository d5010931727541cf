/** An entry of a response's `errors`. */
export interface ResponseError {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly extensions?: { readonly code?: string; readonly [name: string]: unknown };
}

/** The body of a GraphQL response. */
export interface ResponseBody {
  readonly data?: Readonly<Record<string, unknown>> | null | undefined;
  readonly errors?: readonly ResponseError[] | undefined;
  readonly extensions?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * What went wrong. `graphql`: the server answered with errors. `http`: it answered with a failure status and no
 * GraphQL response. `parse`: its answer was not a GraphQL response. `network`: there was no answer.
 */
export type ClientErrorKind = 'graphql' | 'http' | 'parse' | 'network';

/** Any failure of a request. */
export class ClientError extends Error {
  override readonly name = 'ClientError';
  readonly kind: ClientErrorKind;
  readonly errors: readonly ResponseError[];
  readonly status: number | undefined;

  constructor(
    kind: ClientErrorKind,
    message: string,
    details: { errors?: readonly ResponseError[]; status?: number; cause?: unknown } = {},
  ) {
    super(message, { cause: details.cause });
    this.kind = kind;
    this.errors = details.errors ?? [];
    this.status = details.status;
  }
}

/** The error for a response that has `errors`. */
export function errorOf({ errors }: ResponseBody): ClientError | undefined {
  return errors?.[0] && new ClientError('graphql', errors[0].message, { errors });
}
