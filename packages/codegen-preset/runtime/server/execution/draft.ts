import { type ExecutionResult, type FieldNode, GraphQLError, responsePathAsArray } from 'graphql';
import type { Allowance } from '../core/allowance.ts';
import { type Limits, limitError } from '../core/limits.ts';
import { locate } from '../core/locations.ts';
import { jsonBytes } from './json-size.ts';
import { toError } from './outcomes.ts';
import type { Position } from './position.ts';

/** The clock and the server's load are looked at once in so many values. */
const CHECK_EVERY = 512;
/** An answer with fewer values is served however busy the server is. */
const SMALL_ANSWER = 10_000;
/** How many times its estimate an answer can be: a number counts as one byte and its comma, and can have 24. */
const MAX_UNDERESTIMATE = 13;
const BYTES_PER_LOCATION = 20;

/** An answer while it is being built: its data, its errors and its size. Past a limit it is given up whole. */
export class Draft {
  /** Null once an error has reached the root, or the answer has been given up. */
  data: Record<string, unknown> | null = Object.create(null);
  readonly #allowance: Allowance;
  readonly #mayExpire: boolean;
  readonly #onGiveUp: (error: Error) => void;
  #errors: GraphQLError[] | undefined;
  #failed: Set<FieldNode> | undefined;
  #hasLeftOut = false;
  #refusal: Error | undefined;
  /** Of `data`. Text counts by its length, so this is never too much. */
  #bytes = 0;
  #values = 0;
  /** The part of those values that counts in the server's load. */
  #reported = 0;

  constructor(allowance: Allowance, mayExpire: boolean, onGiveUp: (error: Error) => void) {
    this.#allowance = allowance;
    this.#mayExpire = mayExpire;
    this.#onGiveUp = onGiveUp;
  }

  /** Counts what is about to be added, and says whether the answer goes on. */
  grow(bytes: number, values: number): boolean {
    const allowance = this.#allowance;
    this.#bytes += bytes;
    this.#values += values;
    allowance.bytes += bytes;
    allowance.values += values;
    if (allowance.bytes > allowance.limits.answerBytes) this.giveUp('answerBytes');
    else if (allowance.values > allowance.limits.answerValues) this.giveUp('answerValues');
    else if (this.#values - this.#reported >= CHECK_EVERY && this.data) this.#check();
    return this.data !== null;
  }

  /** Records an error, makes the nearest nullable position null, and says whether the parent is still there. */
  fail(thrown: unknown, nodes: readonly [FieldNode, ...FieldNode[]], at: Position): boolean {
    if (this.isGone(at)) return false;
    this.#errors ??= [];
    this.#failed ??= new Set();
    // Many refusals of one field must not hide that another is broken.
    if (this.#allowance.errors++ < this.#allowance.limits.errors || !this.#failed.has(nodes[0])) {
      this.#failed.add(nodes[0]);
      this.#record(located(toError(thrown), nodes, at));
    } else this.#hasLeftOut = true;

    let position: Position | undefined = at;
    for (; position?.nonNull; position = position.prev) position.nulled = true;
    if (position) {
      position.nulled = true;
      position.container[position.key] = null;
    } else this.data = null;
    return !at.nonNull && this.data !== null;
  }

  /** Records an error that leaves no data at all. */
  failWhole(thrown: unknown): void {
    this.#errors = [thrown instanceof GraphQLError ? locate(thrown) : located(toError(thrown), undefined, undefined)];
    this.data = null;
  }

  /** Whether nothing that arrives at a position would be seen. */
  isGone(at: Position): boolean {
    if (this.data === null) return true;
    if (!this.#errors) return false;
    let position: Position | undefined = at;
    while (position && !position.nulled) position = position.prev;
    return position !== undefined;
  }

  /** Drops all that there is, for an error that names the limit. */
  giveUp(limit: keyof Limits): void {
    if (this.#refusal) return;
    this.#refusal = limitError(this.#allowance.limits, limit);
    this.data = null;
    this.#release();
    this.#onGiveUp(this.#refusal);
  }

  finish(): ExecutionResult {
    const allowance = this.#allowance;
    const { answerBytes } = allowance.limits;
    if (this.data && allowance.bytes * MAX_UNDERESTIMATE > answerBytes) {
      this.grow(jsonBytes(this.data, answerBytes) - this.#bytes, 0);
    }
    this.#release();
    if (this.#refusal) return { errors: [located(this.#refusal, undefined, undefined)], data: null };
    if (this.#hasLeftOut) this.#errors?.push(located(limitError(allowance.limits, 'errors'), undefined, undefined));
    return this.#errors ? { errors: this.#errors, data: this.data } : { data: this.data };
  }

  /** An error can repeat a long alias or a large argument, so it counts in the answer's size. */
  #record(error: GraphQLError): void {
    const { message, path, locations = [], extensions } = error;
    const allowance = this.#allowance;
    this.#errors?.push(error);
    allowance.bytes += BYTES_PER_LOCATION * locations.length;
    try {
      allowance.bytes += jsonBytes([message, path, extensions], allowance.limits.answerBytes);
    } catch {
      // An error that is no JSON is not sent as it is.
    }
    this.grow(0, 0);
  }

  #check(): void {
    const { server, limits, isExpired } = this.#allowance;
    server.values += this.#values - this.#reported;
    this.#reported = this.#values;
    const isBusy = server.values > limits.serverValues && server.values > this.#reported;
    if (isExpired && this.#mayExpire) this.giveUp('operationMs');
    else if (isBusy && this.#values > SMALL_ANSWER) this.giveUp('serverValues');
  }

  #release(): void {
    this.#allowance.server.values -= this.#reported;
    this.#reported = 0;
  }
}

/** As `locatedError` of graphql-js, which would scan the text. */
function located(cause: Error, nodes: readonly FieldNode[] | undefined, at: Position | undefined): GraphQLError {
  if (cause instanceof GraphQLError && cause.path) return cause;
  const error = new GraphQLError(cause.message, { path: at && responsePathAsArray(at), originalError: cause });
  return locate(error, (cause instanceof GraphQLError && cause.nodes) || nodes);
}
