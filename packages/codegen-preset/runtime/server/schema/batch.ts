import { isDeepStrictEqual } from 'node:util';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';

/** A resolver as graphql-js calls it. */
export type FieldResolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

/** The parents that wait for one field with one set of arguments. */
interface Batch {
  readonly load: FieldResolver;
  readonly args: Record<string, unknown>;
  readonly context: unknown;
  readonly info: GraphQLResolveInfo;
  readonly parents: unknown[];
  readonly settle: ((value: unknown) => void)[];
}

/**
 * The batches of one execution. They go out only when no resolver is still running, so how many calls a query makes
 * depends on the query alone, and not on which of its parents happened to arrive first.
 */
class Scheduler {
  #batches: Batch[] = [];
  #running = 0;
  #scheduled = false;

  enqueue(load: FieldResolver, ...[parent, args, context, info]: Parameters<FieldResolver>): Promise<unknown> {
    let batch = this.#batches.find(
      (open) => open.load === load && (open.info.fieldNodes === info.fieldNodes || isDeepStrictEqual(open.args, args)),
    );
    if (!batch) {
      batch = { load, args, context, info, parents: [], settle: [] };
      this.#batches.push(batch);
      this.#schedule();
    }
    const { parents, settle } = batch;
    parents.push(parent);
    return new Promise((resolve) => settle.push(resolve));
  }

  /** Holds batches back until a resolver's promise has settled. */
  track(promise: PromiseLike<unknown>): void {
    this.#running++;
    promise.then(this.#settled, this.#settled);
  }

  readonly #settled = (): void => {
    this.#running--;
    this.#schedule();
  };

  #schedule(): void {
    if (this.#scheduled || this.#running > 0 || this.#batches.length === 0) return;
    this.#scheduled = true;
    // A tick that is queued from a microtask runs after all the microtasks, by when every sibling has asked.
    queueMicrotask(() => process.nextTick(this.#flush));
  }

  readonly #flush = (): void => {
    this.#scheduled = false;
    if (this.#running > 0) return;
    const batches = this.#batches;
    this.#batches = [];
    for (const batch of batches) this.track(run(batch));
  };
}

/** An `Error` as a value fails its own field, which is how one item fails alone. */
async function run({ load, parents, args, context, info, settle }: Batch): Promise<void> {
  try {
    const values = await load(parents, args, context, info);
    if (!Array.isArray(values) || values.length !== settle.length) {
      const got = Array.isArray(values) ? `${values.length} results` : 'no array';
      throw new Error(`The batch of ${info.parentType}.${info.fieldName} gave ${got} for ${settle.length} parents.`);
    }
    for (let i = 0; i < settle.length; i++) settle[i]?.(values[i]);
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    for (const resolve of settle) resolve(error);
  }
}

// Each execution, and each event of a subscription, has its own object of variables.
const schedulers = new WeakMap<object, Scheduler>();

function schedulerOf({ variableValues }: GraphQLResolveInfo): Scheduler {
  let scheduler = schedulers.get(variableValues);
  if (!scheduler) {
    scheduler = new Scheduler();
    schedulers.set(variableValues, scheduler);
  }
  return scheduler;
}

/** Whether a value can be awaited. An object with a field named `then` cannot. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** A resolver that collects its parents, and calls `load` once with all of them. */
export function batched(load: FieldResolver): FieldResolver {
  return (parent, args, context, info) => schedulerOf(info).enqueue(load, parent, args, context, info);
}

/** A resolver that may wait, and that batches wait for. */
export function tracked(resolve: FieldResolver): FieldResolver {
  return (parent, args, context, info) => {
    const result = resolve(parent, args, context, info);
    if (!isThenable(result)) return result;
    // A query builder runs its query each time that it is awaited, and a promise only once.
    const promise = Promise.resolve(result);
    schedulerOf(info).track(promise);
    return promise;
  };
}

/** A resolver that must not wait. Types say so too, but cannot where a field's type is `unknown`. */
export function synchronous(resolve: FieldResolver): FieldResolver {
  return (parent, args, context, info) => {
    const result = resolve(parent, args, context, info);
    if (!isThenable(result)) return result;
    if (result instanceof Promise) result.catch(() => {});
    throw new Error(
      `The resolver of ${info.parentType}.${info.fieldName} is async, so it would run once for each parent. ` +
        'Write it as { batch }, or as { unbatched } if that is what you want.',
    );
  };
}
