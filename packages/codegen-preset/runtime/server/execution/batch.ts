import { isDeepStrictEqual } from 'node:util';
import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';

/** A resolver as graphql-js calls it. */
export type FieldResolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

/** The parents that wait for one field with one set of arguments. */
export interface Batch {
  readonly load: FieldResolver;
  readonly args: Record<string, unknown>;
  readonly context: unknown;
  readonly info: GraphQLResolveInfo;
  readonly parents: unknown[];
  /** For each parent, what takes its result. */
  readonly settle: ((value: unknown) => void)[];
  isSent: boolean;
}

/**
 * The batches of one execution. They go out only when no resolver is still running, so how many calls a query makes
 * depends on the query alone, and not on which of its parents happened to arrive first.
 */
class Scheduler {
  #batches: Batch[] = [];
  #running = 0;
  #scheduled = false;

  /** The batch for a field with these arguments, which is started if there is none. */
  batchFor(load: FieldResolver, args: Batch['args'], context: unknown, info: GraphQLResolveInfo): Batch {
    let batch = this.#batches.find(
      (open) => open.load === load && (open.info.fieldNodes === info.fieldNodes || isDeepStrictEqual(open.args, args)),
    );
    if (!batch) {
      batch = { load, args, context, info, parents: [], settle: [], isSent: false };
      this.#batches.push(batch);
      this.#schedule();
    }
    return batch;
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
    for (const batch of batches) {
      batch.isSent = true;
      this.track(run(batch));
    }
  };
}

/** An `Error` as a value fails its own field, which is how one item fails alone. */
async function run({ load, parents, args, context, info, settle }: Batch): Promise<void> {
  let values: unknown;
  try {
    values = await load(parents, args, context, info);
    if (!Array.isArray(values) || values.length !== settle.length) {
      const got = Array.isArray(values) ? `${values.length} results` : 'no array';
      throw new Error(`The batch of ${info.parentType}.${info.fieldName} gave ${got} for ${settle.length} parents.`);
    }
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    values = settle.map(() => error);
  }
  for (let i = 0; i < settle.length; i++) settle[i]?.((values as unknown[])[i]);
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

/** Compiled code adds its parents to the batch itself, which spares each of them a promise and an `info`. */
export interface BatchedResolver extends FieldResolver {
  batchFor(args: Batch['args'], context: unknown, info: GraphQLResolveInfo): Batch;
}

/** A resolver that collects its parents, and calls `load` once with all of them. */
export function batched(load: FieldResolver): BatchedResolver {
  const batchFor: BatchedResolver['batchFor'] = (args, context, info) =>
    schedulerOf(info).batchFor(load, args, context, info);
  const resolve: FieldResolver = (parent, args, context, info) => {
    const { parents, settle } = batchFor(args, context, info);
    parents.push(parent);
    return new Promise((done) => settle.push(done));
  };
  return Object.assign(resolve, { batchFor });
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
