import type { OperationKind, Variables } from '../documents.ts';
import { type ClientError, errorOf, type ResponseBody, toClientError } from '../errors.ts';
import type { SyncRequest } from '../sync-protocol.ts';
import type { Path } from '../values.ts';

/** The `timeout` of a request that names none. */
export const DEFAULT_TIMEOUT_MS = 30_000;

/** HTTP headers by name. */
export type Headers = Readonly<Record<string, string>>;

/** Where a subscription's events go. */
export interface EventSink<Data> {
  /** The connection is up. */
  opened(): void;
  next(response: ResponseBody<Data>): void;
}

/** One operation on its way to the server. Its variables are JSON, but for files. */
export interface Request<Data = Variables, V = Variables> {
  readonly kind: OperationKind;
  readonly name: string | undefined;
  readonly text: string | undefined;
  /** The persisted id. */
  readonly hash: string | undefined;
  readonly variables: V;
  readonly headers: Headers;
  readonly extensions?: Variables | undefined;
  /** For a `@synced` query, its `extensions.sync`. A stream that is opened again asks again. */
  readonly sync?: (() => SyncRequest) | undefined;
  /** Hears of the answer so far, each time that a part of it has come and more is to follow. */
  readonly onPart?: ((response: ResponseBody) => void) | undefined;
  /** The requests that it stands for, as one list. */
  readonly members?: readonly Request<unknown, unknown>[] | undefined;
  /** Where the variables hold files. */
  readonly files?: readonly Path[] | undefined;
  readonly signal?: AbortSignal | undefined;
  /** In milliseconds. */
  readonly timeout?: number | undefined;
  /** What a client that sends through another library needs to hand this over to it. */
  readonly origin?: unknown;
  /** Called when the server has asked for a sign-in, which a link may then hold the request for. */
  readonly onUnauthenticated?: (() => void) | undefined;
  /** In place of the client's own `url` and `fetch`, and what else to pass to that, such as `credentials`. */
  readonly via?: { readonly url?: string; readonly fetch?: typeof fetch; readonly init?: RequestInit } | undefined;
  /** A subscription has one. Its response comes when it ends, with the errors that ended it. */
  readonly events?: (EventSink<Data> & { reconnected?(): void }) | undefined;
}

/** Sends a request on. It rejects, with a `ClientError`, only if there is no GraphQL response. */
export type Send = <Data, V>(request: Request<Data, V>) => Promise<ResponseBody<Data>>;

/** One step on the way to the server. It may change the request, the response, or send the request again. */
export type Link = <Data, V>(request: Request<Data, V>, next: Send) => Promise<ResponseBody<Data>>;

/** Links as one function. */
export function chain(links: readonly Link[]): Send {
  const end: Send = () => Promise.reject(new Error('The last link must send the request.'));
  return links.reduceRight<Send>((next, link) => async (request) => link(request, next), end);
}

/** A request's outcome, with its error whether that was thrown or is in the response. */
export interface Outcome<Data = Variables> {
  readonly response: ResponseBody<Data> | undefined;
  readonly error: ClientError | undefined;
}

/** Never rejects. */
export function outcomeOf<Data>(sent: Promise<ResponseBody<Data>>): Promise<Outcome<Data>> {
  return sent.then(
    (response) => ({ response, error: errorOf(response) }),
    (thrown) => ({ response: undefined, error: toClientError(thrown) }),
  );
}

/** Undoes `outcomeOf`. */
export function responseOf<Data>({ response, error }: Outcome<Data>): ResponseBody<Data> {
  if (response) return response;
  throw error;
}

/** A request as the JSON that every protocol carries. */
export function bodyOf({ name, text, variables, extensions: own, sync, members }: Request<unknown, unknown>): object {
  const extensions = sync ? { ...own, sync: sync() } : own;
  return members?.map(bodyOf) ?? { query: text, operationName: name || undefined, variables, extensions };
}
