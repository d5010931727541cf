import type { FastifyRequest } from 'fastify';
import type { ExecutionResult, GraphQLError } from 'graphql';
import { withCause } from '../../common/cause.ts';
import { isErrorCode, STATUS_OF_CODE } from '../../common/error-codes.ts';
import type { Allowance } from '../core/allowance.ts';
import { type Answer, ApiError, type FormattedError, InvalidOperation, type Refusal } from '../core/errors.ts';
import { publicErrorOf, statusOf } from './public-errors.ts';

/** How errors are shown. */
export interface ErrorPolicy {
  readonly production: boolean;
  readonly suggestions: boolean;
  readonly mapError?: ((error: unknown) => ApiError | undefined) | undefined;
}

/** An invalid operation's errors quote the request. */
const MAX_MESSAGE_LENGTH = 2000;
const SUGGESTION = ' Did you mean ';

/** Gives one answer's errors their codes. An unexpected one is logged, and in production says only where to find that. */
export class ErrorReporter {
  readonly #policy: ErrorPolicy;
  readonly #request: FastifyRequest;
  readonly #allowance: Allowance;
  /** One batch's error stands at each of its parents. */
  readonly #described = new Map<unknown, FormattedError>();
  readonly #logged = new Set<string>();

  constructor(policy: ErrorPolicy, request: FastifyRequest, allowance: Allowance) {
    this.#policy = policy;
    this.#request = request;
    this.#allowance = allowance;
  }

  /** The answer for an operation that has run. */
  answer({ errors, ...result }: ExecutionResult): Answer {
    return errors?.length ? { errors: errors.map((error) => this.#ofField(error)), ...result } : result;
  }

  /** The answer for anything that was thrown before or around execution. */
  refusal(thrown: unknown): Refusal {
    if (thrown instanceof InvalidOperation) {
      const errors = thrown.errors.map((error) =>
        error instanceof ApiError ? this.#describe(error, 'request') : this.#invalid(error),
      );
      return { answer: { errors }, status: thrown.status };
    }
    const error = this.#describe(thrown, 'request');
    return { answer: { errors: [error] }, status: statusOf(thrown) ?? statusOfCode(error.extensions.code) };
  }

  #ofField(error: GraphQLError): FormattedError {
    const cause = error.originalError ?? error;
    // A null variable in a non-null argument is found only while running, but is the caller's fault all the same.
    if (cause.name === 'GraphQLError' && cause.message.startsWith('Argument "')) return this.#invalid(error);
    const described = this.#described.get(cause) ?? this.#describe(cause, 'field');
    this.#described.set(cause, described);
    return { message: described.message, ...placeOf(error), extensions: described.extensions };
  }

  /** A rule of the user's may say more than that. */
  #invalid(error: GraphQLError): FormattedError {
    const suggestion = this.#policy.suggestions ? -1 : error.message.lastIndexOf(SUGGESTION);
    const whole = suggestion < 0 ? error.message : error.message.slice(0, suggestion);
    const half = MAX_MESSAGE_LENGTH / 2;
    const message = whole.length > MAX_MESSAGE_LENGTH ? `${whole.slice(0, half)} … ${whole.slice(-half)}` : whole;
    const extensions = publicErrorOf(error, 'field')?.extensions ?? { code: 'BAD_REQUEST' };
    return { message, ...placeOf(error), extensions };
  }

  #describe(thrown: unknown, place: 'request' | 'field'): FormattedError {
    const meant = this.#meantForClient(thrown, place);
    try {
      if (meant && JSON.stringify(meant)) return meant;
      this.#log(thrown, 'GraphQL request failed');
    } catch (error) {
      this.#log(
        new Error(...withCause('The extensions of an error cannot be sent as JSON.', error)),
        meant?.message ?? '',
      );
    }
    const { message = thrown } = Object(thrown) as Partial<Error>;
    return {
      message: this.#policy.production ? 'Internal server error.' : String(message),
      extensions: { code: 'INTERNAL', requestId: this.#request.id },
    };
  }

  #meantForClient(thrown: unknown, place: 'request' | 'field'): FormattedError | undefined {
    const own = publicErrorOf(thrown, place);
    const isOurs = thrown instanceof ApiError || isErrorCode((thrown as Partial<ApiError> | null)?.extensions?.code);
    if (own && (isOurs || (place === 'request' && (statusOf(thrown) ?? 500) < 500))) return own;

    let mapped: ApiError | undefined;
    try {
      const result = this.#policy.mapError?.(thrown);
      if (result instanceof Promise) result.catch(() => {});
      if (result && !result.extensions) throw new TypeError('mapError must give an ApiError or nothing, and not wait.');
      mapped = result;
    } catch (error) {
      // Nothing is left to catch it further out, and on a socket it would end the process.
      this.#log(error, 'mapError failed');
    }
    const shown = mapped ? { message: mapped.message, extensions: mapped.extensions } : own;
    if (shown && statusOfCode(shown.extensions.code) >= 500) this.#log(thrown, 'GraphQL request failed');
    return shown;
  }

  /** Errors with one message from one line of code are one fault. */
  #log(error: unknown, text: string): void {
    const { message, stack } = Object(error) as Partial<Error>;
    const fault = `${text} ${message} ${/^ +at .*/m.exec(String(stack))?.[0]}`;
    if (this.#logged.has(fault)) return;
    this.#logged.add(fault);
    const { log, id: requestId } = this.#request;
    const { logLines } = this.#allowance.limits;
    const line = ++this.#allowance.logLines;
    if (line <= logLines) log.error({ err: error, requestId }, text);
    else if (line === logLines + 1) log.error({ requestId, limit: 'logLines' }, 'Further errors are not logged');
  }
}

/** A code of the user's own is a verdict on the request. */
function statusOfCode(code: string): number {
  return isErrorCode(code) ? STATUS_OF_CODE[code] : 400;
}

function placeOf({ locations, path }: GraphQLError): Pick<FormattedError, 'locations' | 'path'> {
  return { ...(locations && { locations }), ...(path && { path }) };
}
