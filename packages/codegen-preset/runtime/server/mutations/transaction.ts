import type { Context } from '../core/context.ts';
import type { Answer } from '../core/errors.ts';

/** Calls `run` in a transaction that resolvers find on `context`. It commits if `run` resolves, and else rolls back. */
export type Transaction = <T>(context: Context, run: () => Promise<T>) => Promise<T>;

/** Carries a mutation's errors out through the user's transaction. */
class Rollback extends Error {}

/** Runs a mutation in a transaction, which commits unless `failed` says so of its answer. */
export async function transact(
  transaction: Transaction,
  context: Context,
  run: () => Promise<Answer>,
  failed: (answer: Answer) => boolean = ({ errors }) => errors !== undefined,
): Promise<Answer> {
  let answer: Answer | undefined;
  try {
    return await transaction(context, async () => {
      answer = await run();
      if (failed(answer)) throw new Rollback('The mutation had errors.');
      return answer;
    });
  } catch (error) {
    // What the fields that did succeed have said is no longer true.
    if (error instanceof Rollback) return { ...answer, data: null };
    throw error;
  }
}
