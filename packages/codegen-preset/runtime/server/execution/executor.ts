import {
  defaultFieldResolver,
  type ExecutionResult,
  GraphQLError,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  getArgumentValues,
  locatedError,
  responsePathAsArray,
} from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Operation } from '../admission/operations.ts';
import { type Batch, type BatchedResolver, isThenable } from './batch.ts';
import type { CompiledObject, FieldRunner, Position } from './compile.ts';
import type { FieldPlan, TypePlan } from './plan.ts';

/** An operation under one set of `@skip` and `@include` values. */
export interface Program {
  readonly operation: Operation;
  readonly rootFields: readonly FieldPlan[];
  /** The code for a field's objects of one type, compiled when the first such object turns up. */
  object(field: FieldPlan, type: GraphQLObjectType): CompiledObject;
}

/** One run of a program. Results are written into the response as they arrive, with no promise for each parent. */
export class Executor implements FieldRunner {
  readonly #program: Program;
  readonly #context: unknown;
  readonly #variables: Variables;
  readonly #root: unknown;
  /** The batch that each field has last joined. */
  readonly #batches = new Map<FieldPlan, Batch>();
  #data: Record<string, unknown> | null = Object.create(null);
  #errors: GraphQLError[] | undefined;
  #pending = 0;
  #onIdle: (() => void) | undefined;

  constructor(program: Program, context: unknown, variables: Variables, root: unknown) {
    this.#program = program;
    this.#context = context;
    this.#variables = variables;
    this.#root = root;
  }

  async run(): Promise<ExecutionResult> {
    const isSerial = this.#program.operation.node.operation === 'mutation';
    for (const plan of this.#program.rootFields) {
      if (!this.#data) break;
      this.#data[plan.key] = null;
      this.field(plan, this.#root, this.#data, undefined);
      if (isSerial && this.#pending > 0) await this.#idle();
    }
    if (this.#pending > 0) await this.#idle();
    return this.#errors ? { errors: this.#errors, data: this.#data } : { data: this.#data };
  }

  field(plan: FieldPlan, source: unknown, out: object, prev: Position | undefined): boolean {
    const { definition, type } = plan;
    const container = out as Position['container'];
    const at = { prev, key: plan.key, typename: plan.parent.name, container, nonNull: type.nonNull, nulled: false };
    let value: unknown;
    try {
      if (definition.resolve && 'batchFor' in definition.resolve) return this.#join(plan, source, at);
      const args = this.#argumentsOf(plan);
      if (!definition.resolve && typeof source === 'object') value = (source as Variables | null)?.[definition.name];
      if (definition.resolve || typeof value === 'function' || typeof source === 'function') {
        value = (definition.resolve ?? defaultFieldResolver)(source, args, this.#context, this.#info(plan, at));
      }
    } catch (error) {
      return this.#fail(error, plan, at);
    }
    return this.#accept(value, plan, type, at);
  }

  /** Adds a parent to its field's batch. */
  #join(plan: FieldPlan, source: unknown, at: Position): true {
    let batch = this.#batches.get(plan);
    if (!batch || batch.isSent) {
      const { batchFor } = plan.definition.resolve as BatchedResolver;
      batch = batchFor(this.#argumentsOf(plan), this.#context, this.#info(plan, at));
      this.#batches.set(plan, batch);
    }
    this.#pending++;
    batch.parents.push(source);
    batch.settle.push((value) => {
      // A promise is taken in any case, or its rejection would go unhandled.
      if (isThenable(value) || !this.#isGone(at)) this.#accept(value, plan, plan.type, at);
      this.#settle();
    });
    return true;
  }

  #argumentsOf({ definition, nodes }: FieldPlan): Record<string, unknown> {
    return definition.args.length > 0 ? getArgumentValues(definition, nodes[0], this.#variables) : {};
  }

  /** Completes a value now or when it arrives, and says whether its parent is still there. */
  #accept(value: unknown, plan: FieldPlan, type: TypePlan, at: Position): boolean {
    if (isThenable(value)) {
      this.#pending++;
      Promise.resolve(value).then(
        (arrived) => {
          if (!this.#isGone(at)) this.#accept(arrived, plan, type, at);
          this.#settle();
        },
        (error) => {
          this.#fail(error, plan, at);
          this.#settle();
        },
      );
      return true;
    }
    try {
      this.#complete(value, plan, type, at);
    } catch (error) {
      return this.#fail(error, plan, at);
    }
    return !(at.nulled && at.nonNull);
  }

  #complete(value: unknown, plan: FieldPlan, type: TypePlan, at: Position): void {
    if (value instanceof Error) throw value;
    if (value === null || value === undefined) {
      if (type.nonNull) throw new Error(`Cannot return null for non-nullable field ${coordinateOf(plan)}.`);
    } else if (type.kind === 'object') this.#program.object(plan, type.type)(this, value, at);
    else if (type.kind === 'leaf') at.container[at.key] = serialize(value, type);
    else if (type.kind === 'list') this.#completeList(value, plan, type.item, at);
    else {
      // Every abstract type has been given a `resolveType` that names a member or throws.
      const name = type.type.resolveType?.(value, this.#context, this.#info(plan, fieldOf(at)), type.type);
      const member = this.#program.operation.schema.getType(name as string) as GraphQLObjectType;
      this.#program.object(plan, member)(this, value, at);
    }
  }

  #completeList(value: unknown, plan: FieldPlan, type: TypePlan, prev: Position): void {
    if (typeof value !== 'object' || !(Symbol.iterator in (value as object))) {
      throw new GraphQLError(`Expected Iterable, but did not find one for field "${coordinateOf(plan)}".`);
    }
    const items: unknown[] = [];
    const container = items as unknown as Position['container'];
    prev.container[prev.key] = items;
    for (const item of value as Iterable<unknown>) {
      const key = items.push(null) - 1;
      const at = { prev, key, typename: undefined, container, nonNull: type.nonNull, nulled: false };
      if (!this.#accept(item, plan, type, at)) return;
    }
  }

  /** Records an error, makes the nearest nullable position null, and says whether the parent is still there. */
  #fail(error: unknown, plan: FieldPlan, at: Position): boolean {
    if (this.#isGone(at)) return false;
    this.#errors ??= [];
    this.#errors.push(locatedError(error, plan.nodes, responsePathAsArray(at)));
    let position: Position | undefined = at;
    for (; position?.nonNull; position = position.prev) position.nulled = true;
    if (position) {
      position.nulled = true;
      position.container[position.key] = null;
    } else this.#data = null;
    return !at.nonNull;
  }

  #isGone(at: Position): boolean {
    if (!this.#errors) return false;
    let position: Position | undefined = at;
    while (position && !position.nulled) position = position.prev;
    return position !== undefined || this.#data === null;
  }

  #settle(): void {
    if (--this.#pending === 0) this.#onIdle?.();
  }

  #idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#onIdle = resolve;
    });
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
      rootValue: this.#root,
      operation: node,
      variableValues: this.#variables,
    };
  }
}

function serialize(value: unknown, type: Extract<TypePlan, { kind: 'leaf' }>): unknown {
  const serialized = type.serialize(value);
  if (serialized !== null && serialized !== undefined) return serialized;
  throw new Error(`Expected \`${type.name}.serialize\` to return non-nullable value, returned: ${serialized}`);
}

function coordinateOf({ parent, definition }: FieldPlan): string {
  return `${parent.name}.${definition.name}`;
}

function fieldOf(at: Position): Position {
  return typeof at.key === 'number' && at.prev ? fieldOf(at.prev) : at;
}
