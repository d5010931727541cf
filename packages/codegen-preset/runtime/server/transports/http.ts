import { PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, InvalidOperation, withStatus } from '../core/errors.ts';
import type { Uploads } from '../core/facts.ts';
import { limitError } from '../core/limits.ts';
import type { Admitted, Pipeline } from '../core/pipeline.ts';
import { type Caller, readParams, readSearchParams } from '../core/request.ts';
import { answerBatch } from './batch.ts';
import { MULTIPART_BODY } from './body.ts';
import { type HttpStreams, isStreamType } from './http-streams.ts';
import { type AnswerType, acceptedTypes, acceptsParts, EVENT_STREAM, LEGACY_JSON, MODERN_JSON } from './media-types.ts';
import { followAll, followsIn } from './synced-streams.ts';

/** The handlers of GraphQL over HTTP. */
export interface HttpHandlers {
  handler(request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
  /** Also gets what Fastify itself refuses, such as a body that is too large. */
  errorHandler(error: unknown, request: FastifyRequest, reply: FastifyReply): void;
}

/** Beyond the specification's own requests. */
export interface HttpOptions {
  readonly uploads: Uploads | undefined;
  readonly batching?: boolean;
}

/** A longer answer waits outside the JavaScript heap, and only for as long as its client goes on reading. */
const MAX_STRING_ANSWER = 2 ** 20;

/** Serves GET and POST as the GraphQL over HTTP specification has them. */
export function httpHandlers(pipeline: Pipeline, streams: HttpStreams, options: HttpOptions): HttpHandlers {
  function payload(reply: FastifyReply, type: AnswerType, status: number, json: string): string | Buffer {
    if (!reply.hasHeader('cache-control')) reply.header('cache-control', 'no-store');
    else reply.header('vary', [reply.getHeader('vary') ?? [], 'Accept'].flat().join(', '));
    reply.code(status).header('content-type', `${type}; charset=utf-8`);
    if (json.length <= MAX_STRING_ANSWER) return json;
    if (pipeline.limits.subscriberStallMs < 2 ** 31)
      reply.raw.setTimeout(pipeline.limits.subscriberStallMs, () => reply.raw.destroy());
    return Buffer.from(json);
  }

  async function readMultipart(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
    if (!options.uploads) throw withStatus(415, new ApiError('BAD_REQUEST', 'This schema has no Upload scalar.'));
    return options.uploads.read(request, reply, pipeline.limits);
  }

  return {
    async handler(request, reply) {
      const accepted = acceptedTypes(request.headers.accept);
      const [preferred] = accepted;
      if (!preferred) {
        throw withStatus(406, new ApiError('BAD_REQUEST', `Accept ${MODERN_JSON}, ${LEGACY_JSON} or ${EVENT_STREAM}.`));
      }
      const readOnly = request.method !== 'POST';
      const isUpload = request.body === MULTIPART_BODY;
      const body = isUpload ? await readMultipart(request, reply) : request.body;
      const caller: Caller = {
        request,
        reply,
        readOnly,
        allowance: pipeline.allow(isUpload ? finished(request.raw).catch(() => {}) : undefined),
        idempotencyKey: request.headers['idempotency-key'] as string | undefined,
      };
      if (Array.isArray(body)) {
        const follows = preferred === EVENT_STREAM && followsIn(body, pipeline);
        if (follows) return streams.serve(preferred, caller, followAll(pipeline, follows, caller));
        if (!options.batching)
          throw new ApiError('BAD_REQUEST', 'The request must be one JSON object: batching is off.');
        return payload(reply, jsonTypeOf(accepted), 200, await answerBatch(pipeline, body, caller));
      }

      let admitted: Admitted;
      try {
        admitted = await pipeline.admit(readOnly ? readSearchParams(request.query) : readParams(body), caller);
      } catch (error) {
        // These protocols have an invalid operation reported inside the stream: an EventSource cannot read a failure.
        if (!(error instanceof InvalidOperation) || !isStreamType(preferred)) throw error;
        return streams.serve(preferred, caller, async () => pipeline.refuse(error, request).answer);
      }
      const type = admitted.kind === 'subscription' ? (accepted.find(isStreamType) ?? preferred) : preferred;
      if (isStreamType(type)) return streams.serve(type, caller, admitted.stream);
      const inParts = acceptsParts(request.headers.accept) && admitted.inParts?.();
      const answer = await (inParts ? streams.serveParts(caller, inParts) : admitted.answer());
      return answer instanceof PassThrough ? answer : payload(reply, type, 200, pipeline.serialize(answer, request));
    },

    errorHandler(error, request, reply) {
      const isTooLarge = (error as { code?: string } | undefined)?.code === 'FST_ERR_CTP_BODY_TOO_LARGE';
      const cause = isTooLarge ? withStatus(413, limitError(pipeline.limits, 'bodyBytes')) : error;
      const { answer, status } = pipeline.refuse(cause, request);
      const type = jsonTypeOf(acceptedTypes(request.headers.accept));
      const retryAfter = answer.errors[0]?.extensions['retryAfter'];
      if (status === 405) reply.header('allow', 'POST');
      if (typeof retryAfter === 'number' && Number.isFinite(retryAfter)) {
        reply.header('retry-after', Math.max(0, Math.ceil(retryAfter)));
      }
      reply.send(
        payload(reply, type, status ?? (type === MODERN_JSON ? 400 : 200), pipeline.serialize(answer, request)),
      );
    },
  };
}

function jsonTypeOf(accepted: readonly AnswerType[]): AnswerType {
  return accepted.find((type) => !isStreamType(type)) ?? LEGACY_JSON;
}
