import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { createSourceEventStream, type ExecutionResult } from 'graphql';
import { withCause } from '../common/cause.ts';
import { createAdmission } from './admission/admit.ts';
import { type ErrorPolicy, ErrorReporter } from './answers/error-reporter.ts';
import { Allowance } from './core/allowance.ts';
import type { Context } from './core/context.ts';
import { type Answer, ApiError } from './core/errors.ts';
import type { Facts } from './core/facts.ts';
import type { Limits } from './core/limits.ts';
import { locate } from './core/locations.ts';
import type { Execution } from './core/operation.ts';
import type { Admitted, AnswerStream, Pipeline } from './core/pipeline.ts';
import type { Caller, Params } from './core/request.ts';
import { isThenable } from './execution/outcomes.ts';
import { answerInParts, mayDefer } from './execution/parts.ts';
import type { Shortcuts } from './execution/run-options.ts';
import { answerEvents } from './execution/subscription.ts';
import { FederatedTrace, TRACE_HEADER } from './federation/trace.ts';
import type { Host } from './mercurius/host.ts';
import { pubsubFor } from './mercurius/pubsub.ts';
import { createMutationRunner } from './mutations/idempotency.ts';
import type { ServerOptions } from './options.ts';
import { answerText } from './sync/answer-text.ts';
import type { Changes } from './sync/changes.ts';
import { followersOf } from './sync/followers.ts';
import type { Run } from './sync/run.ts';
import type { Telemetry } from './telemetry/telemetry.ts';

/** What the pipeline is made of. */
export interface PipelineParts {
  readonly app: FastifyInstance;
  readonly facts: Facts;
  readonly host: Host;
  readonly changes: Changes;
  readonly limits: Limits;
  readonly policy: ErrorPolicy;
  readonly telemetry: Telemetry | undefined;
}

/** Builds the way from a request to its answer: context, admission, transaction, execution, errors. */
export function createPipeline(
  { app, facts, host, limits, policy, telemetry, changes }: PipelineParts,
  options: ServerOptions,
): Pipeline {
  const { hooks } = host;
  const admission = createAdmission(facts, limits, options);
  const runMutation = createMutationRunner(options.idempotency, options.transaction);
  const mayTrace = facts.federation !== undefined && options.federatedTraces !== false;
  const pubsub = pubsubFor(app, limits);
  const load = { values: 0 };
  const followers = followersOf(changes, host.schema());
  const contextAgain = (options.sync === false ? undefined : options.sync?.context) ?? options.context;

  const refuse: Pipeline['refuse'] = (error, request, allowance = new Allowance(limits, load)) => {
    const refusal = new ErrorReporter(policy, request, allowance).refusal(error);
    telemetry?.refused(refusal.answer);
    return refusal;
  };

  function formatted(result: ExecutionResult, { allowance }: Execution, { request }: Caller): Answer {
    return result.errors
      ? new ErrorReporter(policy, request, allowance).answer(result)
      : (result as Omit<ExecutionResult, 'errors'>);
  }

  /** Does the work of one answer, in time and watched. */
  function observed(execution: Execution, { request }: Caller, work: () => Promise<Answer>): Promise<Answer> {
    const { allowance } = execution;
    const late = (error: Error): Answer => ({
      ...new ErrorReporter(policy, request, allowance).refusal(error).answer,
      data: null,
    });
    const timed = (): Promise<Answer> => allowance.inTime(work(), late);
    return telemetry ? telemetry.observe(execution, timed) : timed();
  }

  function answer(execution: Execution, caller: Caller, { base }: Params, shortcuts?: Shortcuts): Promise<Answer> {
    const isMutation = execution.operation.node.operation === 'mutation';
    const mustFinish = isMutation && !options.transaction;
    const observer = mayTrace && caller.request.headers[TRACE_HEADER] === 'ftv1' ? new FederatedTrace() : undefined;
    const execute = (): Promise<Answer> =>
      host
        .execute(execution, { mustFinish, observer, shortcuts })
        .then((result) => formatted(result, execution, caller));
    const once = (run: () => Promise<Answer>): Promise<Answer> => runMutation(execution, caller.idempotencyKey, run);
    const work = isMutation ? () => changes.record(execution, base, !mustFinish, execute, once) : execute;
    const answered = observed(execution, caller, work);
    return observer ? answered.then((whole) => observer.attachTo(whole)) : answered;
  }

  /** An `onResolution` hook may change any of a result, and a trace is of all of it. So with those it comes whole. */
  function inParts(execution: Execution, caller: Caller): Admitted['stream'] | undefined {
    const needsWhole = hooks.has('onResolution') || (mayTrace && caller.request.headers[TRACE_HEADER] === 'ftv1');
    if (needsWhole || !mayDefer(execution.operation)) return undefined;
    return (signal) =>
      answerInParts({
        signal,
        allowance: execution.allowance,
        execute: (sink) => host.executeInParts(execution, sink),
        format: (result) => formatted(result, execution, caller),
        observe: (work) => observed(execution, caller, work),
      });
  }

  async function subscribe(execution: Execution, caller: Caller, signal: AbortSignal): Promise<Answer | AnswerStream> {
    const { operation, context, given } = execution;
    const { schema, document, text, node } = operation;
    const id = randomUUID();
    Object.assign(context, { signal, pubsub: pubsubFor(app, limits, signal) });
    await hooks.call('preSubscriptionParsing', schema, text, context, id);
    await hooks.call('preSubscriptionExecution', schema, document, context, id);

    const source = await createSourceEventStream({
      schema,
      document,
      rootValue: {},
      contextValue: context,
      variableValues: given,
      operationName: node.name?.value,
    });
    if (!(Symbol.asyncIterator in source)) {
      const errors = source.errors?.map((error) => locate(error)) ?? [];
      return observed(execution, caller, async () => formatted({ errors }, execution, caller));
    }
    return answerEvents(source, {
      limits,
      signal,
      async answer(event) {
        const own = { ...execution, variables: { ...execution.variables }, allowance: new Allowance(limits, load) };
        const execute = async (): Promise<Answer> => formatted(await host.executeEvent(own, event), own, caller);
        const answered = await observed(own, caller, execute);
        if (!hooks.isEmpty) await hooks.call('onSubscriptionResolution', answered, context, id);
        return answered;
      },
      refuse: (error) => refuse(error, caller.request).answer,
      onEnd: () => hooks.call('onSubscriptionEnd', context, id),
    });
  }

  async function admit(params: Params, caller: Caller, makeContext: ServerOptions['context']): Promise<Run> {
    const { request, reply, allowance, batch } = caller;
    const made = makeContext?.(request, reply, caller.connectionParams);
    const own = isThenable(made) ? await allowance.inTime(made) : made;
    const parsed = admission.parse(host.schema(), params);
    // In V8 a spread that then gains properties is slow.
    const context = Object.assign({}, own, { app, reply, pubsub, __currentQuery: parsed.text }) as Context;
    if (batch) Object.assign(context, { operationId: batch.index, operationsCount: batch.size });
    if (!hooks.isEmpty) await allowance.inTime(hooks.beforeValidation(parsed, params.operationName, context));
    function runWith(variables: Params['variables']): Run {
      const execution = admission.check(
        parsed,
        variables === params.variables ? params : { ...params, variables },
        caller,
        context,
      );
      return { execution, with: runWith, answer: (shortcuts) => answer(execution, caller, params, shortcuts) };
    }
    return runWith(params.variables);
  }

  /** A synced query is admitted anew for each change, so every answer is what that request would get at that moment. */
  function synced(run: Run, params: Params, caller: Caller): Pick<Admitted, 'answer' | 'stream'> | undefined {
    const { sync } = params;
    if (!sync || !followers) return undefined;
    const answer = (): Promise<Answer> => followers.answer(sync, run);
    const steps = {
      again: () => admit(params, { ...caller, allowance: new Allowance(limits, load) }, contextAgain),
      refuse: (error: unknown) => refuse(error, caller.request).answer,
    };
    return {
      answer,
      stream: async (signal) => (sync.follow ? followers.follow(sync, { ...steps, signal }) : answer()),
    };
  }

  return {
    limits,
    refuse,
    allow: (received) => new Allowance(limits, load, received),

    async admit(params, caller) {
      const run = await admit(params, caller, options.context);
      const { execution } = run;
      const kind = execution.operation.node.operation;
      return {
        kind,
        context: execution.context,
        async answer() {
          if (kind !== 'subscription') return run.answer();
          throw new ApiError(
            'BAD_REQUEST',
            'A subscription needs a WebSocket, or the header "Accept: text/event-stream".',
          );
        },
        stream: (signal) =>
          kind === 'subscription' ? caller.allowance.inTime(subscribe(execution, caller, signal)) : run.answer(),
        inParts: () => (params.sync ? undefined : inParts(execution, caller)),
        ...(kind === 'query' && synced(run, params, caller)),
      };
    },

    serialize(answer, request) {
      try {
        return answerText(answer);
      } catch (cause) {
        // The executor has checked every value, but a hook may have added more.
        return JSON.stringify(
          refuse(new Error(...withCause('The answer cannot be sent as JSON.', cause)), request).answer,
        );
      }
    },

    async tellHooks(name, { request, reply }, context, ...args) {
      await hooks.call(name, context ?? { app, reply, pubsub }, ...args).catch((error) => refuse(error, request));
    },
  };
}
