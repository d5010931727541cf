import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Answer, ApiError, withStatus } from '../core/errors.ts';
import type { Uploads } from '../core/facts.ts';
import { limitError } from '../core/limits.ts';
import { type Caller, type Params, readParams, readSearchParams } from '../core/request.ts';
import type { Pipeline } from '../pipeline.ts';
import type { EventStreams } from './sse.ts';

const MODERN = 'application/graphql-response+json';
const LEGACY = 'application/json';
const EVENTS = 'text/event-stream';

/** The handlers of GraphQL over HTTP. */
export interface HttpHandlers {
  handler(request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
  /** Also gets what Fastify itself refuses, such as a body that is too large. */
  errorHandler(error: unknown, request: FastifyRequest, reply: FastifyReply): void;
}

/** Serves GET and POST as the GraphQL over HTTP specification has them. */
export function httpHandlers(pipeline: Pipeline, streams: EventStreams, uploads: Uploads | undefined): HttpHandlers {
  async function readMultipart(request: FastifyRequest, reply: FastifyReply): Promise<Params> {
    if (!uploads) throw withStatus(415, new ApiError('BAD_REQUEST', 'This schema has no Upload scalar.'));
    return readParams(await uploads.read(request, reply, pipeline.limits));
  }

  return {
    async handler(request, reply) {
      const { headers, method } = request;
      const type = mediaTypeFor(headers.accept);
      if (!type) throw withStatus(406, new ApiError('BAD_REQUEST', `Accept ${MODERN}, ${LEGACY} or ${EVENTS}.`));

      const readOnly = method !== 'POST';
      let params: Params;
      if (readOnly) params = readSearchParams(request.query);
      else if (headers['content-type']?.startsWith('multipart/')) params = await readMultipart(request, reply);
      else params = readParams(request.body);

      const caller: Caller = {
        request,
        reply,
        readOnly,
        idempotencyKey: headers['idempotency-key'] as string | undefined,
      };
      if (type === EVENTS) return streams.serve(params, caller);
      return serialize(reply, type, 200, (await pipeline.run(params, caller)) as Answer);
    },

    errorHandler(error, request, reply) {
      const isTooLarge = (error as { code?: string } | undefined)?.code === 'FST_ERR_CTP_BODY_TOO_LARGE';
      const cause = isTooLarge ? withStatus(413, limitError(pipeline.limits, 'bodyBytes')) : error;
      const { answer, status } = pipeline.refuse(cause, request);
      const type = mediaTypeFor(request.headers.accept) === MODERN ? MODERN : LEGACY;
      if (status === 405) reply.header('allow', 'POST');
      reply.send(serialize(reply, type, status ?? (type === MODERN ? 400 : 200), answer));
    },
  };
}

function serialize(reply: FastifyReply, type: string, status: number, answer: Answer): string {
  if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-store');
  reply.code(status).header('content-type', `${type}; charset=utf-8`);
  return JSON.stringify(answer);
}

let last: { readonly accept: string; readonly type: string | undefined } | undefined;

/** The first type that the client prefers and the server has. Clients repeat themselves, so the last one is kept. */
function mediaTypeFor(accept = LEGACY): string | undefined {
  if (last?.accept !== accept) {
    const offers = (accept || LEGACY)
      .toLowerCase()
      .split(',')
      .map((offer) => {
        const name = offer.replace(/;.*/, '').trim();
        return {
          type: /^(\*|application)\/\*$/.test(name) ? LEGACY : name,
          quality: Number(/;\s*q=([\d.]+)/.exec(offer)?.[1] ?? 1),
        };
      });
    const usable = offers.filter(({ type, quality }) => quality > 0 && [MODERN, LEGACY, EVENTS].includes(type));
    last = { accept, type: usable.sort((a, b) => b.quality - a.quality)[0]?.type };
  }
  return last.type;
}
