import { createHash } from 'node:crypto';
import { isTransient } from '../../common/error-codes.ts';
import { stableStringify } from '../../common/keys.ts';
import type { Context } from '../core/context.ts';
import { type Answer, ApiError } from '../core/errors.ts';
import type { Execution } from '../core/operation.ts';
import { type IdempotencyRecord, type IdempotencyStore, memoryStore } from './idempotency-store.ts';
import { rootFieldsOf } from './root-fields.ts';
import { type Transaction, transact, transactionFor } from './transaction.ts';

/** How mutations with an `Idempotency-Key` header are made to take effect once. */
export interface IdempotencyOptions {
  /** By default, the memory of this process. */
  readonly store?: IdempotencyStore;
  /** Whose keys these are. By default the credentials stand for the user, which fails once a token is renewed. */
  readonly user?: (context: Context) => string | undefined;
}

const MAX_KEY_LENGTH = 255;
/** Records outlive a deployment. A change to a fingerprint or an answer needs a new number, and a key may never change. */
const FORMAT = '1:';

const sha256 = (value: unknown): string => createHash('sha256').update(stableStringify(value)).digest('hex');

/** Makes the function that runs mutations: in the user's transaction, and once for each key. */
export function createMutationRunner(
  { store = memoryStore(), user = credentialsOf }: IdempotencyOptions = {},
  ownTransaction?: Transaction,
): (execution: Execution, key: string | undefined, execute: () => Promise<Answer>) => Promise<Answer> {
  if (store.transactional && !ownTransaction) throw new Error('This idempotency store needs the "transaction" option.');

  return async (execution, header, execute) => {
    const { operation, context, given } = execution;
    const transaction = ownTransaction && transactionFor(ownTransaction, () => rootFieldsOf(execution));
    const atomically = (): Promise<Answer> => (transaction ? transact(transaction, context, execute) : execute());
    if (header === undefined) return atomically();
    if (header === '' || header.length > MAX_KEY_LENGTH) {
      throw new ApiError('BAD_REQUEST', `An Idempotency-Key must have 1 to ${MAX_KEY_LENGTH} characters.`);
    }
    const key = sha256([user(context) ?? null, header]);
    const fingerprint = FORMAT + sha256([operation.text, operation.node.name?.value, given]);

    async function once(run: () => Promise<Answer>, isFinal: (answer: Answer) => boolean): Promise<Answer> {
      const claim = await store.claim(key, context);
      try {
        if (claim.stored) return replay(claim.stored, fingerprint);
        const answer = await run();
        if (isFinal(answer)) await claim.save({ fingerprint, answer: JSON.stringify(answer) });
        return answer;
      } finally {
        await claim.release();
      }
    }

    // With nothing to roll an effect back, a repeat must not have it again.
    if (!transaction) return once(execute, (answer) => isLasting(answer) || execution.progress.hasEffect);
    if (!store.transactional) return once(atomically, isLasting);

    let rolledBack = false;
    const attempt = async (): Promise<Answer> => {
      const answer = await execute();
      rolledBack = answer.errors !== undefined;
      return answer;
    };
    const answer = await transact(
      transaction,
      context,
      () => once(attempt, () => !rolledBack),
      () => rolledBack,
    );
    if (!rolledBack || !isLasting(answer)) return answer;
    // A refusal is an answer too, but its own transaction is gone.
    return transaction(context, () => once(async () => answer, isLasting));
  };
}

function isLasting({ errors = [] }: Answer): boolean {
  return !errors.some(({ extensions }) => isTransient(extensions.code));
}

/** The first answer, if the record is of this same request. */
function replay(record: IdempotencyRecord, fingerprint: string): Answer {
  if (record.fingerprint === fingerprint) return JSON.parse(record.answer);
  if (record.fingerprint.startsWith(FORMAT)) {
    throw new ApiError('CONFLICT', 'This Idempotency-Key has been used for another request.');
  }
  // While a later version is rolled out, a retry may reach an instance that can read it.
  throw new ApiError('UNAVAILABLE', 'The record of this Idempotency-Key has a format that this server cannot read.');
}

/** What stands for a user when nothing says who they are. */
export function credentialsOf({ reply }: Context): string | undefined {
  return reply.request.headers.authorization ?? reply.request.headers.cookie;
}
