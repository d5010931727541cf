import { type FieldNode, type GraphQLObjectType, Kind, visit } from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { hasOwn } from '../../common/keys.ts';
import type { Operation } from '../core/operation.ts';
import { compileObject } from './compile.ts';
import { Deferrals, keyOf } from './deferrals.ts';
import { type DeferredPlan, type FieldPlan, type ObjectPlan, planFields } from './plan.ts';

/** Compiling takes about as long as this many objects, so it never costs much more than the work that led to it. */
const USES_BEFORE_COMPILING = 32;
/** What is kept of all programs, in planned selections. Each takes a few hundred bytes. */
const CAPACITY = 100_000;
const COMPILED_WEIGHT = 3;
const BYTES_PER_SELECTION = 200;

/** An operation under one set of `@skip`, `@include` and `@defer` values. Each part is planned when a value first reaches it. */
export class Program {
  readonly operation: Operation;
  runs = 0;
  /** In planned selections. */
  size = 0;
  readonly #conditions: Variables;
  readonly #onGrowth: (size: number) => void;
  /** Absent if it gives one whole answer. */
  readonly #deferrals: Deferrals | undefined;
  #root: ObjectPlan | undefined;
  /** A fragment has the same plans wherever it is spread. */
  readonly #byNodes = new Map<string, ObjectPlan>();
  readonly #ids = new Map<FieldNode, number>();

  constructor(operation: Operation, conditions: Variables, onGrowth: (size: number) => void, defers = false) {
    this.#deferrals = defers ? new Deferrals(conditions) : undefined;
    this.operation = operation;
    this.#conditions = conditions;
    this.#onGrowth = onGrowth;
  }

  root(): ObjectPlan {
    const { schema, node, rootType } = this.operation;
    this.#root ??= this.#plan(rootType ?? (schema.getRootType(node.operation) as GraphQLObjectType), [node]);
    return this.#root;
  }

  /** The plan for a field's objects of one type. */
  object(field: FieldPlan, type: GraphQLObjectType): ObjectPlan {
    let plan = field.objects?.get(type);
    if (!plan) {
      for (const node of field.nodes) if (!this.#ids.has(node)) this.#ids.set(node, this.#ids.size);
      const key = `${type.name} ${field.nodes.map((node) => this.#ids.get(node))}`;
      plan = this.#byNodes.get(key) ?? this.#plan(type, field.nodes);
      this.#byNodes.set(key, plan);
      field.objects = (field.objects ?? new Map()).set(type, plan);
    }
    return plan;
  }

  /** Counts an object that was not compiled. Only an operation that has been repeated is worth compiling. */
  count(plan: ObjectPlan): void {
    if (this.runs < 2 || ++plan.uses !== USES_BEFORE_COMPILING) return;
    this.#onGrowth(COMPILED_WEIGHT * (plan.fields.length + plan.bytes / BYTES_PER_SELECTION));
    try {
      plan.compiled = compileObject(plan.fields);
    } catch (error) {
      // Node.js has a flag that forbids it.
      if (!(error instanceof EvalError)) throw error;
    }
  }

  #plan(type: GraphQLObjectType, nodes: readonly Pick<FieldNode, 'selectionSet'>[]): ObjectPlan {
    const deferrals = this.#deferrals;
    const scopes = nodes.map((node) => ({ selectionSet: node.selectionSet, deferral: deferrals?.homeOf(node) }));
    const { fields, selections } = planFields(this.operation, this.#conditions, type, scopes, deferrals);
    this.size += selections;
    this.#onGrowth(selections);
    return deferrals ? splitPlan(fields, keyOf(deferrals.ownersOf(nodes)), deferrals) : objectPlan(fields);
  }
}

function objectPlan(fields: readonly FieldPlan[], deferred?: readonly DeferredPlan[]): ObjectPlan {
  return {
    fields,
    bytes: fields.reduce((sum, { key }) => sum + key.length + '"":0,'.length, 0),
    isBare: fields.some(({ key }) => key === '__proto__'),
    uses: 0,
    compiled: undefined,
    deferred,
  };
}

/** The fields that have the same owners as their object run with it, and the others later. */
function splitPlan(fields: readonly FieldPlan[], own: string, deferrals: Deferrals): ObjectPlan {
  const groups = new Map<string, [FieldPlan, ...FieldPlan[]]>();
  for (const field of fields) {
    const key = keyOf(deferrals.ownersOf(field.nodes));
    if (!groups.get(key)?.push(field)) groups.set(key, [field]);
  }
  const deferred = [...groups].flatMap(([key, group]) =>
    key === own ? [] : { owners: deferrals.ownersOf(group[0].nodes), plan: objectPlan(group) },
  );
  return objectPlan(groups.get(own) ?? [], deferred.length > 0 ? deferred : undefined);
}

/** A server's programs. When they have grown too large they are all dropped, and those in use are planned again. */
export class Programs {
  #known = new WeakMap<
    Operation,
    { readonly conditions: readonly string[]; readonly programs: Map<string, Program> }
  >();
  #size = 0;

  /** The program for a run of an operation, which it counts. */
  start(operation: Operation, variables: Variables, defers = false): Program {
    let known = this.#known.get(operation);
    if (!known) {
      known = { conditions: conditionsOf(operation), programs: new Map() };
      this.#known.set(operation, known);
    }
    let key = defers ? '@' : '';
    for (const name of known.conditions) key += String(variables[name])[0];
    let program = known.programs.get(key);
    if (!program) {
      const given = known.conditions.filter((name) => hasOwn(variables, name));
      const conditions = Object.fromEntries(given.map((name) => [name, variables[name]]));
      program = new Program(operation, conditions, this.#grow, defers);
      known.programs.set(key, program);
      this.#grow(COMPILED_WEIGHT + given.length);
    }
    program.runs++;
    return program;
  }

  clear(): void {
    this.#known = new WeakMap();
    this.#size = 0;
  }

  readonly #grow = (size: number): void => {
    this.#size += size;
    if (this.#size > CAPACITY) this.clear();
  };
}

function conditionsOf({ document, node }: Operation): string[] {
  const booleans = (node.variableDefinitions ?? []).filter(({ type }) => {
    const named = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
    return named.kind === Kind.NAMED_TYPE && named.name.value === 'Boolean';
  });
  if (booleans.length === 0) return [];
  const names = new Set<string>();
  visit(document, {
    Directive({ name, arguments: given }) {
      const condition = given?.find((argument) => argument.name.value === 'if');
      if (!['skip', 'include', 'defer'].includes(name.value) || condition?.value.kind !== Kind.VARIABLE) return;
      names.add(condition.value.name.value);
    },
  });
  return booleans.map(({ variable }) => variable.name.value).filter((name) => names.has(name));
}
