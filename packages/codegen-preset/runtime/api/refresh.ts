import { fromNetwork } from '../client/fetch.ts';
import { fromCache, lookUp } from '../client/lookup.ts';
import type { RequestOptions, Result } from '../client/results.ts';
import { type AnyClient, compiled, sessionOf } from '../client/sessions.ts';
import type { Arguments, Typed } from '../common/documents.ts';

/**
 * Expires the root fields that have any of these tags, or without tags all of them, as `@invalidates` does. What is on screen
 * is fetched again and keeps its pages, and the rest when it is next asked for.
 */
export async function expire(client: AnyClient, tags?: readonly string[]): Promise<void> {
  const session = sessionOf(client);
  if (typeof tags === 'string') throw new Error(`expire takes a list of tags: [${JSON.stringify(tags)}].`);
  if (!session.isReady) await session.ready;
  const expiry = { tags: tags ?? [], all: tags === undefined };
  session.freshness.expire(expiry);
  session.watchers.tell(expiry);
}

/** Asks the server for a query again. Every screen that shows it follows, and its lists keep the pages that they have. */
export async function refetch<Data, Variables>(
  client: AnyClient,
  query: Typed<Data, Variables, unknown>,
  ...[variables, options]: Arguments<Variables, RequestOptions>
): Promise<Result<Data>> {
  const session = sessionOf(client);
  const operation = compiled(session, query);
  if (operation.kind !== 'query') throw new Error(`refetch takes a query, and ${operation.name} is none.`);
  if (!session.isReady) await session.ready;
  const lookup = lookUp(session, operation, variables);
  const settings = { ...options, fetchPolicy: 'network-only', isRefetch: true, isNew: true } as const;
  // The cache answers only for a temporary id, which the server does not know.
  return fromCache(session, lookup, settings) ?? fromNetwork(session, lookup, settings);
}
