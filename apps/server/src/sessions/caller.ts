import { createHmac } from 'node:crypto';
import { and, eq, gt, sql } from 'drizzle-orm';
import type { FastifyRequest } from 'fastify';
import { isAnyOf } from '../database/columns.ts';
import type { Store } from '../database/store.ts';
import { ApiError, type Authorize } from '../generated/index.ts';
import type { Settings } from '../settings.ts';
import { type UserRow, users } from '../users/users-table.ts';
import { readSessionCookie } from './session-cookie.ts';
import { sessions } from './sessions-table.ts';

/** A sign-in that has not expired or been revoked. */
export interface ActiveSession {
  readonly id: string;
  readonly user: UserRow;
}

/** Who has sent an operation. */
export interface Caller {
  readonly session: ActiveSession | undefined;
}

/** The id under which a token's session is stored. */
export function sessionIdOf(token: string, settings: Settings): string {
  return createHmac('sha256', settings.SESSION_SECRET).update(token).digest('base64url');
}

/** A socket's request is identified again for each change that reaches it. Its session is read each time, but hashed once. */
const hashed = new WeakMap<FastifyRequest, { readonly token: string; readonly id: string }>();

/** Finds the session of a request's bearer token or, if it has no `Authorization`, of its cookie. */
export async function identify(request: FastifyRequest, { db, gather }: Store, settings: Settings): Promise<Caller> {
  const { authorization } = request.headers;
  const token = authorization ? /^Bearer (\S+)$/i.exec(authorization)?.[1] : readSessionCookie(request, settings);
  if (!token) return { session: undefined };
  let known = hashed.get(request);
  if (known?.token !== token) {
    known = { token, id: sessionIdOf(token, settings) };
    hashed.set(request, known);
  }
  const [session] = await gather(['sessions'], [known.id], async (ids) => {
    const rows = await db
      .select({ id: sessions.id, user: users })
      .from(sessions)
      .innerJoin(users, eq(users.id, sessions.userId))
      .where(and(isAnyOf(sessions.id, ids), gt(sessions.expiresAt, sql`now()`)));
    const byId = new Map(rows.map((row) => [row.id, row]));
    return ids.map((id) => byId.get(id));
  });
  return { session };
}

/** The caller's session. Throws if there is none. */
export function sessionOf({ session }: Caller): ActiveSession {
  if (!session) throw new ApiError('UNAUTHENTICATED', 'Sign in first.');
  return session;
}

/** `@auth` asks for a session. Roles depend on the project, which only a resolver can find. */
export const authorize: Authorize = (_request, { caller }) => Boolean(sessionOf(caller));
