import { type ClockOptions, clockOf } from '../clock.ts';
import { type OperationInfo, textOf, type Variables } from '../documents.ts';
import { pathsOf, type ValueFacts } from '../values.ts';
import { httpLink, type Incremental } from './http.ts';
import { chain, type Headers, type Link, outcomeOf, type Request, responseOf, type Send } from './link.ts';
import type { multipartOf } from './multipart.ts';
import { type PersistedDocuments, persistedLink } from './persisted.ts';
import type { StreamOptions, streamLinks } from './subscriptions.ts';

/** The built-in links, in their usual order. Yours go after `reconnect`. */
export type BuiltInLinks = Readonly<Record<'reconnect' | 'headers' | 'persisted' | 'stream' | 'http', Link>>;

/** What every client takes. */
export interface NetworkOptions extends StreamOptions, ClockOptions {
  /** A function is asked again for each request, and for each new connection of a subscription. */
  readonly headers?: Headers | (() => Headers | Promise<Headers>) | undefined;
  /** More links, or a function that puts the whole chain together. */
  readonly links?: readonly Link[] | ((builtIn: BuiltInLinks) => readonly Link[]) | undefined;
  /** In milliseconds, for a query or a mutation. Default 30,000, and none for an upload. */
  readonly timeout?: number | undefined;
}

/** What the generator tells a client about the wire. */
export interface NetworkFacts extends ValueFacts {
  readonly persistedDocuments: PersistedDocuments;
  readonly streamLinks?: typeof streamLinks;
  readonly sharedStream?: (single: Link) => Link;
  readonly multipartOf?: typeof multipartOf;
  readonly incremental?: Incremental;
}

/** A client's way to its server. */
export interface Network {
  readonly send: Send;
  /** The request for an operation whose variables are in their wire form. */
  request(operation: OperationInfo, variables: Variables): Request;
  /** Makes subscriptions that are waiting to reconnect try now. */
  wake(): void;
}

const pass: Link = (request, next) => next(request);

/** Puts a client's links together. */
export function createNetwork(facts: NetworkFacts, options: NetworkOptions): Network {
  const { headers: given, links = [], timeout } = options;
  const clock = clockOf(options);
  const {
    reconnect = pass,
    stream = pass,
    wake = () => {},
  } = facts.streamLinks?.(options, clock, facts.sharedStream) ?? {};
  const headers: Link = async (request, next) =>
    next({
      ...request,
      timeout: request.timeout ?? timeout,
      headers: { ...(typeof given === 'function' ? await given() : given), ...request.headers },
    });
  const byId = persistedLink(facts.persistedDocuments);
  const persisted = facts.incremental?.fallBack(byId) ?? byId;
  const post = httpLink(options, clock, facts.multipartOf, facts.incremental);
  const http: Link = async (request, next) => {
    const outcome = await outcomeOf(post(request, next));
    if (outcome.error?.code === 'UNAUTHENTICATED') request.onUnauthenticated?.();
    return responseOf(outcome);
  };

  return {
    send: chain(
      typeof links === 'function'
        ? links({ reconnect, headers, persisted, stream, http })
        : [reconnect, ...links, headers, persisted, stream, http],
    ),
    request: (operation, variables) => ({
      kind: operation.kind,
      name: operation.name,
      text: textOf(operation),
      hash: operation.hash,
      variables,
      headers: {},
      files: operation.kind === 'mutation' ? pathsOf(facts, operation.inputs, variables, 'Upload') : undefined,
    }),
    wake,
  };
}
