import type { FastifyInstance, FastifyRequest } from 'fastify';
import { type ExecutionResult, getVariableValues } from 'graphql';
import { Operations } from './admission/operations.ts';
import { hasInheritedInputNames, withoutPrototypes } from './admission/own-properties.ts';
import { createTextLookup } from './admission/persisted.ts';
import {
  type Answer,
  ApiError,
  type ErrorPolicy,
  formatError,
  InvalidOperation,
  type Refusal,
  refusalOf,
  withStatus,
} from './core/errors.ts';
import { type Limits, limitError, nestsDeeperThan } from './core/limits.ts';
import type { Caller, Params } from './core/request.ts';
import { type AnswerStream, subscribe } from './execution/subscription.ts';
import type { Execution, Host } from './mercurius/host.ts';
import { pubsubFor } from './mercurius/pubsub.ts';
import { createMutationRunner } from './mutations/idempotency.ts';
import type { ServerOptions } from './options.ts';
import type { Context } from './schema/resolvers.ts';
import type { Telemetry } from './telemetry/telemetry.ts';

/** The way from a request to its answer. Every transport goes through it, so no rule can be missing from one. */
export interface Pipeline {
  readonly limits: Limits;
  /** Throws if the operation does not get to run. Pass that to `refuse`. */
  run(params: Params, caller: Caller): Promise<Answer | AnswerStream>;
  refuse(error: unknown, request: FastifyRequest): Refusal;
}

/** What the pipeline is made of. */
export interface PipelineParts {
  readonly app: FastifyInstance;
  readonly host: Host;
  readonly limits: Limits;
  readonly policy: ErrorPolicy;
  readonly telemetry: Telemetry | undefined;
}

/** Builds the pipeline. */
export function createPipeline(
  { app, host, limits, policy, telemetry }: PipelineParts,
  options: ServerOptions,
): Pipeline {
  const textOf = createTextLookup(options.trustedDocuments, options.enforceTrustedDocuments);
  const operations = new Operations(limits);
  const runMutation = createMutationRunner(options.idempotency, options.transaction);
  const needsBareObjects = hasInheritedInputNames(host.schema());
  const pubsub = pubsubFor(app);

  function admit(params: Params, { readOnly, signal }: Caller, context: Context): Execution {
    const operation = operations.get(host.schema(), textOf(params), params.operationName);
    const kind = operation.node.operation;
    if (kind === 'mutation' && readOnly) throw withStatus(405, new ApiError('BAD_REQUEST', 'A mutation needs a POST.'));
    if (kind === 'subscription' && !signal) {
      throw new ApiError('BAD_REQUEST', 'A subscription needs a WebSocket, or the header "Accept: text/event-stream".');
    }
    if (nestsDeeperThan(params.variables, limits.depth)) throw new InvalidOperation([limitError(limits, 'depth')]);

    const given = needsBareObjects ? withoutPrototypes(params.variables) : params.variables;
    const definitions = operation.node.variableDefinitions ?? [];
    const { coerced: variables, errors } = getVariableValues(operation.schema, definitions, given, { maxErrors: 10 });
    if (errors) throw new InvalidOperation(errors);
    if (operation.cost(variables) > limits.cost) throw new InvalidOperation([limitError(limits, 'cost')]);
    return { operation, context, given, variables };
  }

  function refuse(error: unknown, request: FastifyRequest): Refusal {
    const refusal = refusalOf(error, request, policy);
    telemetry?.refused(refusal.answer);
    return refusal;
  }

  async function run(params: Params, caller: Caller): Promise<Answer | AnswerStream> {
    const { request, reply, signal } = caller;
    const own = options.context && (await options.context(request, reply, caller.connectionParams));
    const context = { ...own, app, reply, pubsub } as Context;
    const execution = admit(params, caller, context);

    async function format(execute: () => ExecutionResult | Promise<ExecutionResult>): Promise<Answer> {
      const result = await execute();
      if (!result.errors) return result as Omit<ExecutionResult, 'errors'>;
      return { ...result, errors: result.errors.map((error) => formatError(error, request, policy)) };
    }
    const observed = (work: () => Promise<Answer>): Promise<Answer> =>
      telemetry ? telemetry.observe(execution, work) : work();
    const execute = (): Promise<Answer> => format(() => host.execute(execution));

    const kind = execution.operation.node.operation;
    if (kind === 'query') return observed(execute);
    if (kind === 'mutation') return observed(() => runMutation(execution, caller.idempotencyKey, execute));
    Object.assign(context, { signal, pubsub: pubsubFor(app, signal) });
    return subscribe(execution, {
      host,
      signal: signal as AbortSignal,
      finish: (step) => observed(() => format(step)),
      refuse: (error) => refuse(error, request).answer,
    });
  }

  return { limits, run, refuse };
}
