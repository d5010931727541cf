import type { FastifyInstance } from 'fastify';
import type { ExecutionResult, GraphQLSchema } from 'graphql';
import mercurius, { type MercuriusOptions } from 'mercurius';
import { copyOf } from '../../common/keys.ts';
import type { Execution } from '../core/operation.ts';
import { Executor } from '../execution/executor.ts';
import { Programs } from '../execution/programs.ts';
import type { RunOptions } from '../execution/run-options.ts';
import { type PartSink, runInWaves } from '../execution/waves.ts';
import { type Hook, Hooks } from './hooks.ts';
import { type Loaders, resolversOf } from './loaders.ts';

/** Mercurius as its plugins know it, over Graphloom's executor. */
export interface Host {
  readonly hooks: Hooks;
  /** A Mercurius plugin may have replaced it. */
  schema(): GraphQLSchema;
  /** Runs a query or a mutation, with its hooks. */
  execute(execution: Execution, options?: Omit<RunOptions, 'root'>): Promise<ExecutionResult>;
  /** Runs a query that has `@defer`, as `runInWaves` does. */
  executeInParts(execution: Execution, sink: PartSink): Promise<ExecutionResult>;
  executeEvent(execution: Execution, event: unknown): Promise<ExecutionResult>;
}

/** What carries the events of `context.pubsub`. */
export type Emitter = Extract<MercuriusOptions['subscription'], object>['emitter'];

/** The part of `app.graphql` that changes what operations do. */
interface Api {
  schema: GraphQLSchema;
  addHook(name: string, hook: Hook): void;
  defineResolvers(resolvers: Readonly<Record<string, unknown>>): void;
  defineLoaders(loaders: Loaders): void;
}

/**
 * Registers Mercurius. Its routes are left out: the transports here stand in for them. `protect` is given every schema
 * before it serves an operation.
 */
export async function registerHost(
  app: FastifyInstance,
  first: GraphQLSchema,
  protect: (schema: GraphQLSchema) => void,
  emitter: Emitter,
): Promise<Host> {
  await app.register(mercurius, {
    schema: first,
    routes: false,
    cache: false,
    subscription: emitter ? { emitter } : true,
  });

  const api = app.graphql as unknown as Api;
  const { addHook, defineResolvers } = api;
  const hooks = new Hooks(protect);
  const programs = new Programs();
  const root: Record<string, unknown> = {};
  let schema = first;
  protect(schema);

  // `replaceSchema`, `extendSchema` and `transformSchema` all end here.
  Object.defineProperty(api, 'schema', {
    get: () => schema,
    set(next: GraphQLSchema) {
      protect(next);
      schema = next;
    },
  });
  api.addHook = (name, hook) => {
    addHook.call(api, name, hook);
    hooks.add(name, hook);
  };
  api.defineResolvers = (resolvers) => {
    for (const [name, value] of Object.entries(resolvers)) if (typeof value === 'function') root[name] = value;
    defineResolvers.call(api, resolvers);
    // It puts new objects in the place of a subscription's fields.
    protect(schema);
    programs.clear();
  };
  api.defineLoaders = (loaders) => api.defineResolvers(resolversOf(loaders));

  const run = (execution: Execution, options: RunOptions): Promise<ExecutionResult> =>
    new Executor(programs.start(execution.operation, execution.variables), execution, options).run();

  return {
    hooks,
    schema: () => schema,
    execute(execution, { mustFinish = false, observer, shortcuts } = {}) {
      const options = { root, mustFinish, observer, shortcuts };
      if (hooks.isEmpty) return run(execution, options);
      return hooks.around(execution, async (changed) => {
        const result = await run(changed, options);
        // A hook may change a result in place, and what stands in for its parts is shared with other users' results.
        return shortcuts && result.data ? { ...result, data: copyOf(result.data) } : result;
      });
    },
    executeInParts(execution, sink) {
      const inWaves = (changed: Execution): Promise<ExecutionResult> =>
        runInWaves(programs.start(changed.operation, changed.variables, true), changed, { root }, sink);
      return hooks.isEmpty ? inWaves(execution) : hooks.around(execution, inWaves);
    },
    executeEvent: (execution, event) => run(execution, { root: event }),
  };
}
