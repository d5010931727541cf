import type { Data, OperationInfo, Variables } from '../documents.ts';
import type { ResponseBody } from '../errors.ts';
import type { Freshness } from '../freshness.ts';
import type { Entry, Json, Update } from '../outbox/entry.ts';
import type { Root } from '../root-fields.ts';

/** One mutation or subscription, with its variables in their wire form. */
export interface Call<Operation> {
  readonly operation: Operation;
  readonly variables: Variables;
  readonly update?: Update | undefined;
}

/** An optimistic change, in its wire form. */
export interface Guess<Operation> extends Call<Operation> {
  readonly order: number;
  readonly data: Data;
}

/** A query with its variables, in a cache. */
export interface Cached {
  /** Its data as an app gets it, or `undefined` unless every field is there. */
  read(): unknown;
  /** Calls `listener` after a change that may have reached it. The listener must read to hear of the next one. */
  watch(listener: () => void): () => void;
}

/**
 * A normalized cache, as the rest of a client sees it. What to fetch, what is fresh and what is pending is decided once,
 * above this: the store only keeps the data.
 */
export interface Backend<Operation extends OperationInfo = OperationInfo> {
  /** While listeners are being called: whether one that now lacks data may fetch it. */
  readonly invitesRefetch: boolean;
  /** Reads what is stored. */
  load(freshness: Freshness): Promise<void>;
  find(query: Operation, variables: Variables, roots: readonly Root[]): Cached;
  /** Those of a query's root fields that are whole, unmasked and in their wire form. */
  readRoots(query: Operation, variables: Variables, keys: readonly string[]): Data;
  /** Data as an app gets it, without the cache: for what must not be stored, or cannot be read back. */
  detached(operation: Operation, variables: Variables, data: Data): unknown;

  /** Notes that a request is setting out. Pass the ticket to `transact` when it has ended, however it has. */
  open(kind: 'query' | 'mutation'): unknown;
  /** Takes the guesses off, calls `change`, puts them on again, and only then calls listeners. */
  transact(change: () => void, ticket?: unknown, isRefetch?: boolean): void;
  /** These three are called inside `transact`. */
  writeQuery(query: Operation, variables: Variables, response: ResponseBody, keepsPages: boolean): void;
  writeChange(call: Call<Operation>, response: ResponseBody): void;
  setGuesses(guesses: readonly Guess<Operation>[]): void;
  /** Calls `callback` when the change under way is complete, before any listener. */
  afterwards(callback: () => void): void;

  /** What an outbox entry must hold for `operationOf` to work after a restart. */
  mementoOf?(operation: Operation): Json;
  operationOf(entry: Entry): Operation | undefined;
}
