import type { FastifyInstance } from 'fastify';
import { type ExecutionResult, execute, type GraphQLSchema } from 'graphql';
import mercurius from 'mercurius';
import type { Variables } from '../../common/documents.ts';
import type { Operation } from '../admission/operations.ts';
import { runCompiled } from '../execution/programs.ts';
import type { ServerOptions } from '../options.ts';
import type { Context } from '../schema/resolvers.ts';

type Hook = (...args: unknown[]) => unknown;

/** One run of an operation. */
export interface Execution {
  readonly operation: Operation;
  readonly context: Context;
  /** As the client sent them. */
  readonly given: Variables;
  /** As resolvers get them. */
  readonly variables: Variables;
}

/** Mercurius, with its JIT replaced by one whose answers are those of graphql-js. */
export interface Host {
  /** A Mercurius plugin may have replaced it. */
  schema(): GraphQLSchema;
  execute(execution: Execution): ExecutionResult | Promise<ExecutionResult>;
  executeEvent(execution: Execution, event: unknown): ExecutionResult | Promise<ExecutionResult>;
  /** Calls the subscription hooks of this name that were added with `app.graphql.addHook`. */
  callHooks(name: string, ...args: unknown[]): Promise<void>;
}

/** After any of these, only Mercurius knows what an operation should do. */
const CUSTOMIZERS = ['defineLoaders', 'defineResolvers', 'extendSchema', 'replaceSchema'] as const;

/** Its cache counts documents and not their size, and each may be as large as the limits allow. */
const MERCURIUS_DOCUMENTS = 100;

/** Registers Mercurius. Its routes are left out: the transports here stand in for them. */
export async function registerHost(app: FastifyInstance, schema: GraphQLSchema, options: ServerOptions): Promise<Host> {
  await app.register(mercurius, {
    schema,
    routes: false,
    cache: MERCURIUS_DOCUMENTS,
    subscription: options.emitter ? { emitter: options.emitter } : true,
    errorFormatter: (response) => ({ statusCode: 200, response }),
  });

  const hooks = new Map<string, Hook[]>();
  const seen = new WeakSet<Operation>();
  let customized = false;
  const api = app.graphql as unknown as Record<(typeof CUSTOMIZERS)[number] | 'addHook', Hook>;
  for (const method of [...CUSTOMIZERS, 'addHook'] as const) {
    const original = api[method].bind(api);
    api[method] = (...args) => {
      const [name, hook] = args as [string, Hook];
      if (method !== 'addHook' || !name.includes('Subscription')) customized = true;
      else if (name.includes('Connection')) throw new Error(`Graphloom does not call the Mercurius hook ${name}.`);
      else hooks.set(name, [...(hooks.get(name) ?? []), hook]);
      return original(...args);
    };
  }

  return {
    schema: () => app.graphql.schema,

    execute(execution) {
      const { operation, context, given } = execution;
      // Compiling pays from the second run on, and a client that never repeats itself cannot make the server do it.
      const compiled = !customized && (seen.has(operation) || operation.bendsRules) && runCompiled(execution, {});
      if (compiled) return compiled;
      seen.add(operation);
      return context.reply.graphql(operation.text, context, given, operation.node.name?.value);
    },

    executeEvent(execution, rootValue) {
      const { operation, context: contextValue, given: variableValues } = execution;
      const { schema, document, node } = operation;
      // Batches are collected by the object of variables, so each event needs its own.
      const compiled = !customized && runCompiled({ ...execution, variables: { ...execution.variables } }, rootValue);
      return (
        compiled ||
        execute({ schema, document, rootValue, contextValue, variableValues, operationName: node.name?.value })
      );
    },

    async callHooks(name, ...args) {
      for (const hook of hooks.get(name) ?? []) await hook(...args);
    },
  };
}
