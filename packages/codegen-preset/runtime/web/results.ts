import { CombinedError, type Operation, type OperationResult } from 'urql';
import type { ErrorCode } from '../common/error-codes.ts';
import { ClientError, codeOf, type ResponseBody, type ResponseError } from '../common/errors.ts';

const combined = new WeakMap<ClientError, CombinedError>();

/** An error as urql has it. The same one gives the same object, so that a screen does not take it for news. */
export function toCombinedError(error: ClientError): CombinedError {
  const made =
    combined.get(error) ??
    new CombinedError(error.kind === 'graphql' ? { graphQLErrors: [...error.errors] } : { networkError: error });
  // urql makes an error that has no `extensions` anew, and drops its `locations`.
  for (const [index, { locations }] of error.errors.entries()) {
    const own = made.graphQLErrors[index];
    if (locations && own && !own.locations) Object.assign(own, { locations });
  }
  combined.set(error, made);
  return made;
}

/** A result as urql has it. */
export function toUrqlResult(
  operation: Operation,
  data: unknown,
  error: ClientError | undefined,
  extensions?: ResponseBody['extensions'],
  more: Partial<OperationResult> = {},
): OperationResult {
  return {
    operation,
    data,
    ...(error && { error: toCombinedError(error) }),
    ...(extensions && { extensions }),
    stale: false,
    hasNext: false,
    ...more,
  };
}

/** The response in a result that has no `networkError`. */
export function responseIn({ data, error, extensions }: OperationResult): ResponseBody {
  const errors = error?.graphQLErrors.map(
    ({ message, locations, path, extensions }): ResponseError => ({
      message,
      extensions,
      ...(locations && { locations }),
      ...(path && { path }),
    }),
  );
  return { data, errors, extensions };
}

/** Why an operation has failed, as the server's code or the one that its HTTP status stands for. */
export function errorCode(error: CombinedError | undefined): ErrorCode | undefined {
  return error?.networkError instanceof ClientError ? error.networkError.code : codeOf(error?.graphQLErrors[0]);
}
