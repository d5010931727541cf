import type { Data, Json, Variables } from '../common/documents.ts';
import type { Entry } from '../outbox/entry.ts';
import type { Operation } from '../store/documents.ts';
import type { Call, RunUpdaters } from '../store/updaters.ts';

/** What the web and the mobile client each do in their own way. */
export interface Platform {
  readonly runUpdaters: RunUpdaters;
  /** Compiles a document, unless the generator has. */
  readonly compiler?: (document: never) => Operation;
  /** An entry's mutation and its optimistic data, if this version of the app can write them. */
  restore(entry: Entry): (Call & { readonly optimistic?: Data | undefined }) | undefined;
  /** This version's mutation for an entry from before the schema declared what that does. */
  successorOf?(entry: Entry): Operation | undefined;
  /** What an entry must hold for `restore` to work after a restart. */
  documentOf?(operation: Operation): Json;
  /** Data as an app gets it, without the cache: for what must not be stored, or cannot be read back. */
  detached(operation: Operation, variables: Variables, data: Data): unknown;
  /** Brings what is stored up to date, before it is read. */
  migrate?(): Promise<void>;
}
