import { type ExecutionResult, Kind, visit } from 'graphql';
import type { Allowance } from '../core/allowance.ts';
import { hasDefer } from '../core/defer-directive.ts';
import type { Answer, FormattedError } from '../core/errors.ts';
import { Fifo } from '../core/fifo.ts';
import type { Operation } from '../core/operation.ts';
import type { AnswerStream } from '../core/pipeline.ts';
import type { PartSink } from './waves.ts';

/** What an answer in parts needs of the pipeline. */
export interface PartSteps {
  readonly allowance: Allowance;
  /** Aborts when the client stops listening. */
  readonly signal: AbortSignal;
  execute(sink: PartSink): Promise<ExecutionResult>;
  format(result: ExecutionResult): Answer;
  /** Does all the work, in time and watched. */
  observe(work: () => Promise<Answer>): Promise<Answer>;
}

/** A message of the incremental format of 2022-08-24. */
type Part = Answer & { readonly incremental?: readonly object[]; readonly hasNext: boolean };

const verdicts = new WeakMap<Operation, boolean>();

/** Whether an operation is a query whose document has `@defer`. */
export function mayDefer(operation: Operation): boolean {
  let verdict = verdicts.get(operation);
  if (verdict === undefined) {
    const { node, text, schema, document } = operation;
    verdict = false;
    if (node.operation === 'query' && text.includes('defer') && hasDefer(schema)) {
      visit(document, {
        [Kind.DIRECTIVE]({ name }) {
          verdict ||= name.value === 'defer';
        },
      });
    }
    verdicts.set(operation, verdict);
  }
  return verdict;
}

/**
 * Answers a query in parts, or whole if nothing of it is put off. The parts wait here for their reader: they count in
 * one answer's limits, so together they take no more room than a whole answer would.
 */
export function answerInParts(steps: PartSteps): Promise<Answer | AnswerStream> {
  const { allowance, signal, format } = steps;
  const waiting = new Fifo<Part>();
  const errors: FormattedError[] = [];
  let status: 'starting' | 'streaming' | 'ended' = 'starting';
  let wake = (): void => {};

  function push(part: Part): void {
    if (status === 'ended') return;
    status = part.hasNext ? 'streaming' : 'ended';
    waiting.push(part);
    wake();
  }

  function formatted(result: ExecutionResult): Answer {
    const answer = format(result);
    for (const error of answer.errors ?? []) errors.push(error);
    return answer;
  }

  async function* parts(): AnswerStream {
    while (!signal.aborted) {
      const part = waiting.shift();
      if (part) yield part;
      else if (status === 'ended') return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
  }

  const stop = (): void => {
    allowance.expire();
    wake();
  };
  if (signal.aborted) stop();
  else signal.addEventListener('abort', stop, { once: true });

  return new Promise((resolve, reject) => {
    let first: Answer | undefined;
    /** The last patches wait for the run's end, since a hook may have errors to add. */
    let closing: readonly object[] | undefined;
    const sink: PartSink = {
      first(result) {
        first = formatted(result);
        push({ ...first, hasNext: true });
        resolve(parts());
      },
      next(patches, hasNext) {
        const incremental = patches.map(({ errors, ...patch }) =>
          errors ? { ...patch, ...formatted({ errors }) } : patch,
        );
        if (hasNext) push({ incremental, hasNext });
        else closing = incremental;
      },
    };

    function end(last: readonly FormattedError[] | undefined): void {
      if (closing) push({ incremental: closing, hasNext: last !== undefined });
      push({ ...(last && { errors: last }), hasNext: false });
      // What is still running has lost its place in the answer.
      allowance.expire();
    }

    async function work(): Promise<Answer> {
      const result = await steps.execute(sink).catch((error): ExecutionResult => {
        if (!first) throw error;
        return { errors: [error] };
      });
      const last = formatted(result);
      if (!first) return last;
      end(last.errors);
      // Whoever watches the operation hears of the errors of all its parts.
      return { ...first, ...(errors.length > 0 && { errors }) };
    }

    steps.observe(work).then((answer) => (first ? end(answer.errors) : resolve(answer)), reject);
  });
}
