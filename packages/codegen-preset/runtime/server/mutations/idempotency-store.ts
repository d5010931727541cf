import { Lru } from '../../common/lru.ts';
import type { Context } from '../core/context.ts';

/** What is kept of a mutation that has run. */
export interface IdempotencyRecord {
  /** The record's format, a colon, and a hash of the operation and its variables. */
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

/** In characters of JSON. */
const MEMORY_CAPACITY = 32 * 2 ** 20;
const ENTRY_OVERHEAD = 300;

/** Keeps the latest answers in this process. */
export function memoryStore(): IdempotencyStore {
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
