import { randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { ApiError, type Context, logChange, type Session, type SessionsService } from '../generated/index.ts';
import { userByEmail } from '../users/email.ts';
import { type UserRow, users } from '../users/users-table.ts';
import { sessionIdOf } from './caller.ts';
import { checkAccount, credentialsOf, wrongCredentials } from './credentials.ts';
import { writeSessionCookie } from './session-cookie.ts';
import { sessions } from './sessions-table.ts';

const DAY_MS = 86_400_000;

/** The resolvers of `sessions.graphql`. */
export const sessionsService: SessionsService = {
  Query: {
    viewer: (_root, _args, { caller }) => caller.session?.user ?? null,
  },
  Mutation: {
    signUp: {
      validate: (_root, { input }) => void checkAccount(input),
      async resolve(_root, { input }, context, info) {
        const credentials = await credentialsOf(context, info);
        const [user] = await context.store.db
          .insert(users)
          .values({ name: input.name.trim(), ...credentials })
          .onConflictDoNothing()
          .returning();
        if (!user) throw new ApiError('CONFLICT', 'That email address has an account already.', { field: 'email' });
        return startSession(user, context);
      },
    },

    async signIn(_root, _args, context, info) {
      const { email, passwordHash } = await credentialsOf(context, info);
      const user = await userByEmail(context.store.db, email);
      // The password was verified before this transaction began, and must still be the account's.
      if (user?.passwordHash !== passwordHash) throw wrongCredentials();
      return startSession(user, context);
    },

    async signOut(_root, _args, context) {
      const { caller, store, afterCommit, reply, settings } = context;
      const { session } = caller;
      if (session) {
        await store.db.delete(sessions).where(eq(sessions.id, session.id));
        await logChange(context, { user: session.user.id });
      }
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
