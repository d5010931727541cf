import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Variables } from '../../common/documents.ts';
import { isPlainObject } from '../../common/keys.ts';
import type { SyncRequest } from '../../common/sync-protocol.ts';
import type { Allowance } from './allowance.ts';
import { ApiError } from './errors.ts';

/** What a client asks for, on any transport. */
export interface Params {
  readonly query: string | undefined;
  /** The SHA-256 of the automatic protocol. */
  readonly hash: string | undefined;
  /** The id of a trusted document, in any other protocol. */
  readonly documentId: string | undefined;
  readonly operationName: string | undefined;
  readonly variables: Variables;
  /** Present if the query is `@synced`. */
  readonly sync: SyncRequest | undefined;
  /** By root field's response key, the values that an edit was based on. */
  readonly base: Variables | undefined;
}

/** Who asks, and over what. */
export interface Caller {
  /** For a socket, the request that opened it. */
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly allowance: Allowance;
  readonly connectionParams?: Readonly<Record<string, unknown>> | undefined;
  readonly idempotencyKey?: string | undefined;
  /** A GET must change nothing. */
  readonly readOnly?: boolean;
  /** Its place among the operations of one request, if there are several. */
  readonly batch?: { readonly index: number; readonly size: number };
}

/** Checks the form of a request's parameters. */
export function readParams(body: unknown): Params {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) {
    throw new ApiError('BAD_REQUEST', 'The request must be one JSON object.');
  }
  const given = body as Record<string, unknown>;
  const { persistedQuery: persisted, sync, base } = optionalObject(given['extensions'], 'extensions') ?? {};
  const text = optionalText(given['query'], 'query');
  // Mercurius's clients send the id in place of the text.
  const query = given['persisted'] === true || given['persisted'] === 'true' ? undefined : text;
  const params = {
    query,
    hash: optionalText(optionalObject(persisted, 'persistedQuery')?.['sha256Hash'], 'sha256Hash'),
    documentId:
      optionalText(given['documentId'], 'documentId') ??
      optionalText(given['doc_id'], 'doc_id') ??
      // Beside a text, some clients use `id` to number their requests.
      (query ? undefined : (text ?? (typeof given['id'] === 'string' ? given['id'] : undefined))),
    operationName: optionalText(given['operationName'], 'operationName'),
    variables: optionalObject(given['variables'], 'variables') ?? {},
    // Other clients may use these names for something else.
    sync: isPlainObject(sync) && sync['version'] === 1 ? (sync as unknown as SyncRequest) : undefined,
    base: isPlainObject(base) ? base : undefined,
  };
  if (params.query ?? params.hash ?? params.documentId) return params;
  throw new ApiError('BAD_REQUEST', 'The request has neither a "query" nor a persisted id.');
}

/** The same, from a query string, in which `variables` and `extensions` are JSON. */
export function readSearchParams(search: unknown): Params {
  const params = { ...(search as Record<string, unknown>) };
  for (const name of ['variables', 'extensions']) {
    try {
      params[name] = params[name] ? JSON.parse(params[name] as string) : undefined;
    } catch {
      throw new ApiError('BAD_REQUEST', `"${name}" is not JSON.`);
    }
  }
  return readParams(params);
}

function optionalText(value: unknown, name: string): string | undefined {
  if (value === undefined || value === null || value === '') return undefined;
  if (typeof value === 'string') return value;
  throw new ApiError('BAD_REQUEST', `"${name}" must be a string.`);
}

function optionalObject(value: unknown, name: string): Record<string, unknown> | undefined {
  if (value === undefined || value === null) return undefined;
  if (isPlainObject(value)) return value;
  throw new ApiError('BAD_REQUEST', `"${name}" must be an object.`);
}
