import {
  defaultTypeResolver,
  type ExecutionResult,
  type GraphQLAbstractType,
  GraphQLError,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  responsePathAsArray,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Execution } from '../core/operation.ts';
import { type Batch, type BatchFinder, batchFinders, cancelBatches, join } from './batch.ts';
import { Draft } from './draft.ts';
import { abandon, isThenable, toError } from './outcomes.ts';
import type { DeferredPlan, FieldPlan, FieldRunner, TypePlan } from './plan.ts';
import { fieldOf, Position } from './position.ts';
import type { Program } from './programs.ts';
import type { PutOff, RunOptions } from './run-options.ts';
import { coordinateOf, createArgumentReader, lengthOf, memberOf, serialize } from './values.ts';
import { Work } from './work.ts';

/** Merged fragments can make far more plans than there is text. */
const PLANS_PER_TOKEN = 40;
const MIN_PLANS = 200_000;

/** One run of a program. Results are written into the answer as they arrive, with no promise for each parent. */
export class Executor implements FieldRunner {
  readonly #program: Program;
  readonly #execution: Execution;
  readonly #options: RunOptions;
  readonly #isMutation: boolean;
  readonly #maxPlans: number;
  readonly #draft: Draft;
  readonly #work = new Work();
  readonly #argumentsOf: ReturnType<typeof createArgumentReader>;
  /** The batch that each field has last joined. */
  #batches: Map<FieldPlan, Batch> | undefined;
  #putOff: PutOff[] | undefined;

  constructor(program: Program, execution: Execution, options: RunOptions) {
    const { allowance, variables } = execution;
    this.#program = program;
    this.#execution = execution;
    this.#options = options;
    this.#isMutation = program.operation.node.operation === 'mutation';
    this.#maxPlans = Math.max(MIN_PLANS, PLANS_PER_TOKEN * allowance.limits.tokens);
    this.#argumentsOf = createArgumentReader(variables);
    this.#draft = new Draft(allowance, !options.mustFinish, (error) => {
      this.#work.cancel();
      cancelBatches(variables, error);
      // A mutation's transaction must outlast every resolver that may still use it.
      if (!this.#isMutation) this.#work.wake();
    });
  }

  async run(): Promise<ExecutionResult> {
    const draft = this.#draft;
    this.#watchClock();
    for (const plan of this.#rootFields()) {
      if (!draft.data) break;
      if (this.#options.shortcuts?.skips(plan.key)) continue;
      draft.data[plan.key] = null;
      this.field(plan, this.#options.root, draft.data, undefined);
      if (this.#isMutation && !this.#work.isIdle) await this.#work.idle();
    }
    if (draft.data && !this.#work.isIdle) await this.#work.idle();
    return draft.finish();
  }

  /** Runs fields that an earlier run has put off. By its index, each object's are under its own key, or else under ''. */
  async resume(group: readonly PutOff[]): Promise<ExecutionResult> {
    const draft = this.#draft;
    this.#watchClock();
    for (const [index, { plan, source, at }] of group.entries()) {
      // A patch repeats its object's path, which can be longer than its data.
      const bytes = plan.bytes + JSON.stringify({ data: 0, path: responsePathAsArray(at) }).length;
      if (!draft.grow(bytes, plan.fields.length) || !draft.data) break;
      const out: Record<string, unknown> = Object.create(null);
      const holder = { [at?.key ?? '']: out };
      draft.data[index] = holder;
      // The object has been sent, so a null can spread no further than to these fields.
      const own = at && new Position(at.prev, at.key, at.typename, holder, false);
      for (const inner of plan.fields) {
        out[inner.key] = null;
        if (!this.field(inner, source, out, own)) break;
      }
    }
    if (draft.data && !this.#work.isIdle) await this.#work.idle();
    return draft.finish();
  }

  /** What a finished run has left for later, on the objects that are still in its answer. */
  putOff(): PutOff[] {
    const draft = this.#draft;
    return this.#putOff?.filter(({ at }) => (at ? !draft.isGone(at) : draft.data)) ?? [];
  }

  field(plan: FieldPlan, source: unknown, out: object, prev: Position | undefined): boolean {
    const at = positionOf(plan, out, prev);
    const { resolve, name } = plan.definition;
    this.#options.observer?.enter(plan, at);
    if (resolve) {
      const open = this.#batches?.get(plan);
      if (open && !open.isSent) return this.#join(open, plan, source, at);
      const batchFor = batchFinders.get(resolve);
      return batchFor ? this.#open(batchFor, plan, source, at) : this.#resolve(plan, source, at);
    }
    let value: unknown;
    try {
      if (typeof source === 'object' || typeof source === 'function') value = (source as Variables | null)?.[name];
    } catch (error) {
      value = toError(error);
    }
    return this.#carried(plan, source, value, at);
  }

  property(plan: FieldPlan, source: unknown, value: unknown, out: object, prev: Position | undefined): boolean {
    return this.#carried(plan, source, value, positionOf(plan, out, prev));
  }

  #watchClock(): void {
    const { allowance } = this.#execution;
    if (allowance.isExpired) this.#draft.giveUp('operationMs');
    else if (!this.#options.mustFinish) allowance.onExpiry(() => this.#draft.giveUp('operationMs'));
  }

  #defer(plans: readonly DeferredPlan[], source: unknown, at: Position | undefined): void {
    this.#putOff ??= [];
    // They take room while they wait.
    if (this.#draft.grow(0, plans.length)) for (const plan of plans) this.#putOff.push({ ...plan, source, at });
  }

  #rootFields(): readonly FieldPlan[] {
    try {
      const { fields, bytes, deferred } = this.#program.root();
      if (deferred) this.#defer(deferred, this.#options.root, undefined);
      this.#draft.grow(bytes, fields.length);
      return fields;
    } catch (error) {
      this.#draft.failWhole(error);
      return [];
    }
  }

  /** Takes a value that the model carries, or calls it if it is a method. */
  #carried(plan: FieldPlan, source: unknown, carried: unknown, at: Position): boolean {
    let value = carried;
    try {
      if (typeof value === 'function') {
        if (this.#work.isFull) return this.#later(at, () => this.#carried(plan, source, carried, at));
        value = value.call(source, this.#argumentsOf(plan), this.#execution.context, this.#info(plan, at));
      } else if (plan.definition.args.length > 0) this.#argumentsOf(plan);
    } catch (error) {
      abandon(carried);
      return this.#fail(error, plan, at);
    }
    return this.#accept(value, plan, plan.type, at);
  }

  #resolve(plan: FieldPlan, source: unknown, at: Position): boolean {
    if (this.#work.isFull) return this.#later(at, () => this.#resolve(plan, source, at));
    let value: unknown;
    try {
      value = plan.definition.resolve?.(source, this.#argumentsOf(plan), this.#execution.context, this.#info(plan, at));
    } catch (error) {
      return this.#fail(error, plan, at);
    }
    return this.#accept(value, plan, plan.type, at);
  }

  /** Finds a field's batch, for its first parent since the last went out. */
  #open(batchFor: BatchFinder, plan: FieldPlan, source: unknown, at: Position): boolean {
    let batch: Batch;
    try {
      batch = batchFor(this.#argumentsOf(plan), this.#execution.context, this.#info(plan, at));
    } catch (error) {
      return this.#fail(error, plan, at);
    }
    this.#batches = (this.#batches ?? new Map()).set(plan, batch);
    return this.#join(batch, plan, source, at);
  }

  #join(batch: Batch, plan: FieldPlan, source: unknown, at: Position): true {
    this.#work.expect();
    join(batch, source, (value) => {
      this.#arrive(value, plan, plan.type, at);
      this.#work.done();
    });
    return true;
  }

  #later(at: Position, step: () => void): true {
    this.#work.later(() => this.#draft.isGone(at) || step());
    return true;
  }

  /** Takes a value that has had to be waited for. Its place may have gone meanwhile. */
  #arrive(value: unknown, plan: FieldPlan, type: TypePlan, at: Position): void {
    if (this.#draft.isGone(at)) abandon(value);
    else this.#accept(value, plan, type, at);
  }

  /** Completes a value now or when it arrives, and says whether its parent is still there. */
  #accept(value: unknown, plan: FieldPlan, type: TypePlan, at: Position): boolean {
    try {
      if (isThenable(value)) return this.#await(value, plan, at, (arrived) => this.#arrive(arrived, plan, type, at));
      this.#options.observer?.leave(at);
      if (value instanceof Error) return this.#fail(value, plan, at);
      if (this.#isMutation && !at.prev && plan.definition.name !== '__typename') {
        this.#execution.progress.hasEffect = true;
      }
      this.#complete(value, plan, type, at);
    } catch (error) {
      return this.#fail(error, plan, at);
    }
    return this.#draft.data !== null && !(at.nulled && at.nonNull);
  }

  #await(promise: PromiseLike<unknown>, plan: FieldPlan, at: Position, next: (value: unknown) => void): true {
    this.#work.await(promise, next, (error) => this.#fail(error, plan, at));
    return true;
  }

  #complete(value: unknown, plan: FieldPlan, type: TypePlan, at: Position): void {
    if (value === null || value === undefined) {
      if (type.nonNull) throw new Error(`Cannot return null for non-nullable field ${coordinateOf(plan)}.`);
    } else if (type.kind === 'leaf') {
      const serialized = serialize(value, type.type);
      this.#draft.grow(lengthOf(serialized, plan), 0);
      at.container[at.key] = serialized;
    } else if (type.kind === 'object') this.#completeChecked(value, plan, type.type, at);
    else if (type.kind === 'list') this.#completeList(value, plan, type.item, at);
    else this.#completeAbstract(value, plan, type.type, at);
  }

  #completeList(value: unknown, plan: FieldPlan, type: TypePlan, prev: Position): void {
    if (typeof value !== 'object' || !(Symbol.iterator in (value as object))) {
      throw new GraphQLError(`Expected Iterable, but did not find one for field "${coordinateOf(plan)}".`);
    }
    const items: unknown[] = [];
    prev.container[prev.key] = items;
    for (const item of value as Iterable<unknown>) {
      const key = items.push(null) - 1;
      const at = new Position(prev, key, undefined, items, type.nonNull);
      if (this.#draft.grow('0,'.length, 1) && this.#accept(item, plan, type, at)) continue;
      abandon(item);
      abandon(value);
      return;
    }
  }

  #completeAbstract(value: unknown, plan: FieldPlan, type: GraphQLAbstractType, at: Position): void {
    if (this.#work.isFull) {
      this.#later(at, () => this.#accept(value, plan, { kind: 'abstract', nonNull: at.nonNull, type }, at));
      return;
    }
    const { schema } = this.#program.operation;
    const resolveType = type.resolveType ?? defaultTypeResolver;
    const named = resolveType(value, this.#execution.context, this.#info(plan, fieldOf(at)), type);
    this.#then(named, plan, at, (name) => this.#completeChecked(value, plan, memberOf(schema, type, name), at));
  }

  #completeChecked(value: unknown, plan: FieldPlan, type: GraphQLObjectType, at: Position): void {
    if (!type.isTypeOf) this.#completeObject(value, plan, type, at);
    else {
      this.#then(type.isTypeOf(value, this.#execution.context, this.#info(plan, fieldOf(at))), plan, at, (fits) => {
        if (!fits) throw new GraphQLError(`Expected value of type "${type.name}" for field "${coordinateOf(plan)}".`);
        this.#completeObject(value, plan, type, at);
      });
    }
  }

  #completeObject(source: unknown, field: FieldPlan, type: GraphQLObjectType, at: Position): void {
    const plan = this.#program.object(field, type);
    const standIn = this.#options.shortcuts?.standIn(source, type, plan, at);
    if (standIn?.runs.length === 0) {
      at.container[at.key] = standIn.value;
      return;
    }
    if (this.#program.size > this.#maxPlans) this.#draft.giveUp('cost');
    if (!this.#draft.grow(plan.bytes, plan.fields.length)) return;
    if (plan.deferred) this.#defer(plan.deferred, source, at);
    if (plan.compiled && !standIn && !this.#options.observer) {
      this.#draft.grow(plan.compiled(this, source, at), 0);
      return;
    }
    this.#program.count(plan);
    const out: Record<string, unknown> = plan.isBare ? Object.create(null) : {};
    at.container[at.key] = standIn ? Object.assign(out, standIn.value) : out;
    for (const inner of plan.fields) {
      if (standIn && !standIn.runs.includes(inner.key)) continue;
      out[inner.key] = null;
      if (!this.field(inner, source, out, at)) return;
    }
  }

  /** Goes on with a verdict on a value's type, now or when it has come. */
  #then(verdict: unknown, plan: FieldPlan, at: Position, next: (verdict: unknown) => void): void {
    if (!isThenable(verdict)) next(verdict);
    else {
      this.#await(verdict, plan, at, (arrived) => {
        try {
          if (!this.#draft.isGone(at)) next(arrived);
        } catch (error) {
          this.#fail(error, plan, at);
        }
      });
    }
  }

  #fail(error: unknown, plan: FieldPlan, at: Position): boolean {
    this.#options.observer?.leave(at);
    return this.#draft.fail(error, plan.nodes, at);
  }

  #info({ definition, nodes, parent }: FieldPlan, path: Position): GraphQLResolveInfo {
    const { schema, fragments, node } = this.#program.operation;
    return {
      fieldName: definition.name,
      fieldNodes: nodes,
      returnType: definition.type,
      parentType: parent,
      path,
      schema,
      fragments,
      rootValue: this.#options.root,
      operation: node,
      variableValues: this.#execution.variables,
    };
  }
}

function positionOf({ key, parent, type }: FieldPlan, out: object, prev: Position | undefined): Position {
  return new Position(prev, key, parent.name, out, type.nonNull);
}
