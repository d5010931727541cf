import { isUtf8 } from 'node:buffer';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { ApiError, withStatus } from '../core/errors.ts';
import { parseMediaType } from './media-types.ts';

/** Stands for a multipart body, which is read while its operation runs. */
export const MULTIPART_BODY = Symbol('multipart');

/** Gives a scope the parsers for the bodies that a GraphQL request can have, and no others. */
export function addBodyParsers(scope: FastifyInstance): void {
  const parseJson = scope.getDefaultJsonParser('error', 'ignore');
  const addParser = (type: string, parse: typeof parseJson): void => {
    scope.addContentTypeParser<Buffer>(type, { parseAs: 'buffer' }, (request, bytes, done) => {
      const text = decode(request, bytes);
      if (typeof text === 'string') void parse(request, text, done);
      else done(text);
    });
  };

  scope.removeAllContentTypeParsers();
  addParser('application/json', parseJson);
  addParser('application/graphql', (_request, query, done) => done(null, { query }));
  scope.addContentTypeParser('multipart/form-data', (_request, _payload, done) => done(null, MULTIPART_BODY));
}

/** Some clients name a legacy charset and send UTF-8, which other text hardly ever is by chance. */
function decode({ headers }: FastifyRequest, bytes: Buffer): string | ApiError {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString();
  // A plugin that has decompressed the body leaves the header, and then this is not reached.
  const coding = headers['content-encoding']?.trim().toLowerCase();
  if (coding && coding !== 'identity') {
    return withStatus(415, new ApiError('BAD_REQUEST', `This server does not read the Content-Encoding "${coding}".`));
  }
  const charset = parseMediaType(headers['content-type'] ?? '').parameters.get('charset') ?? 'utf-8';
  const isBigEndian = /^utf-16$/i.test(charset) && (bytes[0] === 0xfe || bytes[0] === 0);
  try {
    return new TextDecoder(isBigEndian ? 'utf-16be' : charset, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof RangeError) {
      return withStatus(415, new ApiError('BAD_REQUEST', `This server does not know the charset "${charset}".`));
    }
    return new ApiError('BAD_REQUEST', `The body is not ${charset}. Send UTF-8, or name its charset in Content-Type.`);
  }
}
