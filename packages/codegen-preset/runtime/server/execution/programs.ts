import { type ExecutionResult, type GraphQLObjectType, Kind, visit } from 'graphql';
import type { Variables } from '../../common/documents.ts';
import type { Operation } from '../admission/operations.ts';
import { type CompiledObject, compileObject } from './compile.ts';
import { Executor, type Program } from './executor.ts';
import { type FieldPlan, planFields } from './plan.ts';

/** An operation with many conditions has too many programs to keep, and the rare ones are left to graphql-js. */
const MAX_PROGRAMS = 32;

interface Compiled {
  /** The variables of its `@skip` and `@include`. */
  readonly conditions: readonly string[];
  readonly programs: Map<string, Program>;
}

const compiled = new WeakMap<Operation, Compiled>();

/** Runs an operation as compiled code, unless it should be interpreted. */
export function runCompiled(
  { operation, context, variables }: { operation: Operation; context: unknown; variables: Variables },
  root: unknown,
): Promise<ExecutionResult> | undefined {
  let known = compiled.get(operation);
  if (!known) {
    known = { conditions: conditionsOf(operation), programs: new Map() };
    compiled.set(operation, known);
  }

  let key = '';
  for (const name of known.conditions) {
    if (typeof variables[name] !== 'boolean') return undefined;
    key += Number(variables[name]);
  }
  let program = known.programs.get(key);
  if (!program) {
    if (known.programs.size >= MAX_PROGRAMS) return undefined;
    program = programOf(operation, Object.fromEntries(known.conditions.map((name) => [name, variables[name]])));
    known.programs.set(key, program);
  }
  return new Executor(program, context, variables, root).run();
}

function conditionsOf({ document, node }: Operation): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive({ name, arguments: [condition] = [] }) {
      if (!['skip', 'include'].includes(name.value) || condition?.value.kind !== Kind.VARIABLE) return;
      names.add(condition.value.name.value);
    },
  });
  return (node.variableDefinitions ?? []).map(({ variable }) => variable.name.value).filter((name) => names.has(name));
}

function programOf(operation: Operation, conditions: Variables): Program {
  const { schema, node } = operation;
  const objects = new Map<FieldPlan, Map<GraphQLObjectType, CompiledObject>>();
  const root = schema.getRootType(node.operation) as GraphQLObjectType;
  return {
    operation,
    rootFields: planFields(operation, conditions, root, [node.selectionSet]),
    object(field, type) {
      let object = objects.get(field)?.get(type);
      if (!object) {
        const sets = field.nodes.map(({ selectionSet }) => selectionSet);
        object = compileObject(planFields(operation, conditions, type, sets));
        objects.set(field, (objects.get(field) ?? new Map()).set(type, object));
      }
      return object;
    },
  };
}
