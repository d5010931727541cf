import { isDeepStrictEqual } from 'node:util';
import type { FieldNode, GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { equal } from '../../common/equal.ts';
import { abandon, isThenable, toError } from './outcomes.ts';

/** A resolver as graphql-js calls it. */
export type FieldResolver = GraphQLFieldResolver<unknown, unknown, Record<string, unknown>>;

/** The parents that wait for one field with one set of arguments. */
export interface Batch {
  readonly load: FieldResolver;
  readonly args: Record<string, unknown>;
  readonly context: unknown;
  readonly info: GraphQLResolveInfo;
  /** The `fieldNodes` of the selections that it serves beside that of `info`. */
  others: Set<readonly FieldNode[]> | undefined;
  parents: unknown[];
  /** For each parent, what takes its result. */
  settle: ((value: unknown) => void)[];
  isSent: boolean;
}

/** How many open batches a parent is compared with. A wrapper may give each parent other arguments. */
const MAX_COMPARED = 1000;

/** Cheaper than `queueMicrotask`, which makes an async resource. */
const SETTLED = Promise.resolve();

/**
 * The batches of one execution. They go out only when no resolver is still running, so how many calls a query makes
 * depends on the query alone, and not on which of its parents happened to arrive first.
 */
class Scheduler {
  #open: Batch[] = [];
  #running = 0;
  #scheduled = false;

  /** The batch for a field with these arguments, which is started if there is none. */
  batchFor(load: FieldResolver, args: Batch['args'], context: unknown, info: GraphQLResolveInfo): Batch {
    const { fieldNodes } = info;
    const open = this.#open;
    for (let i = open.length - 1; i >= 0 && i >= open.length - MAX_COMPARED; i--) {
      const batch = open[i] as Batch;
      if (batch.load !== load) continue;
      // Two instances of a scalar's class may differ where nothing can see it, unless they come from one literal.
      const isServed = batch.info.fieldNodes === fieldNodes || batch.others?.has(fieldNodes);
      if (!equal(batch.args, args) && !(isServed && isDeepStrictEqual(batch.args, args))) continue;
      if (!isServed) batch.others = (batch.others ?? new Set()).add(fieldNodes);
      return batch;
    }
    const batch = { load, args, context, info, others: undefined, parents: [], settle: [], isSent: false };
    if (open.length === 0) this.#open = [batch];
    else open.push(batch);
    this.#schedule();
    return batch;
  }

  /** Holds batches back until a resolver's promise has settled. */
  track(promise: PromiseLike<unknown>): void {
    this.#running++;
    promise.then(this.#settled, this.#settled);
  }

  /** Takes the batches that have not gone out. */
  take(): Batch[] {
    const batches = this.#open;
    this.#open = [];
    for (const batch of batches) batch.isSent = true;
    return batches;
  }

  readonly #settled = (): void => {
    this.#running--;
    this.#schedule();
  };

  #schedule(): void {
    if (this.#scheduled || this.#running > 0 || this.#open.length === 0) return;
    this.#scheduled = true;
    // A tick that is queued from a microtask runs after all the microtasks, by when every sibling has asked.
    void SETTLED.then(() => process.nextTick(this.#flush));
  }

  readonly #flush = (): void => {
    this.#scheduled = false;
    if (this.#running === 0) for (const batch of this.take()) this.track(run(batch));
  };
}

/** Adds a parent to a batch. Many batches have only one, and in V8 the first `push` makes room for 17. */
export function join(batch: Batch, parent: unknown, settle: (value: unknown) => void): void {
  if (batch.parents.length === 0) {
    batch.parents = [parent];
    batch.settle = [settle];
  } else {
    batch.parents.push(parent);
    batch.settle.push(settle);
  }
}

/** An `Error` as a value fails its own field, which is how one item fails alone. */
async function run({ load, parents, args, context, info, others, settle }: Batch): Promise<void> {
  let values: unknown;
  try {
    const whole = others ? { ...info, fieldNodes: [...new Set([info.fieldNodes, ...others].flat())] } : info;
    values = await load(parents, args, context, whole);
    if (!Array.isArray(values) || values.length !== settle.length) {
      abandon(values);
      const got = Array.isArray(values) ? `${values.length} results` : 'no array';
      throw new Error(`The batch of ${info.parentType}.${info.fieldName} gave ${got} for ${settle.length} parents.`);
    }
  } catch (thrown) {
    const error = toError(thrown);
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

/** Fails the batches of an execution that have not gone out. */
export function cancelBatches(variables: Variables, error: Error): void {
  for (const batch of schedulers.get(variables)?.take() ?? []) for (const settle of batch.settle) settle(error);
}

/** Makes the batches of an execution wait for a result, if that is still to come. */
export function holdingBatches(info: GraphQLResolveInfo, result: unknown): unknown {
  if (!isThenable(result)) return result;
  // A query builder runs its query each time that it is awaited, and a promise only once.
  const promise = Promise.resolve(result);
  schedulerOf(info).track(promise);
  return promise;
}

/** The executor adds its parents to the batch itself, which spares each of them a promise and an `info`. */
export type BatchFinder = (args: Batch['args'], context: unknown, info: GraphQLResolveInfo) => Batch;

/** By identity, and not as a property, which a plugin's wrapper might copy and so be passed by. */
export const batchFinders = new WeakMap<FieldResolver, BatchFinder>();

/** A resolver that collects its parents, and calls `load` once with all of them. */
export function batched(load: FieldResolver): FieldResolver {
  // Batches are told apart by their function, and two fields may have been given the same one.
  const own: FieldResolver = (...call) => load(...call);
  const batchFor: BatchFinder = (args, context, info) => schedulerOf(info).batchFor(own, args, context, info);
  const resolve: FieldResolver = (parent, args, context, info) => {
    const batch = batchFor(args, context, info);
    return new Promise((done) => join(batch, parent, done));
  };
  batchFinders.set(resolve, batchFor);
  return resolve;
}

/** A resolver that may wait, and that batches wait for. */
export function tracked(resolve: FieldResolver): FieldResolver {
  return (parent, args, context, info) => holdingBatches(info, resolve(parent, args, context, info));
}

/** A resolver that must not wait. Types say so too, but cannot where a field's type is `unknown`. */
export function synchronous(resolve: FieldResolver): FieldResolver {
  return (parent, args, context, info) => {
    const result = resolve(parent, args, context, info);
    if (!isThenable(result)) return result;
    abandon(result);
    throw new Error(
      `The resolver of ${info.parentType}.${info.fieldName} is async, so it would run once for each parent. ` +
        'Write it as { batch }, or as { unbatched } if that is what you want.',
    );
  };
}
