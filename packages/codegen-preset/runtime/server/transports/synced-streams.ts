import { setMaxListeners } from 'node:events';
import { type Answer, ApiError, withStatus } from '../core/errors.ts';
import { Fifo } from '../core/fifo.ts';
import { limitError } from '../core/limits.ts';
import type { Admitted, AnswerStream, Pipeline } from '../core/pipeline.ts';
import { type Caller, type Params, readParams } from '../core/request.ts';

/** The requests of a body that is a list of synced queries to follow, and nothing for any other list. */
export function followsIn(bodies: readonly unknown[], { limits }: Pipeline): Params[] | undefined {
  const isFollow = (body: unknown): boolean => Object(body).extensions?.sync?.follow === true;
  if (!bodies.some(isFollow)) return undefined;
  if (!bodies.every(isFollow))
    throw new ApiError('BAD_REQUEST', 'A list that has a synced query to follow can have nothing else.');
  if (bodies.length > limits.subscriptionsPerSocket)
    throw withStatus(413, limitError(limits, 'subscriptionsPerSocket'));
  return bodies.map(readParams);
}

/** Follows several synced queries in one stream. Each answer says which it is for, and one without `data` is its last. */
export function followAll(pipeline: Pipeline, requests: readonly Params[], caller: Caller): Admitted['stream'] {
  async function* one(params: Params, signal: AbortSignal): AnswerStream {
    try {
      const admitted = await pipeline.admit(params, { ...caller, allowance: pipeline.allow() });
      if (admitted.kind !== 'query') throw new ApiError('BAD_REQUEST', 'Only a query can be synced.');
      const result = await admitted.stream(signal);
      if (Symbol.asyncIterator in result) yield* result;
      else yield result;
    } catch (error) {
      yield pipeline.refuse(error, caller.request).answer;
    }
  }
  return async (signal) => {
    setMaxListeners(0, signal);
    return merged(requests.map((params) => one(params, signal)));
  };
}

/** Asks each stream for its next answer only when its last has been taken. */
async function* merged(streams: readonly AnswerStream[]): AnswerStream {
  const ready = new Fifo<readonly [index: number, IteratorResult<Answer, void>]>();
  let wake = (): void => {};
  const ask = (index: number): unknown =>
    streams[index]?.next().then((step) => {
      ready.push([index, step]);
      wake();
    });
  for (const index of streams.keys()) ask(index);
  try {
    for (let open = streams.length; open > 0; ) {
      if (ready.size === 0) await new Promise<void>((resolve) => (wake = resolve));
      const [index = 0, step] = ready.shift() ?? [];
      if (step?.done !== false) open--;
      else {
        const { extensions } = step.value;
        yield { ...step.value, extensions: { ...extensions, sync: { ...(extensions?.['sync'] as object), index } } };
        ask(index);
      }
    }
  } finally {
    for (const stream of streams) void stream.return();
  }
}
