import { getHeapStatistics } from 'node:v8';
import type { ErrorCode } from '../../common/error-codes.ts';
import { hasOwn } from '../../common/keys.ts';
import { ApiError } from './errors.ts';

/** What one request or connection may ask of the server. `Infinity` lifts a limit. */
export interface Limits {
  /** Of a request's body or a socket's message. */
  readonly bodyBytes: number;
  /** Of a document, comments included. */
  readonly tokens: number;
  /** Of an operation's selections, fragments included, and of the values in its variables. */
  readonly depth: number;
  /** Aliases in an operation, fragments included. A field that is repeated in one selection counts as one. */
  readonly aliases: number;
  /** Fields, each multiplied by the page sizes of the lists above it. `@cost` and `@listSize` adjust a field. */
  readonly cost: number;
  /** Operations in one request, where `batching` is on. */
  readonly batchSize: number;
  /** Of an answer, as JSON. */
  readonly answerBytes: number;
  /** Fields and list items in an answer. */
  readonly answerValues: number;
  /** Fields and list items in all the answers that are being built. By default it follows the size of the heap. */
  readonly serverValues: number;
  /** Errors in an answer. Past it, only each field's first is kept. */
  readonly errors: number;
  /** Errors that one request, or one event, writes to the log. */
  readonly logLines: number;
  /** From the end of a request to its answer, or for one event. */
  readonly operationMs: number;
  /** Of each uploaded file. */
  readonly uploadBytes: number;
  readonly uploadFiles: number;
  readonly subscriptionsPerSocket: number;
  /** What may wait for a subscriber, in its connection and in each queue of events. */
  readonly subscriberBufferBytes: number;
  /** How long a client may read nothing of a full buffer, or of a large answer. */
  readonly subscriberStallMs: number;
  /** How long a subscriber may take buffer after buffer of events from a source without ever catching up with it. */
  readonly subscriberLagMs: number;
}

/** A value that waits for its resolver takes about half of this. */
const HEAP_BYTES_PER_VALUE = 500;

const DEFAULTS: Limits = {
  bodyBytes: 2 ** 20,
  tokens: 5000,
  depth: 30,
  aliases: 100,
  cost: 1_000_000,
  batchSize: 10,
  answerBytes: 25 * 2 ** 20,
  answerValues: 1_000_000,
  serverValues: Math.round(getHeapStatistics().heap_size_limit / HEAP_BYTES_PER_VALUE),
  errors: 1000,
  logLines: 10,
  operationMs: 60_000,
  uploadBytes: 25 * 2 ** 20,
  uploadFiles: 10,
  subscriptionsPerSocket: 100,
  subscriberBufferBytes: 4 * 2 ** 20,
  subscriberStallMs: 30_000,
  subscriberLagMs: 60_000,
};

/** The limits that the same request may pass later. */
const PASSING: { readonly [Name in keyof Limits]?: ErrorCode } = {
  serverValues: 'RATE_LIMITED',
  operationMs: 'UNAVAILABLE',
  subscriptionsPerSocket: 'RATE_LIMITED',
  subscriberBufferBytes: 'RATE_LIMITED',
  subscriberLagMs: 'RATE_LIMITED',
};

/** The defaults, with the user's limits on top. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits: Record<string, number> = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    if (!hasOwn(DEFAULTS, name)) {
      throw new Error(`There is no limit "${name}". There are: ${Object.keys(DEFAULTS).join(', ')}.`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0))
      throw new Error(`The limit "${name}" must be a number, zero or more.`);
    limits[name] = Math.min(value, Number.MAX_SAFE_INTEGER);
  }
  return limits as unknown as Limits;
}

/** For operations that the server's own code runs. */
export const NO_LIMITS: Limits = resolveLimits(
  Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, Number.POSITIVE_INFINITY])),
);

/** The refusal for going past a limit, which it names. */
export function limitError(limits: Limits, limit: keyof Limits, details?: object): ApiError {
  return new ApiError(PASSING[limit] ?? 'BAD_REQUEST', `The limit "${limit}" of ${limits[limit]} was exceeded.`, {
    limit,
    maximum: limits[limit],
    ...details,
  });
}

/** Calls `expire` after a limit's time. `setTimeout` would fire at once for one that has been lifted. */
export function timerFor(milliseconds: number, expire: () => void): NodeJS.Timeout | undefined {
  return milliseconds < 2 ** 31 ? setTimeout(expire, milliseconds).unref() : undefined;
}
