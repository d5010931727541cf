// What a client and a generated server say to each other about a `@synced` query. docs/protocols.md has it in full.

import type { ConnectionInfo, Variables } from './documents.ts';

/** A list, the variables that page it, and how many of its rows the client has. */
export interface LoadedPages extends Omit<ConnectionInfo, 'key' | 'isInList'> {
  readonly rows: number;
  /** It has not reached its end, so a few rows beyond its last whole page are not worth another. */
  readonly hasMore?: boolean | undefined;
}

/** A request's `extensions.sync`. */
export interface SyncRequest {
  readonly version: 1;
  /** The token of the result that the client has. The answer then leaves out what is still the same. */
  readonly since?: string | undefined;
  /** Asks for a stream, with an answer whenever the result changes. */
  readonly follow?: boolean | undefined;
  /** The lists that it has more than one page of. The answer has them whole, as if they were one page. */
  readonly pages?: readonly LoadedPages[] | undefined;
}

/** Rows that are left out of a list, since it had them when this stream last brought its root field. */
export interface Repeat {
  /** The list's response keys from the root. */
  readonly path: readonly string[];
  /** Where they are in the whole list, and where they were. */
  readonly at: number;
  readonly from: number;
  readonly count: number;
}

/** An answer's `extensions.sync`. */
export interface SyncAnswer {
  readonly token?: string;
  /** What the user may read has, or may have, changed since the last answer. */
  readonly access?: boolean;
  /** For each list, in the order of their places. */
  readonly repeats?: readonly Repeat[];
  /** In a stream that has several queries, which of them it is for. */
  readonly index?: number;
}

/** What a response says of syncing. Without a token, its server does not sync. */
export const syncIn = ({ extensions }: { readonly extensions?: Variables | undefined }): SyncAnswer =>
  Object(extensions?.['sync']);

/** Marks an entity that has only its key, since it is as the client has it. No response key starts with `$`. */
export const SAME = '$same';

/** Beside that mark, the response keys of the entity's lists that it has all the same, since they may have changed. */
export const BUT = '$but';
