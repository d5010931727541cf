import { type Answer, ApiError, withStatus } from '../core/errors.ts';
import { limitError } from '../core/limits.ts';
import type { Pipeline } from '../core/pipeline.ts';
import { type Caller, readParams } from '../core/request.ts';

/**
 * Answers a list of operations, as JSON. They share one request's limits, and each fails alone. Queries run together; a
 * mutation waits for all that is before it, and holds up all that is after.
 */
export async function answerBatch(pipeline: Pipeline, bodies: readonly unknown[], caller: Caller): Promise<string> {
  const { request, allowance, idempotencyKey } = caller;
  const size = bodies.length;
  if (size === 0) throw new ApiError('BAD_REQUEST', 'The batch has no operation.');
  if (size > pipeline.limits.batchSize) throw withStatus(413, limitError(pipeline.limits, 'batchSize'));

  const refused = (error: unknown): Answer => pipeline.refuse(error, request, allowance).answer;
  const answers: (Answer | Promise<Answer>)[] = [];
  for (const [index, body] of bodies.entries()) {
    try {
      const own = { ...caller, batch: { index, size }, idempotencyKey: idempotencyKey && `${idempotencyKey}#${index}` };
      const admitted = await pipeline.admit(readParams(body), own);
      if (admitted.kind === 'mutation') {
        await Promise.all(answers);
        answers.push(await admitted.answer());
      } else answers.push(admitted.answer().catch(refused));
    } catch (error) {
      answers.push(refused(error));
    }
  }
  return `[${(await Promise.all(answers)).map((answer) => pipeline.serialize(answer, request))}]`;
}
