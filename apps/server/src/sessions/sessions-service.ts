import { randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { ApiError, type Context, type Session, type SessionsService } from '../generated/index.ts';
import { email, userByEmail } from '../users/email.ts';
import { type UserRow, users } from '../users/users-table.ts';
import { check, line } from '../validation.ts';
import { sessionIdOf } from './caller.ts';
import { hashPassword, verifyPassword } from './passwords.ts';
import { writeSessionCookie } from './session-cookie.ts';
import { sessions } from './sessions-table.ts';

const DAY_MS = 86_400_000;
const PASSWORD = 'A password must have 8 to 200 characters.';

const account = z.object({
  name: line('A name', 100),
  email,
  password: z.string().min(8, PASSWORD).max(200, PASSWORD),
});

/** The resolvers of `sessions.graphql`. */
export const sessionsService: SessionsService = {
  Query: {
    viewer: (_root, _args, { caller }) => caller.session?.user ?? null,
  },
  Mutation: {
    signUp: {
      async validate(_root, { input }, { caller, rateLimits, reply }) {
        caller.hasSentPassword = true;
        check(account, input);
        await rateLimits.signIn(reply.request.ip);
      },
      async resolve(_root, { input }, context) {
        const passwordHash = await hashPassword(input.password);
        const [user] = await context.store.db
          .insert(users)
          .values({ name: input.name.trim(), email: email.parse(input.email), passwordHash })
          .onConflictDoNothing()
          .returning();
        if (!user) throw new ApiError('CONFLICT', 'That email address has an account already.', { field: 'email' });
        return startSession(user, context);
      },
    },

    async signIn(_root, { input }, context) {
      const { caller, rateLimits, reply, store } = context;
      caller.hasSentPassword = true;
      const address = check(account.pick({ email: true }), input).email;
      // The first limit stops one machine from trying many accounts, and the second many machines from trying one.
      await rateLimits.signIn(reply.request.ip);
      await rateLimits.signIn(address);
      const user = await userByEmail(store.db, address);
      const isRight = await verifyPassword(input.password, user?.passwordHash);
      if (!user || !isRight) throw new ApiError('BAD_REQUEST', 'The email address or the password is wrong.');
      return startSession(user, context);
    },

    async signOut(_root, _args, { caller: { session }, store, afterCommit, reply, settings }) {
      if (session) await store.db.delete(sessions).where(eq(sessions.id, session.id));
      afterCommit.push(() => writeSessionCookie(reply, settings, '', new Date(0)));
      return session !== undefined;
    },
  },
};

async function startSession(user: UserRow, { store, afterCommit, reply, settings }: Context): Promise<Session> {
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + settings.SESSION_DAYS * DAY_MS);
  await store.db.insert(sessions).values({ id: sessionIdOf(token, settings), userId: user.id, expiresAt });
  afterCommit.push(() => writeSessionCookie(reply, settings, token, expiresAt));
  return { token, expiresAt, user };
}
