import contentDisposition from 'content-disposition';
import { eq } from 'drizzle-orm';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { asUnavailable } from '../database/database-errors.ts';
import type { Store } from '../database/store.ts';
import { ApiError, type ErrorCode } from '../generated/index.ts';
import { requireTask } from '../members/access.ts';
import { type Caller, sessionOf } from '../sessions/caller.ts';
import { found } from '../validation.ts';
import { attachmentContents } from './attachments-table.ts';

const STATUSES: Partial<Record<ErrorCode, number>> = {
  UNAUTHENTICATED: 401,
  NOT_FOUND: 404,
  RATE_LIMITED: 429,
  UNAVAILABLE: 503,
};

/** Whatever its sender called it, a file is never a page or a script of this origin. */
const HEADERS = {
  'content-type': 'application/octet-stream',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'",
  'cache-control': 'no-store',
};

/** Serves `Attachment.url` to the members of the attachment's project. */
export function addDownloadRoute(
  app: FastifyInstance,
  store: Store,
  admit: (request: FastifyRequest) => Promise<Caller>,
): void {
  app.get<{ Params: { id: string } }>('/attachments/:id', { errorHandler }, async (request, reply) => {
    const caller = await admit(request);
    sessionOf(caller);
    const { id, taskId, filename } = found(await store.attachments.byId(request.params.id), 'attachment');
    await requireTask({ store, caller }, taskId, 'GUEST', 'attachment');
    const [content] = await store.db.select().from(attachmentContents).where(eq(attachmentContents.attachmentId, id));
    const { bytes } = found(content, 'attachment');
    // Clients disagree on what a header's bytes past ASCII mean, so those go in the encoded parameter alone.
    const disposition = contentDisposition(filename, { fallback: filename.replace(/[^ -~]/g, '_') });
    return reply.headers({ ...HEADERS, 'content-disposition': disposition }).send(bytes);
  });
}

function errorHandler(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const known = error instanceof ApiError ? error : asUnavailable(error);
  const status = (known && STATUSES[known.extensions.code]) ?? 500;
  if (status >= 500) request.log.error({ err: error }, 'Download failed');
  if (status === 429) reply.header('retry-after', known?.extensions.retryAfter);
  reply
    .code(status)
    .header('cache-control', 'no-store')
    .send(known?.message ?? 'Internal server error.');
}
