import type { Variables } from '../common/documents.ts';
import type { ResponseBody } from '../common/errors.ts';
import type { SyncRequest } from '../common/sync-protocol.ts';
import type { Outcome } from '../common/transport/link.ts';
import type { Operation } from '../store/documents.ts';

/** A query with its variables as they are sent. */
export interface Asked {
  readonly query: Operation;
  readonly variables: Variables;
}

/** One watcher's part in keeping a query in step. */
export interface Following {
  /** The first fetch is over, or there is none. */
  begin(): void;
  /** The network may be back. Says whether the watcher has to fetch for itself. */
  needsFetch(): boolean;
  stop(): void;
}

/** What syncing adds to one request. */
export interface SyncSteps {
  /** What it tells the server. */
  readonly sync?: () => SyncRequest;
  /** Has `write` store its answer. */
  readonly land?: (response: ResponseBody, write: () => void) => void;
}

/** What a client does for `@synced` queries. Only a project that has one ships it. */
export interface Sync {
  /** The queries that are being followed. */
  readonly streams: ReadonlyMap<string, { readonly asked: Asked }>;
  /**
   * Has `send` fetch a synced query, or a later page of any query's list, which a synced one may share. It gives nothing
   * for any other request.
   */
  fetch(
    asked: Asked & { read(): unknown },
    paging: boolean,
    send: (steps: SyncSteps) => Promise<Outcome>,
  ): Promise<Outcome> | undefined;
  /** `onRefused` is called if the server will not go on, which a fetch then shows the reason for. */
  follow(asked: Asked, onRefused: () => void): Following;
  /** Whether the server is telling of every change to a query's result. */
  isLive(asked: Asked): boolean;
  close(): void;
}
