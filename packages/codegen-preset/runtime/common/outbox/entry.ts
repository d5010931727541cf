import type { Data, Variables } from '../documents.ts';
import type { ErrorCode } from '../error-codes.ts';
import type { Root } from '../root-fields.ts';
import { parseStored } from '../storage/stored-cache.ts';
import type { Path } from '../values.ts';

/** A value that survives being stored. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** Which of the client's `updaters` to call, and what to tell it. */
export interface Update {
  readonly name: string;
  readonly context?: Json | undefined;
}

/** A mutation as it is given to the outbox. It is all JSON, and holds all that it takes to send it. */
export interface Draft {
  readonly name: string | undefined;
  readonly hash: string | undefined;
  readonly text: string | undefined;
  readonly variables: Variables;
  /** Where the variables have the type `ID`. */
  readonly ids: readonly Path[];
  /** Its root fields that have `@invalidates`. */
  readonly expires: readonly Pick<Root, 'key' | 'tags' | 'all'>[];
  readonly optimistic?: Data | undefined;
  readonly update?: Update | undefined;
  /** What the client's cache needs to write this operation after a restart. */
  readonly memento?: Json | undefined;
}

/** A stored mutation. A later version must still read this, so a change to it needs a new `version` and a migration. */
export interface Entry extends Draft {
  readonly version: 1;
  readonly id: string;
  /** The `Idempotency-Key`. */
  readonly key: string;
  /** When it was made, in milliseconds, but never before the entry ahead of it. */
  readonly order: number;
  /** The temporary ids in `optimistic`, and where the response will have the real ones. */
  readonly creates: readonly { readonly id: string | number; readonly path: Path }[];
  /** `answered` says that the server will give the same answer to the same key. */
  readonly rejection?:
    | { readonly message: string; readonly code: ErrorCode | undefined; readonly answered: boolean }
    | undefined;
}

/** An entry as an app sees it. */
export interface OutboxEntry {
  readonly id: string;
  readonly name: string | undefined;
  readonly variables: Variables;
  readonly createdAt: number;
  /** `blocked`: it needs something that a rejected entry was to create. */
  readonly status: 'pending' | 'rejected' | 'blocked';
  readonly error: { readonly message: string; readonly code: ErrorCode | undefined } | undefined;
}

/** A stored entry, unless it is damaged or from a later version. */
export function parseEntry(text: string): Entry | undefined {
  const entry = parseStored(text) as Entry | undefined;
  return entry?.version === 1 && [entry.ids, entry.creates, entry.expires].every(Array.isArray) ? entry : undefined;
}
