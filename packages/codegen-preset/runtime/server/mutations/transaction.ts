import type { Context } from '../core/context.ts';
import { type Answer, ApiError } from '../core/errors.ts';

/** A root field of a mutation that is about to run. */
export interface RootField {
  /** Its alias or else its name, which its resolver has as `info.path.key`. */
  readonly key: string;
  readonly name: string;
  readonly args: Readonly<Record<string, unknown>>;
}

/**
 * Calls `run` in a transaction that resolvers find on `context`. It commits if `run` resolves, and else rolls back.
 * `rootFields` tells what will run, so that slow work can be done before the transaction begins. The plugin always
 * passes it, and may call this more than once for a mutation that has an `Idempotency-Key`.
 */
export type Transaction = <T>(
  context: Context,
  run: () => Promise<T>,
  rootFields?: () => readonly RootField[],
) => Promise<T>;

/** A transaction has waited for a key, and is too old to read the record that was committed meanwhile. */
export class StaleSnapshot extends ApiError {
  constructor() {
    super('UNAVAILABLE', 'Another request with this Idempotency-Key has just ended. Try again for its answer.');
  }
}

/** The user's transaction, for one mutation. After a stale snapshot, before which no resolver runs, it begins anew. */
export function transactionFor(transaction: Transaction, rootFields: () => readonly RootField[]): Transaction {
  return async (context, run) => {
    try {
      return await transaction(context, run, rootFields);
    } catch (error) {
      if (!(error instanceof StaleSnapshot)) throw error;
      return transaction(context, run, rootFields);
    }
  };
}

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
