import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '../settings.ts';

/** The token in the request's cookie, unless another origin's page has made the browser send it. */
export function readSessionCookie(request: FastifyRequest, settings: Settings): string | undefined {
  const { cookie } = request.headers;
  return cookie && isOwnOrigin(request) ? request.server.parseCookie(cookie)[nameOf(settings)] : undefined;
}

/** Sets the cookie. Another origin's page cannot, or it could sign the browser in to an account of its choosing. */
export function writeSessionCookie(reply: FastifyReply, settings: Settings, token: string, expires: Date): void {
  if (!isOwnOrigin(reply.request)) return;
  const secure = settings.NODE_ENV === 'production';
  const attributes = { path: '/', httpOnly: true, sameSite: 'lax', secure, expires } as const;
  reply.header('set-cookie', reply.server.serializeCookie(nameOf(settings), token, attributes));
}

/** The prefix keeps a sibling domain from planting one, and needs HTTPS. */
function nameOf({ NODE_ENV }: Settings): string {
  return NODE_ENV === 'production' ? '__Host-session' : 'session';
}

/**
 * `SameSite` is not enough: another port or subdomain is the same site. Browsers say where a request comes from in
 * `Sec-Fetch-Site`, and for a socket in `Origin`. A request with neither is not a page's doing.
 */
function isOwnOrigin({ headers, host }: FastifyRequest): boolean {
  const { origin, 'sec-fetch-site': site } = headers;
  if (site) return site === 'same-origin' || site === 'none';
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
}
