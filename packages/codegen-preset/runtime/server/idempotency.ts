import { createHash } from 'node:crypto';
import { isTransient } from '../common/error-codes.ts';
import { stableStringify } from '../common/keys.ts';
import { Lru } from '../common/lru.ts';
import { type Answer, ApiError } from './errors.ts';
import type { Execution } from './host.ts';
import type { Context } from './resolvers.ts';
import { type Transaction, transact } from './transaction.ts';

/** What is kept of a mutation that has run. */
export interface IdempotencyRecord {
  /** A hash of the operation and its variables. */
  readonly fingerprint: string;
  /** The response, as JSON. */
  readonly answer: string;
}

/** The sole use of one key. */
export interface IdempotencyClaim {
  readonly stored: IdempotencyRecord | undefined;
  save(record: IdempotencyRecord): void | Promise<void>;
  release(): void | Promise<void>;
}

/** Where the answers to mutations are kept. */
export interface IdempotencyStore {
  /** It works through `context` inside the `transaction` option, so a record commits with its mutation. */
  readonly transactional?: boolean;
  /** Waits until nobody else, on any instance, has claimed `key`. The key is a hash of the user and the header. */
  claim(key: string, context: Context): Promise<IdempotencyClaim>;
}

/** How mutations with an `Idempotency-Key` header are made to take effect once. */
export interface IdempotencyOptions {
  /** By default, the memory of this process. */
  readonly store?: IdempotencyStore;
  /** Whose keys these are. By default the credentials stand for the user, which fails once a token is renewed. */
  readonly user?: (context: Context) => string | undefined;
}

const MAX_KEY_LENGTH = 255;
/** In characters of JSON. */
const MEMORY_CAPACITY = 32 * 2 ** 20;
const ENTRY_OVERHEAD = 300;

const sha256 = (value: unknown): string => createHash('sha256').update(stableStringify(value)).digest('hex');

/** Makes the function that runs mutations: in the user's transaction, and once for each key. */
export function createMutationRunner(
  { store = memoryStore(), user = credentialsOf }: IdempotencyOptions = {},
  transaction?: Transaction,
): (execution: Execution, key: string | undefined, execute: () => Promise<Answer>) => Promise<Answer> {
  if (store.transactional && !transaction) throw new Error('This idempotency store needs the "transaction" option.');

  return async ({ operation, context, given }, header, execute) => {
    const atomically = (): Promise<Answer> => (transaction ? transact(transaction, context, execute) : execute());
    if (header === undefined) return atomically();
    if (header === '' || header.length > MAX_KEY_LENGTH) {
      throw new ApiError('BAD_REQUEST', `An Idempotency-Key must have 1 to ${MAX_KEY_LENGTH} characters.`);
    }
    const key = sha256([user(context) ?? null, header]);
    const fingerprint = sha256([operation.text, operation.node.name?.value, given]);

    async function once(run: () => Promise<Answer>, isFinal: (answer: Answer) => boolean): Promise<Answer> {
      const claim = await store.claim(key, context);
      try {
        if (claim.stored?.fingerprint === fingerprint) return JSON.parse(claim.stored.answer);
        if (claim.stored) throw new ApiError('CONFLICT', 'This Idempotency-Key has been used for another request.');
        const answer = await run();
        if (isFinal(answer)) await claim.save({ fingerprint, answer: JSON.stringify(answer) });
        return answer;
      } finally {
        await claim.release();
      }
    }

    if (!transaction) return once(execute, (answer) => isLasting(answer) || tookEffect(answer, operation.node));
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

/** Whether any root resolver has succeeded. With nothing to roll that back, a repeat must not run it again. */
function tookEffect({ data, errors = [] }: Answer, { selectionSet }: Execution['operation']['node']): boolean {
  const failed = new Set(errors.flatMap(({ path }) => (path?.length === 1 ? path : [])));
  if (data) return Object.keys(data).some((key) => key !== '__typename' && !failed.has(key));
  const first = selectionSet.selections.find((node) => node.kind !== 'Field' || node.name.value !== '__typename');
  return failed.size === 0 || (first?.kind === 'Field' && !failed.has((first.alias ?? first.name).value));
}

function credentialsOf({ reply }: Context): string | undefined {
  return reply.request.headers.authorization ?? reply.request.headers.cookie;
}

function memoryStore(): IdempotencyStore {
  const records = new Lru<IdempotencyRecord>(MEMORY_CAPACITY);
  const held = new Map<string, Promise<void>>();
  return {
    async claim(key) {
      while (held.has(key)) await held.get(key);
      let wake = (): void => {};
      held.set(
        key,
        new Promise((resolve) => {
          wake = resolve;
        }),
      );
      return {
        stored: records.get(key),
        save: (record) => records.set(key, record, record.answer.length + ENTRY_OVERHEAD),
        release() {
          held.delete(key);
          wake();
        },
      };
    },
  };
}
