import type { ResponseBody } from '../common/errors.ts';
import type { Resolved } from '../outbox/queue.ts';
import type { Operation } from '../store/documents.ts';
import type { Ticket } from '../store/order.ts';
import type { QueryOptions, Result } from './results.ts';

/** Someone who waits for a query's answer. */
export interface PartListener extends QueryOptions {
  readonly isRefetch?: boolean;
  /** Called after a part has been stored, with what to show if that is not what the cache has. */
  readonly onPart?: ((own?: Result<never>) => void) | undefined;
}

/** A request whose answer may come in parts. */
export interface PartTrip {
  readonly asked: Resolved & { readonly query: Operation };
  readonly ticket: Ticket;
  /** The request leaves out the root fields that the cache has fresh. */
  readonly skipsRoots: boolean;
  readonly users: ReadonlySet<PartListener>;
  readonly signal: AbortSignal;
  keepsPages(): boolean;
  /** The first page of each list has been stored. Any page after it is newer, and has to stay. */
  onLists(): void;
}

/** Stores and shows one request's parts. */
export interface PartLander {
  /** Takes the answer as far as it has come. */
  land(response: ResponseBody): void;
  /** Tells someone who has joined the request of what has come before. */
  show(user: PartListener): void;
}
