import type { Conflict, Data, Effect, Json, Update, Variables } from '../common/documents.ts';
import type { ErrorCode } from '../common/error-codes.ts';
import type { Root } from '../common/root-fields.ts';
import type { Path } from '../common/values.ts';
import { parseStored } from '../storage/stored-cache.ts';

/** The value of a key field. Two are the same if they read the same, as `7` and `"7"` are to an `ID`. */
export type Id = string | number;

/** A temporary id, and where the response will have the real one. */
export interface Creation {
  readonly id: Id;
  readonly path: Path;
  /** Its response key, if that is not `id`. */
  readonly field?: string | undefined;
  readonly type?: unknown;
}

/** Why an entry is not sent, or not again. */
export interface Rejection {
  readonly message: string;
  readonly code: ErrorCode | undefined;
  /** The server will give the same answer to the same key. */
  readonly answered: boolean;
  /** What someone else has changed, and the response key of the root field that it is about. */
  readonly conflict?: Conflict | undefined;
  readonly at?: unknown;
}

/** A mutation as it is given to the outbox. It is all JSON, and holds all that it takes to send it. */
export interface Draft {
  readonly name: string | undefined;
  readonly hash: string | undefined;
  readonly text: string | undefined;
  readonly variables: Variables;
  /** Where the variables hold keys. */
  readonly ids: readonly Path[];
  /** The temporary ids in `optimistic`. */
  readonly creates: readonly Creation[];
  /** Keys that the client has never seen an entity for. If the app has made one itself, this is its creation. */
  readonly introduces?: readonly Id[] | undefined;
  /** By their response keys from the root, the key fields of those objects in `optimistic` that have others than `id`. */
  readonly keys?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Its root fields that have `@invalidates`. */
  readonly expires: readonly Pick<Root, 'key' | 'tags' | 'all'>[];
  readonly optimistic?: Data | undefined;
  readonly effects?: readonly Effect[] | undefined;
  readonly update?: Update | undefined;
  /** The document, for a client that cannot find it by `hash` after a restart. */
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
  readonly rejection?: Rejection | undefined;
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
  /** Set if it is rejected because someone else has changed the same fields, until `outbox.resolve`. */
  readonly conflict?: Conflict;
}

/** The `extensions` that tell the server what a mutation's edits were based on. */
export function extensionsFor({ effects = [] }: Draft): Variables | undefined {
  const bases = effects.flatMap(({ at, base }) => (base ? [[at[0], base]] : []));
  return bases.length > 0 ? { base: Object.fromEntries(bases) } : undefined;
}

/** A stored entry, unless it is damaged or from a later version. */
export function parseEntry(text: string): Entry | undefined {
  const entry = parseStored(text) as Entry | undefined;
  return entry?.version === 1 && [entry.ids, entry.creates, entry.expires].every(Array.isArray) ? entry : undefined;
}
