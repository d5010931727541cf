import type { Variables } from './documents.ts';
import { ClientError, type ResponseBody } from './errors.ts';
import { isPlainObject } from './keys.ts';

type Headers = Readonly<Record<string, string>>;

/** What every client needs to reach a server. */
export interface TransportOptions {
  readonly url: string;
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  readonly headers?: Headers | (() => Headers | Promise<Headers>) | undefined;
}

/** Whether operations travel as text, as an id with the text to fall back on, or only as an id. */
export type PersistedDocuments = 'off' | 'automatic' | 'only';

/** One operation to send. */
export interface Request {
  readonly name: string | undefined;
  readonly text: string | undefined;
  readonly hash: string | undefined;
  readonly variables: Variables;
}

/** Sends a query or mutation. Rejects with a `ClientError` unless the server gives a GraphQL response. */
export async function sendHttp(
  options: TransportOptions,
  persisted: PersistedDocuments,
  { name, text, hash, variables }: Request,
): Promise<ResponseBody> {
  const body = { operationName: name, variables };
  if (persisted === 'off' || !hash) return post(options, { ...body, query: text });

  const extensions = { persistedQuery: { version: 1, sha256Hash: hash } };
  const response = await post(options, { ...body, extensions });
  const isUnknown = response.errors?.some(({ message }) => message.startsWith('PersistedQueryNot'));
  return isUnknown && text ? post(options, { ...body, query: text, extensions }) : response;
}

async function post({ url, fetch: send = fetch, headers }: TransportOptions, body: object): Promise<ResponseBody> {
  let status: number;
  let text: string;
  try {
    const response = await send(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: 'application/graphql-response+json, application/json',
        ...(typeof headers === 'function' ? await headers() : headers),
      },
      body: JSON.stringify(body),
    });
    status = response.status;
    text = await response.text();
  } catch (cause) {
    throw new ClientError('network', `Cannot reach ${url}.`, { cause });
  }

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // Reported below, with the status.
  }
  if (isPlainObject(json) && (isPlainObject(json.data) || Array.isArray(json.errors))) return json;
  throw status >= 200 && status < 300
    ? new ClientError('parse', `${url} did not answer with a GraphQL response.`, { status })
    : new ClientError('http', `${url} answered with status ${status}.`, { status });
}
