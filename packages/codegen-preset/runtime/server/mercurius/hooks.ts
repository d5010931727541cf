import { type DocumentNode, type ExecutionResult, type GraphQLSchema, getOperationAST, locatedError } from 'graphql';
import type { Variables } from '../../common/documents.ts';
import { type ParsedDocument, rewritten } from '../admission/operations.ts';
import { readVariables } from '../admission/variables.ts';
import type { Context } from '../core/context.ts';
import type { Execution } from '../core/operation.ts';

/** A function given to `app.graphql.addHook`. */
export type Hook = (...args: unknown[]) => unknown;

/** What a `preExecution` hook may give. */
interface Changes {
  readonly schema?: GraphQLSchema;
  readonly document?: DocumentNode;
  readonly variables?: Variables;
  readonly errors?: readonly Error[];
}

/** Mercurius's hooks, called where Mercurius would call them and with the same arguments. */
export class Hooks {
  readonly #hooks = new Map<string, readonly Hook[]>();
  readonly #adopt: (schema: GraphQLSchema) => void;

  /** `adopt` is given each schema that a hook puts in. */
  constructor(adopt: (schema: GraphQLSchema) => void) {
    this.#adopt = adopt;
  }

  get isEmpty(): boolean {
    return this.#hooks.size === 0;
  }

  has(name: string): boolean {
    return this.#hooks.has(name);
  }

  add(name: string, hook: Hook): void {
    this.#hooks.set(name, [...(this.#hooks.get(name) ?? []), hook]);
  }

  async call(name: string, ...args: unknown[]): Promise<void> {
    for (const hook of this.#hooks.get(name) ?? []) await hook(...args);
  }

  /** The hooks of a query or a mutation up to its validation. Only parsing tells that it is not a subscription. */
  async beforeValidation(parsed: ParsedDocument, name: string | undefined, context: Context): Promise<void> {
    const { schema, text, document, operations } = parsed;
    if (getOperationAST(document, name)?.operation === 'subscription') return;
    await this.call('preParsing', schema, text, context);
    if (!operations) await this.call('preValidation', schema, document, context);
  }

  /** Runs a query or a mutation between its `preExecution` and `onResolution` hooks. */
  async around(execution: Execution, run: (changed: Execution) => Promise<ExecutionResult>): Promise<ExecutionResult> {
    const { context, allowance } = execution;
    let { operation, given } = execution;
    const errors: Error[] = [];
    const hooks = this.#hooks.get('preExecution');
    for (const hook of hooks ?? []) {
      const changes = ((await hook(operation.schema, operation.document, context, given)) || {}) as Changes;
      if (changes.schema) this.#adopt(changes.schema);
      operation = rewritten(operation, changes.schema ?? operation.schema, changes.document ?? operation.document);
      given = changes.variables ?? given;
      errors.push(...[changes.errors ?? []].flat());
    }

    // A hook may also have changed the variables in place.
    const result = await run(
      hooks ? { ...execution, operation, ...readVariables(operation, given, allowance.limits) } : execution,
    );
    if (errors.length > 0) {
      result.errors = [...(result.errors ?? []), ...errors.map((error) => locatedError(error, undefined))];
    }
    await this.call('onResolution', result, context);
    return result;
  }
}
