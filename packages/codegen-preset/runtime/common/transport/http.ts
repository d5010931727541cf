import { onAbort } from '../abort.ts';
import type { Clock } from '../clock.ts';
import { knownCode } from '../error-codes.ts';
import { abortError, ClientError, type ResponseBody, timeoutError } from '../errors.ts';
import { isPlainObject } from '../keys.ts';
import { bodyOf, DEFAULT_TIMEOUT_MS, type Link, type Request } from './link.ts';
import type { multipartOf } from './multipart.ts';

/** The whole of what a client needs from the network: `fetch`, or anything that acts like it. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Where requests go. */
export interface Endpoint {
  readonly url: string;
  readonly fetch?: Fetch | undefined;
  /** Whether requests send and keep cookies. An app that signs in by token should say `omit`. */
  readonly credentials?: 'omit' | 'same-origin' | 'include' | undefined;
}

/** How answers are asked for and read in a project that has `@defer`. */
export interface Incremental {
  /** What to add to the `Accept` header. */
  accept(request: Pick<Request, 'onPart'>): string;
  read(endpoint: Endpoint, response: Response, request: Request<unknown, unknown>): Promise<ResponseBody>;
  /** Wraps the link for persisted ids, for a server that refuses the directive. */
  fallBack(persisted: Link): Link;
}

/** Sends queries and mutations, with files as a multipart request. It ends the chain. */
export function httpLink(endpoint: Endpoint, clock: Clock, formOf?: typeof multipartOf, parts?: Incremental): Link {
  return (request) =>
    new Promise((resolve, reject) => {
      // An upload takes as long as its size says.
      const { timeout = request.files?.length ? Number.POSITIVE_INFINITY : DEFAULT_TIMEOUT_MS } = request;
      const controller = new AbortController();
      const stops: (() => void)[] = [];
      const fail = (error: unknown): void => {
        reject(error);
        controller.abort();
        for (const stop of stops) stop();
      };
      if (Number.isFinite(timeout)) {
        stops.push(clock.after(timeout, () => fail(timeoutError(timeout))));
      }
      stops.push(onAbort(request.signal, () => fail(abortError())));
      if (controller.signal.aborted) return;

      const accept = `application/graphql-response+json, application/json${parts?.accept(request) ?? ''}`;
      const own = { ...request, signal: controller.signal };
      post(endpoint, own, accept, formOf)
        .then((response) => parts?.read(endpoint, response, own) ?? readResponse(endpoint, response))
        .then((body) => {
          resolve(body as never);
          for (const stop of stops) stop();
        }, fail);
    });
}

/** Starts a request. */
export async function post(
  endpoint: Endpoint,
  request: Request<unknown, unknown>,
  accept: string,
  formOf?: typeof multipartOf,
): Promise<Response> {
  const { url, fetch: send = fetch, credentials, init } = { ...endpoint, ...request.via };
  const form = formOf?.(request);
  // A page on another site cannot send this header, so servers ask for it where a form could otherwise get through.
  const own: Record<string, string> = form
    ? { 'graphql-require-preflight': '1' }
    : { 'content-type': 'application/json' };
  const body = form ?? JSON.stringify(bodyOf(request));
  try {
    return await send(url, {
      ...(credentials && { credentials }),
      ...init,
      method: 'POST',
      headers: { accept, ...own, ...request.headers },
      body,
      signal: request.signal ?? null,
    });
  } catch (cause) {
    // A file is read while its request is being sent, and failing at that says nothing about the network.
    throw cause instanceof ClientError && cause.kind === 'storage' ? cause : unreachable(url, cause);
  }
}

/** The GraphQL response in an HTTP one. Throws if there is none. */
export async function readResponse({ url }: Endpoint, response: Response): Promise<ResponseBody> {
  const { status } = response;
  const text = await response.text().catch((cause) => Promise.reject(unreachable(url, cause)));
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // Reported below, with the status.
  }
  const isFailure = status < 200 || status >= 300;
  const retryAfter = isFailure ? retryAfterOf(response) : undefined;
  if (
    isPlainObject(json) &&
    (isPlainObject(json['data']) || (Array.isArray(json['errors']) && json['errors'].length > 0))
  ) {
    const [first, ...rest] = (json as ResponseBody).errors ?? [];
    if (json['data'] || !(status === 401 || status === 408 || status === 429 || status >= 500)) return json;
    if (!first?.extensions?.code) throw new ClientError('http', first?.message ?? '', { ...json, status, retryAfter });
    // With a code that is not known, these are the only word that trying again may help. Links pass on only the body.
    const more = {
      ...(!knownCode(first.extensions.code) && { httpStatus: status }),
      ...(retryAfter && { retryAfter }),
    };
    return { ...json, errors: [{ ...first, extensions: { ...more, ...first.extensions } }, ...rest] };
  }
  throw isFailure
    ? new ClientError('http', `${url} answered with status ${status}.`, { status, retryAfter })
    : new ClientError('parse', `${url} did not answer with a GraphQL response.`, { status });
}

/** In seconds. A date counts from the server's own, since a device's clock may be wrong. */
function retryAfterOf({ headers }: Response): number | undefined {
  const value = headers?.get('retry-after') ?? '';
  const now = Date.parse(headers?.get('date') ?? '') || Date.now();
  const seconds = Number(value) || (Date.parse(value) - now) / 1000;
  return seconds > 0 ? seconds : undefined;
}

/** The error for a connection that failed. */
export function unreachable(url: string, cause?: unknown): ClientError {
  return new ClientError('network', `Cannot reach ${url}.`, { cause });
}
