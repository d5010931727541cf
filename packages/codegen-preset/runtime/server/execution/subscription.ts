import { randomUUID } from 'node:crypto';
import { createSourceEventStream, type ExecutionResult } from 'graphql';
import type { Answer } from '../core/errors.ts';
import type { Execution, Host } from '../mercurius/host.ts';

/** The answers to a subscription. It ends when its source does, or when the caller's signal aborts. */
export type AnswerStream = AsyncGenerator<Answer, void>;

/** What a subscription needs of the pipeline. */
export interface StreamSteps {
  readonly host: Host;
  readonly signal: AbortSignal;
  /** Observes one execution, and formats its errors. */
  finish(run: () => ExecutionResult | Promise<ExecutionResult>): Promise<Answer>;
  refuse(error: unknown): Answer;
}

/** Starts a subscription, or gives the errors that kept it from starting. */
export async function subscribe(execution: Execution, steps: StreamSteps): Promise<Answer | AnswerStream> {
  const { operation, context, given } = execution;
  const { schema, document, text, node } = operation;
  const { host, signal } = steps;
  const id = randomUUID();
  await host.callHooks('preSubscriptionParsing', schema, text, context, id);
  await host.callHooks('preSubscriptionExecution', schema, document, context, id);

  const source = await createSourceEventStream({
    schema,
    document,
    rootValue: {},
    contextValue: context,
    variableValues: given,
    operationName: node.name?.value,
  });
  if (!(Symbol.asyncIterator in source)) return steps.finish(() => source);

  const events = source[Symbol.asyncIterator]();
  let interrupt: (() => void) | undefined;
  let ended = false;

  // A source that is waiting for its next event cannot return until it has one, so nothing here waits for it.
  function end(): void {
    if (ended) return;
    ended = true;
    interrupt?.();
    Promise.all([events.return?.(), host.callHooks('onSubscriptionEnd', context, id)]).catch((error) => {
      if ((error as Error)?.name !== 'AbortError') steps.refuse(error);
    });
  }

  const next = (): Promise<IteratorResult<unknown> | undefined> =>
    new Promise((resolve, reject) => {
      interrupt = () => resolve(undefined);
      events.next().then(resolve, reject);
    });

  async function* answers(): AnswerStream {
    try {
      while (!ended) {
        const event = await next();
        if (!event || event.done) return;
        const answer = await steps.finish(() => host.executeEvent(execution, event.value));
        await host.callHooks('onSubscriptionResolution', answer, context, id);
        yield answer;
        if (hasLostAccess(answer)) return;
      }
    } catch (error) {
      if (!ended) yield steps.refuse(error);
    } finally {
      end();
    }
  }

  if (signal.aborted) end();
  else signal.addEventListener('abort', end, { once: true });
  return answers();
}

/** That events happen at all is not for someone who may no longer see them. */
function hasLostAccess({ errors = [] }: Answer): boolean {
  return errors.some(({ path, extensions: { code } }) => path?.length === 1 && /FORBIDDEN|UNAUTHENTICATED/.test(code));
}
