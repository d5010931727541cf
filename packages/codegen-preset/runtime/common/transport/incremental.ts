import type { ResponseBody, ResponseError } from '../errors.ts';
import { hasOwn, isPlainObject } from '../keys.ts';
import { type Path, valueAt } from '../values.ts';
import { type Endpoint, type Incremental, readResponse, unreachable } from './http.ts';
import type { Request } from './link.ts';
import { readParts } from './multipart-mixed.ts';
import { withoutDefer } from './without-defer.ts';

/** Some deferred fields. The format of 2022 gives their `path`, and that of graphql-js 17 the `id` of a pending fragment. */
interface Patch extends ResponseBody {
  readonly id?: string;
  readonly path?: Path;
  readonly subPath?: Path;
}

/** One message of either format. */
interface Part extends ResponseBody {
  readonly hasNext?: boolean;
  readonly incremental?: readonly Patch[];
  readonly pending?: readonly Patch[];
  readonly completed?: readonly Patch[];
}

/** Adds fields to an object. Some servers repeat those that it has, down to the rows of its lists. */
function mergeInto(target: unknown, fields: unknown): void {
  if (!(isPlainObject(target) && isPlainObject(fields)) && !(Array.isArray(target) && Array.isArray(fields))) return;
  for (const [key, value] of Object.entries(fields)) {
    if (hasOwn(target, key)) mergeInto((target as Record<string, unknown>)[key], value);
    else if (!Array.isArray(target) && key !== '__proto__') Object.assign(target, { [key]: value });
  }
}

/** Joins the parts of an answer. It rejects if they end before the last, since what has come is then not the answer. */
async function read(endpoint: Endpoint, response: Response, request: Request<unknown, unknown>): Promise<ResponseBody> {
  if (!/^multipart\/mixed/i.test(response.headers?.get('content-type') ?? '')) return readResponse(endpoint, response);
  const errors: ResponseError[] = [];
  const paths = new Map<unknown, Path | undefined>();
  let data: ResponseBody['data'];
  let extensions: ResponseBody['extensions'];
  let hasNext = true;
  const soFar = (): ResponseBody => ({
    ...(data !== undefined && { data }),
    ...(errors.length > 0 && { errors: [...errors] }),
    ...(extensions && { extensions }),
  });

  function add(part: Part): void {
    // An empty part only keeps the connection open.
    if (Object.keys(part).length === 0) return;
    const { incremental = [], pending = [], completed = [] } = part;
    if (data === undefined) data = part.data;
    for (const { id, path } of pending) paths.set(id, path);
    for (const patch of incremental)
      mergeInto(valueAt(data, patch.path ?? [...(paths.get(patch.id) ?? []), ...(patch.subPath ?? [])]), patch.data);
    for (const one of [part, ...incremental, ...completed]) {
      for (const error of one.errors ?? []) errors.push(error);
      if (one.extensions) extensions = { ...extensions, ...one.extensions };
    }
    hasNext = part.hasNext === true;
  }

  // A listener's fault is not the network's.
  let thrown: [unknown] | undefined;
  await readParts(response, (parts) => {
    for (const part of parts) add(part as Part);
    if (!hasNext || request.signal?.aborted) return false;
    try {
      if (data) request.onPart?.(soFar());
    } catch (error) {
      thrown = [error];
    }
    return !thrown;
  }).catch((cause) => Promise.reject(unreachable(endpoint.url, cause)));
  if (thrown) throw thrown[0];
  if (hasNext) throw unreachable(endpoint.url);
  return soFar();
}

/** What a client's transport does for `@defer`. Only a project that has one ships it. */
export const incremental: Incremental = {
  // Some servers answer in parts or not at all, so even a caller that has no use for them takes them.
  accept: ({ onPart }) => `, multipart/mixed;deferSpec=20220824${onPart ? '' : ';q=0.5'}`,
  read,
  fallBack: withoutDefer,
};
