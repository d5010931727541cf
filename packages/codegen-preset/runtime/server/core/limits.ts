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
  /** Fields, each multiplied by the `first`, `last` or `limit` of the fields above it. */
  readonly cost: number;
  /** Of each uploaded file. */
  readonly uploadBytes: number;
  readonly uploadFiles: number;
  readonly subscriptionsPerSocket: number;
  /** How far a subscriber may fall behind before it is cut off. */
  readonly subscriberBufferBytes: number;
}

const DEFAULTS: Limits = {
  bodyBytes: 2 ** 20,
  tokens: 5000,
  depth: 30,
  aliases: 100,
  cost: 1_000_000,
  uploadBytes: 25 * 2 ** 20,
  uploadFiles: 10,
  subscriptionsPerSocket: 100,
  subscriberBufferBytes: 4 * 2 ** 20,
};

/** The defaults, with the user's limits on top. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits: Record<string, number> = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new Error(`There is no limit "${name}". There are: ${Object.keys(DEFAULTS).join(', ')}.`);
    }
    if (value === undefined) continue;
    if (typeof value !== 'number' || !(value >= 0))
      throw new Error(`The limit "${name}" must be a number, zero or more.`);
    limits[name] = Math.min(value, Number.MAX_SAFE_INTEGER);
  }
  return limits as unknown as Limits;
}

/** The refusal for going past a limit, which it names. */
export function limitError(limits: Limits, limit: keyof Limits): ApiError {
  const code = limit.startsWith('subscri') ? 'RATE_LIMITED' : 'BAD_REQUEST';
  return new ApiError(code, `The limit "${limit}" of ${limits[limit]} was exceeded.`, {
    limit,
    maximum: limits[limit],
  });
}

/** Whether a value has objects or lists inside each other more than `depth` deep. */
export function nestsDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth < 0) return true;
  for (const item of Object.values(value)) if (nestsDeeperThan(item, depth - 1)) return true;
  return false;
}
